# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: composite_special_shear_wall
clause: "C12.2.9"
covers: [12.3.11]
title: {ko: 합성 특수 전단벽, en: Composite special shear wall}
apply:
  wall:
    clause: composite_seismic
    with:
      system: special-wall
      member_kind: column
quantities:
  part:
    name: {ko: 검토할 부분, en: Part that is checked}
    help: {ko: 한 번에 한 부분을 검토하며 section은 그 부재의 강재이다., en: 'A job checks one part, whose steel is the section.'}
    choices: [boundary, anchors, coupling-beam]
  b: encased_section.b
  h: encased_section.h
  P_uc: composite_interaction.P_uc
  P_ut: composite_interaction.P_ut
includes:
  - wall
  - {use: wall.wall_boundary, when: part == "boundary"}
  - {use: wall.wall_anchors, when: part == "anchors"}
  - {use: wall.special_coupling_beam, when: part == "coupling-beam"}
requirements:
  concrete_wall:
    name:
      ko: 철근콘크리트 벽체는 내진 규정을 포함한 콘크리트구조기준을 만족한다
      en: The concrete wall meets the concrete code, with its seismic chapter
    kind: manual
    clause: 12.3.11
    erratum: {ko: 원문의 부록 II는 내진 규정인 제21장이다., en: The text's Appendix II is the seismic chapter 21.}
  steel_boundaries:
    name:
      ko: 노출된 강재 경계부재는 벽과 함께 연직하중과 전도력을 받으며 강구조 내진 규정(seismic-member, seismic-column)을 만족한다
      en: >-
        A bare steel boundary member shares gravity and overturning forces with the wall, and meets the seismic rules
        for steel (seismic-member, seismic-column)
    kind: manual
    clause: C12.2.9.1(1)
  other_boundaries:
    name:
      ko: 합성기둥에 해당하지 않는 매입 경계부재는 콘크리트구조기준의 합성 압축부재와 특수 경계요소 규정으로 설계한다
      en: >-
        An encased boundary member that is not a composite column meets the concrete code's rules for composite
        compression members and special boundary elements
    kind: manual
    clause: C12.2.9.1(2)
check:
  results:
    - {use: composite_interaction.phi_P_n, when: part == "boundary"}
    - {use: wall.wall_anchors.phi_R_n, when: part == "anchors"}
    - {use: coupling_beam.V_n_beam, when: part == "coupling-beam"}
    - {use: seismic_beam.M_n_beam, when: part == "coupling-beam"}
    - {use: coupling_beam.A_vertical_min, when: part == "coupling-beam"}
    - {use: link_rotation.gamma_max, when: part == "coupling-beam"}
    - use: special_coupling_beam.link.link_stiffeners.a_max
      when: part == "coupling-beam" and special_coupling_beam.bare
  job: {part: coupling-beam, beam_kind: steel, section: H-500x200x10x16, grade: SHN490, L_b: 1 m, M_ux: 300 kN*m,
        V_u: 600 kN, F_y_vertical: 400 MPa, A_vertical: 3040 mm^2, A_vertical_front: 2027 mm^2, e: 1 m, a: 200 mm,
        b_end: 95 mm, t_end: 12 mm, b_inner: 95 mm, t_inner: 10 mm}
