# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: filled_strength
clause: "5.8.2.2.2"
title: {ko: 충전형 합성부재의 압축강도, en: Compressive strength of filled members}
apply:
  column: {clause: composite_buckling, with: {P_no: P_no, EI_x: EI_x, EI_y: EI_y}}
quantities:
  A_s: filled_section.A_s
  A_sr: filled_section.A_sr
  A_c: filled_section.A_c
  I_sr: filled_section.I_sr
  lambda: filled_section.lambda
  lambda_p: filled_class.lambda_p
  lambda_r: filled_class.lambda_r
  wall_class: filled_class.wall_class
  C_2:
    name: {ko: 충전 콘크리트의 강도 계수, en: Strength factor of the fill}
    uncovered: true
    cases:
      - {when: shape == "B", value: 0.85}
      - when: shape == "P"
        value: 0.85*(1 + 1.56*F_y*t_des/(filled_section.D_c*f_ck))
  A_transformed:
    name: {ko: 철근을 환산하여 더한 콘크리트 단면적, en: Area of the concrete with the bars transformed}
    unit: mm^2
    cases:
      - {when: A_sr > 0, value: A_c + A_sr*E_sr/E_c}
      - {value: A_c}
  P_p:
    name: {ko: 소성 압축강도, en: Plastic strength of the section}
    unit: N
    eq: 5.8.2.2.2-2
    value: F_y*A_s + C_2*f_ck*A_transformed
  P_y: {eq: 5.8.2.2.2-4, value: F_y*A_s + 0.7*f_ck*A_transformed}
  F_cr:
    name: {ko: 강관의 국부좌굴응력, en: Local buckling stress of the wall}
    uncovered: true
    cases:
      - {when: shape == "B", eq: 5.8.2.2.2-6, value: 9*E/lambda**2}
      - {when: shape == "P", eq: 5.8.2.2.2-7, value: 0.72*F_y/(lambda*F_y/E)**0.2}
  P_no:
    name: {ko: 길이효과를 고려하지 않은 공칭압축강도, en: Nominal strength at zero length}
    unit: N
    cases:
      - {when: wall_class == "compact", eq: 5.8.2.2.2-1, value: P_p}
      - when: wall_class == "noncompact"
        eq: 5.8.2.2.2-3
        value: P_p - (P_p - P_y)*(lambda - lambda_p)**2/(lambda_r - lambda_p)**2
      - when: wall_class == "slender"
        eq: 5.8.2.2.2-5
        value: F_cr*A_s + 0.7*f_ck*A_transformed
        jump: 0.4%
  C_3:
    name: {ko: 충전형 부재의 유효강성 계수, en: Stiffness factor of a filled member}
    eq: 5.8.2.2.2-9
    value: 0.6 + 2*A_s/(A_c + A_s)
    at_most: 0.9
  EI_x:
    name: {ko: x축 유효강성, en: Effective stiffness about x}
    unit: N*mm^2
    value: E*I_x + E_sr*I_sr + C_3*E_c*filled_section.I_cx
  EI_y:
    name: {ko: y축 유효강성, en: Effective stiffness about y}
    unit: N*mm^2
    value: E*I_y + E_sr*I_sr + C_3*E_c*filled_section.I_cy
  EI_eff:
    name: {ko: 좌굴축의 유효강성, en: Effective stiffness about the axis of buckling}
    unit: N*mm^2
    eq: 5.8.2.2.2-8
    value: column.EI_eff
  P_e: column.P_e
  P_n: column.P_n
  phi_P_n: column.phi_P_n
includes: [filled_class]
requirements:
  strength: {name: {ko: 압축, en: Compression}, when: P_u > 0, require: P_u <= phi_P_n}
