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
