# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: plug_weld
renumber: {9.1.2.3: 4.1.2.3, 9.1.2.3.1: 4.1.2.3.1, 9.1.2.3.3: 4.1.2.3.3, 9.1.2.3.2: 4.1.2.3.2}
job: {grade: SM355}
apply:
  base:
    clause: weld_base_metal
    name: {ko: 모재, en: base metal}
    with: {stress: shear, A_BM: A_BM, whole_section: through_part}
quantities:
  A_BM:
    name: {ko: 전단을 받는 모재의 단면적, en: Area of base metal in shear}
    help: {ko: 생략하면 접합면의 융합면만 검토한다., en: 'If left out, only the fusion face between the plates is checked.'}
    unit: mm^2
    default: A_w
  through_part:
    name: {ko: 모재의 단면을 입력하였는지 여부, en: The section of the base metal is given}
    type: flag
    value: given(A_BM)
  phi_R_n:
    least:
      - {name: {ko: 용접재, en: Weld metal}, value: phi_F_nw*A_w}
      - {name: {ko: 모재, en: Base metal}, when: structure == "building", value: base.phi_R_n}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {opening: plug, w: 24 mm, t: 12 mm, t_weld: 12 mm, welds: 4, spacing: 100 mm, grade: SM275}
    cases:
      - {given: {F_uw: 410 MPa}, expect: {phi_R_n: 333.863 kN}}
      - {given: {F_uw: 480 MPa}, expect: {phi_R_n: 333.863 kN}}
      - {given: {F_uw: 480 MPa, A_BM: 4000 mm^2}, expect: {phi_R_n: 390.864 kN}}
      - {given: {A_BM: 1500 mm^2}, expect: {phi_R_n: 247.5 kN}}
      - {given: {F_uw: 480 MPa, structure: bridge}, expect: {phi_R_n: 333.863 kN}}
