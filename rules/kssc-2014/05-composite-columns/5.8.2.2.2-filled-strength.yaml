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
  stiffness:
    name: {ko: 유효강성은 EI_x와 EI_y로 입력한다, en: A stiffness is given as EI_x and EI_y}
    kind: input
    require: not given(EI_eff)
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {F_y: 325 MPa, f_ck: 30 MPa, E_c: 27500 MPa, L: 4000 mm}
    cases:
      - given: {section: B-500x300x12, P_u: 5000 kN}
        expect: {wall_class: compact, C_2: 0.85, P_no: 8905.36 kN, C_3: 0.827482, EI_x: 1.76342e14 N*mm^2,
                 EI_y: 7.36537e13 N*mm^2, EI_eff: 7.36537e13 N*mm^2, P_e: 45433.3 kN, P_n: 8203.93 kN,
                 phi_P_n: 6152.95 kN, strength: 0.812619, stiffness: pass}
      - given: {section: P-600x14}
        expect: {C_2: 1.17586, P_no: 16930.2 kN, C_3: 0.769833, phi_P_n: 12256.5 kN, strength: not-applicable}
      - {given: {section: B-500x500x8}, expect: {P_p: 10712.7 kN, P_y: 9653.91 kN, P_no: 10542.8 kN}}
      - {given: {section: P-800x8}, expect: {P_no: 19254.7 kN}}
      - {given: {section: B-600x600x7}, expect: {F_cr: 232.059 MPa, P_no: 10792.9 kN}}
      - given: {section: P-1000x7, filled_section.A_sr: 4000 mm^2, filled_section.I_sr: 1e8 mm^4, F_yr: 400 MPa}
        expect: {F_cr: 310.389 MPa, P_y: 23197.1 kN, P_no: 22900.3 kN, C_3: 0.652006, EI_x: 1.36733e15 N*mm^2,
                 EI_y: 1.36733e15 N*mm^2}
      - {given: {section: P-200x20, L: 8000 mm}, expect: {C_3: 0.9, P_n: 1336.94 kN, phi_P_n: 1099.37 kN}}
      - {given: {EI_eff: 5e13 N*mm^2}, expect: {stiffness: refuse}}
  - source: computed from the text, with the bars transformed into concrete
    tolerance: 0.0001
    given: {F_y: 325 MPa, f_ck: 30 MPa, E_c: 27500 MPa, L: 4000 mm, section: P-600x14, filled_section.A_sr: 4000 mm^2,
            filled_section.I_sr: 1e8 mm^4, F_yr: 400 MPa}
    cases:
      - {expect: {P_p: 17815.3 kN}}
