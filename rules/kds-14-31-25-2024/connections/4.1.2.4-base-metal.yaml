# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: weld_base_metal
clause: 4.1.2.4(2)
title: {ko: 건축구조물 용접부의 모재 강도, en: Base metal at a weld in a building}
apply:
  sheared: {clause: element_shear, with: {A_gv: A_BM, F_y: F_y_base}}
quantities:
  stress: {name: {ko: 응력의 구분, en: Kind of stress}, choices: [tension, compression, fitted-compression, shear]}
  A_BM: {name: {ko: 모재의 단면적, en: Area of the base metal}, unit: mm^2}
  whole_section:
    name: {ko: 융합면이 아닌 부재의 단면인지 여부, en: The area is a section of the part and not a fusion face}
    type: flag
  F_u_base: weld_strength.F_u_base
  F_y_base:
    name: {ko: 모재의 항복강도, en: Yield strength of the base metal}
    unit: MPa
    cases:
      - {when: given(F_y) or given(F_u) or given(section) or given(shape) or given(t_max), value: F_y}
      - {value: weld_strength.plate.F_y}
  F_nBM: {name: {ko: 모재의 공칭강도, en: Nominal stress of the base metal}, unit: MPa}
  phi_BM: {name: {ko: 모재의 저항계수, en: Resistance factor of the base metal}}
  R_n: {eq: 4.1-4, value: F_nBM*A_BM}
  phi_R_n:
    name: {ko: 모재의 설계강도, en: Design strength of the base metal}
    least:
      - {name: {ko: 파단 또는 압축항복, en: 'Rupture, or yielding in compression'}, value: phi_BM*R_n}
      - {when: stress == "shear" and whole_section, value: sheared.phi_R_n_yield}
    reading:
      ko: 모재의 전단면을 정하지 않으므로, 융합면은 파단만 검토하고 부재의 단면은 4.1.4.2의 항복도 검토한다.
      en: >-
        The plane of shear is not named. A fusion face is checked for rupture, and a section of the part for the
        yielding of 4.1.4.2 too.
tables:
  - table: 4.1-8
    by: [stress]
    gives: [F_nBM, phi_BM]
    rows:
      - [tension, F_u_base, 0.75]
      - [[compression, fitted-compression], F_y_base, 0.90]
      - [shear, 0.6*F_u_base, element_shear.phi_vu]
examples:
  - source: computed from the text
    given: {grade: SM355, t: 20 mm, A_BM: 2000 mm^2, whole_section: true}
    cases:
      - {given: {stress: tension}, expect: {R_n: 980 kN}}
      - {given: {stress: tension, whole_section: false}, expect: {phi_R_n: 735 kN}}
      - {given: {stress: compression}, expect: {phi_R_n: 621 kN}}
      - {given: {stress: fitted-compression}, expect: {phi_R_n: 621 kN}}
      - {given: {stress: shear}, expect: {phi_R_n: 414 kN}}
      - {given: {stress: shear, grade: SM460}, expect: {phi_R_n: 513 kN}}
      - {given: {stress: shear, whole_section: false}, expect: {phi_R_n: 441 kN}}
  - source: computed from the text
    cases:
      - given: {grade: SM275, section: H-400x400x13x21, A_BM: 2000 mm^2, stress: compression}
        expect: {phi_R_n: 477 kN}
      - {given: {F_y: 275 MPa, F_u: 410 MPa, A_BM: 2000 mm^2, stress: compression}, expect: {phi_R_n: 495 kN}}
