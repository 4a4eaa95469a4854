# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: composite_ordinary_shear_wall
clause: "C12.2.8"
covers: [12.3.10]
title: {ko: 합성 보통 전단벽, en: Composite ordinary shear wall}
apply:
  wall:
    clause: composite_seismic
    with:
      system: ordinary-wall
      member_kind: column
quantities:
  part:
    name: {ko: 검토할 부분, en: Part that is checked}
    help:
      ko: 한 번에 한 부분을 검토하며 section은 그 부재의 강재이다.
      en: 'A job checks one part, whose steel is the section.'
    choices: [boundary, anchors, coupling-beam]
  b: encased_section.b
  h: encased_section.h
  P_uc: composite_interaction.P_uc
  P_ut: composite_interaction.P_ut
includes:
  - wall
  - {use: wall.wall_boundary, when: part == "boundary"}
  - {use: wall.wall_anchors, when: part == "anchors"}
  - {use: wall.coupling_beam, when: part == "coupling-beam"}
requirements:
  concrete_wall:
    name:
      ko: 철근콘크리트 벽체는 내진 규정을 뺀 콘크리트구조기준을 만족한다
      en: The concrete wall meets the concrete code, less its seismic chapter
    kind: manual
    clause: 12.3.10
    erratum: {ko: 원문의 부록 II는 내진 규정인 제21장이다., en: The text's Appendix II is the seismic chapter 21.}
  steel_boundaries:
    name:
      ko: 노출된 강재 경계부재(member)는 벽이 전단력을 받고 벽과 함께 연직하중과 전도력을 받는다고 보아 설계한다
      en: >-
        A bare steel boundary member (member) shares gravity and overturning forces with the wall, which takes the
        shear
    kind: manual
    clause: C12.2.8.1(1)
  other_boundaries:
    name:
      ko: 합성기둥에 해당하지 않는 매입 경계부재는 콘크리트구조기준의 합성 압축부재 규정으로 설계한다
      en: >-
        An encased boundary member that is not a composite column meets the concrete code's rules for composite
        compression members
    kind: manual
    clause: C12.2.8.1(2)
check:
  results:
    - {use: composite_interaction.phi_P_n, when: part == "boundary"}
    - {use: wall.wall_anchors.phi_R_n, when: part == "anchors"}
    - {use: coupling_beam.V_n_beam, when: part == "coupling-beam"}
    - {use: seismic_beam.M_n_beam, when: part == "coupling-beam"}
    - {use: coupling_beam.A_vertical_min, when: part == "coupling-beam"}
  job: {part: coupling-beam, beam_kind: steel, section: H-500x200x10x16, grade: SHN490, L_b: 1 m, M_ux: 300 kN*m,
        V_u: 600 kN, F_y_vertical: 400 MPa, A_vertical: 3040 mm^2, A_vertical_front: 2027 mm^2}
examples:
  - source: computed from the text
    given: {part: boundary, section: H-300x300x10x15, grade: SHN490, f_ck: 27 MPa, E_c: 28000 MPa, b: 600 mm, h: 600 mm,
            bar: D25, bars_per_face: 4, bar_inset: 65 mm, F_yr: 400 MPa, tie: D13, L: 4 m, tie_spacing: 300 mm}
    cases:
      - {given: {P_uc: 9324 kN}, expect: {verdict: pass, ratio: 0.980007, phi_P_n: 9514.22 kN}}
      - {given: {grade: SM490, P_uc: 1000 kN}, expect: {verdict: pass}}
  - source: computed from the text
    given: {part: anchors, phi_R_n_anchors: 1000 kN, welded_to_bare_steel: true}
    cases:
      - {given: {V_u: 800 kN}, expect: {verdict: pass, ratio: 0.8, phi_R_n: 1000 kN}}
  - source: computed from the text
    given: {part: coupling-beam, beam_kind: steel, section: H-500x200x10x16, grade: SHN490, L_b: 1 m, M_ux: 300 kN*m,
            V_u: 600 kN, F_y_vertical: 400 MPa, A_vertical: 2440 mm^2, A_vertical_front: 1630 mm^2}
    cases:
      - expect: {verdict: pass, ratio: 0.615385, V_n_beam: 975 kN, M_n_beam: 706.931 kN*m, A_vertical_min: 2437.5 mm^2}
      - {given: {A_vertical: 2430 mm^2}, expect: {verdict: fail}}
      - {given: {R_u: 900 kN, phi_R_n_concrete: 890 kN}, expect: {verdict: fail}}
