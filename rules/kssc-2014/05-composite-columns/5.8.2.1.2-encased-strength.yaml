# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: encased_strength
clause: "5.8.2.1.2"
title: {ko: 매입형 합성부재의 압축강도, en: Compressive strength of encased members}
apply:
  column: {clause: composite_buckling, with: {P_no: P_no, EI_x: EI_x, EI_y: EI_y}}
quantities:
  A_s: encased_section.A_s
  A_sr: encased_section.A_sr
  A_c: encased_section.A_c
  A_c_strength:
    name: {ko: 강도 산정에 쓰는 콘크리트 단면적, en: Area of concrete that counts for strength}
    printed: A_c
    unit: mm^2
    cases:
      - {when: F_y <= 450*MPa, value: A_c}
      - {when: F_y > 450*MPa, value: encased_section.A_ce, jump: 60%}
  P_no:
    name: {ko: 길이효과를 고려하지 않은 공칭압축강도, en: Nominal strength at zero length}
    unit: N
    eq: 5.8.2.1.2-3
    value: F_y*A_s + F_yr*A_sr + 0.85*f_ck*A_c_strength
  C_1:
    name: {ko: 매입형 부재의 유효강성 계수, en: Stiffness factor of an encased member}
    eq: 5.8.2.1.2-6
    value: 0.1 + 2*A_s/(A_c + A_s)
    at_most: 0.3
  EI_x:
    name: {ko: x축 유효강성, en: Effective stiffness about x}
    unit: N*mm^2
    value: E*I_x + 0.5*E_sr*encased_section.I_srx + C_1*E_c*encased_section.I_cx
  EI_y:
    name: {ko: y축 유효강성, en: Effective stiffness about y}
    unit: N*mm^2
    value: E*I_y + 0.5*E_sr*encased_section.I_sry + C_1*E_c*encased_section.I_cy
  EI_eff:
    name: {ko: 좌굴축의 유효강성, en: Effective stiffness about the axis of buckling}
    unit: N*mm^2
    eq: 5.8.2.1.2-5
    value: column.EI_eff
  P_e: column.P_e
  P_n: column.P_n
  phi_P_n: column.phi_P_n
requirements:
  strength: {name: {ko: 압축, en: Compression}, when: P_u > 0, require: P_u <= phi_P_n}
  stiffness:
    name: {ko: 유효강성은 EI_x와 EI_y로 입력한다, en: A stiffness is given as EI_x and EI_y}
    kind: input
    require: not given(EI_eff)
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {section: BH-300x300x10x15, encased_section.b: 600 mm, encased_section.h: 700 mm, encased_section.bar: D25,
            encased_section.bars_per_face: 4, encased_section.bar_inset: 65 mm, F_y: 315 MPa, F_yr: 400 MPa,
            f_ck: 27 MPa, E_c: 26700 MPa, L: 4000 mm}
    cases:
      - given: {P_u: 9000 kN}
        expect: {P_no: 15348.6 kN, C_1: 0.156533, EI_x: 1.45008e14 N*mm^2, EI_y: 8.88627e13 N*mm^2,
                 EI_eff: 8.88627e13 N*mm^2, P_e: 54815 kN, P_n: 13651.2 kN, phi_P_n: 10238.4 kN, strength: 0.879044,
                 stiffness: pass}
      - {expect: {strength: not-applicable}}
      - {given: {F_y: 450 MPa}, expect: {P_no: 16928.1 kN}}
      - given: {F_y: 460 MPa}
        expect: {P_no: 14175.5 kN, C_1: 0.156533, EI_eff: 8.88627e13 N*mm^2, phi_P_n: 9540.93 kN}
      - given: {section: BH-400x400x40x60, encased_section.b: 620 mm, encased_section.h: 620 mm}
        expect: {C_1: 0.3, phi_P_n: 19714 kN}
      - {given: {EI_eff: 5e13 N*mm^2}, expect: {stiffness: refuse}}
