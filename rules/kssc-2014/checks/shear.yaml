# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: shear
title: {ko: 전단 검토, en: Member in shear}
includes: [dimensions, steel_strengths, shear_strength, stiffeners, tension_field_shear, angle_shear, steels]
check:
  needs:
    - {use: phi_V_n, when: V_u_flange == 0}
  results:
    - shear_strength.V_n
    - phi_V_n
    - {use: shear_strength.V_n_flange, when: V_u_flange != 0}
    - {use: phi_V_n_flange, when: V_u_flange != 0}
  job: {section: H-500x200x10x16, grade: SM490, V_u: 450 kN}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {grade: SM490}
    cases:
      - given: {section: H-400x200x8x13, V_u: 600 kN}
        expect: {verdict: pass, ratio: 0.992063, V_n: 604.8 kN, phi_V_n: 604.8 kN}
      - {given: {section: H-400x200x8x13, V_u: -610 kN}, expect: {verdict: fail, ratio: 1.0086}}
      - given: {section: H-400x200x8x13, V_u_flange: 890 kN}
        expect: {verdict: fail, ratio: 1.0062, V_n_flange: 982.8 kN, phi_V_n_flange: 884.52 kN}
      - {given: {section: H-400x200x8x13}, expect: {verdict: computed, phi_V_n: 604.8 kN}}
      - given: {section: P-165.2x4.5, L_v: 2 m, V_u: 120 kN, V_u_flange: 160 kN}
        expect: {verdict: fail, ratio: 1.11082}
      - {given: {section: P-165.2x4.5}, expect: {verdict: incomplete}}
  - source: computed from the text; a stiffened girder
    tolerance: 0.0001
    given: {grade: SM490, section: BH-1040x300x10x20, a: 1500 mm}
    cases:
      - {given: {V_u: 1000 kN, I_st: 76 cm^4}, expect: {verdict: pass, ratio: 0.796473}}
      - {given: {V_u: 1000 kN, I_st: 74 cm^4}, expect: {verdict: fail, stiffeners.rigidity: fail}}
      - given: {V_u: 1300 kN, tension_field: true, panel: end, I_st: 300 cm^4}
        expect: {verdict: fail, ratio: 1.03542}
