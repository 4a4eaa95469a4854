# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: fillet_weld_strength
renumber: {9.1.2.2.1: 4.1.2.2.1, 9.1.2.4: 4.1.2.4}
apply:
  base:
    clause: weld_base_metal
    name: {ko: 모재, en: base metal}
    with: {stress: shear, A_BM: t_BM*mm, whole_section: through_part}
quantities:
  t_BM:
    name: {ko: 용접 하나의 전단을 받는 모재의 두께, en: Thickness of base metal that shears with each weld}
    help:
      ko: 판의 양면을 용접하면 판 두께의 절반이다. 생략하면 용접 다리의 융합면만 검토한다.
      en: Of a plate welded on both faces, half its thickness. If left out, only the fusion face of the leg is checked.
    unit: mm
    default: s
    typical: [3, 20]
  through_part:
    name: {ko: 모재의 단면을 입력하였는지 여부, en: The section of the base metal is given}
    type: flag
    value: given(t_BM)
  phi_r_n:
    name: {ko: 단위길이당 설계강도, en: Design strength per unit length}
    clause: "4.1.2.4"
    unit: N/mm
    least:
      - {name: {ko: 용접재, en: Weld metal}, value: metal.phi_r_n}
      - {name: {ko: 모재, en: Base metal}, when: structure == "building", value: base.phi_R_n/mm}
  phi_R_n: welds*l_e*phi_r_n
examples:
  - source: computed from the text; without t_BM the base metal is the fusion face
    given: {s: 10 mm, l: 220 mm, welds: 2, F_u: 410 MPa}
    cases:
      - {given: {F_uw: 490 MPa}, expect: {phi_r_n: 1543.5 N/mm, phi_R_n: 617.4 kN}}
      - {given: {F_uw: 600 MPa}, expect: {phi_R_n: 738 kN}}
      - {given: {F_uw: 490 MPa, F_y: 275 MPa, t_BM: 6 mm}, expect: {phi_R_n: 396 kN}}
      - {given: {F_uw: 490 MPa, structure: bridge}, expect: {phi_R_n: 516.6 kN}}
