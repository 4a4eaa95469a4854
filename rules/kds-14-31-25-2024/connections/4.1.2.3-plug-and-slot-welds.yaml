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
