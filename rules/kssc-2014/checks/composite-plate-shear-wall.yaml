# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: composite_plate_shear_wall
clause: "C12.2.10"
covers: [12.3.12]
title: {ko: 합성 강판 전단벽, en: Composite steel plate shear wall}
apply:
  wall:
    clause: composite_seismic
    with:
      system: plate-wall
      member_kind: column
quantities:
  part:
    name: {ko: 검토할 부분, en: Part that is checked}
    help:
      ko: 한 번에 한 부분을 검토하며 section은 그 부재의 강재이다.
      en: 'A job checks one part, whose steel is the section.'
    choices: [panel, boundary, anchors]
  b: encased_section.b
  h: encased_section.h
  P_uc: composite_interaction.P_uc
  P_ut: composite_interaction.P_ut
includes:
  - wall
  - {use: plate_wall_panel, when: part == "panel"}
  - {use: wall.wall_boundary, when: part == "boundary"}
  - {use: wall.wall_anchors, when: part == "anchors"}
requirements:
  boundary_forces:
    name:
      ko: 경계부재는 설계층간변위에서 강판과 철근콘크리트가 발휘하는 전단내력에 저항한다
      en: Boundary members resist the shear strength of the plate and the concrete at the design drift
    kind: manual
    clause: C12.2.10.2
  steel_boundaries:
    name:
      ko: 강재 경계부재는 특수강판 전단벽의 규정(shear-wall-beam, braced-frame-column)을 만족한다
      en: Steel boundary members meet the rules for special plate walls (shear-wall-beam, braced-frame-column)
    kind: manual
    clause: C12.2.10.2
  other_boundaries:
    name:
      ko: 합성기둥에 해당하지 않는 매입 경계부재는 콘크리트구조기준의 합성 압축부재와 특수 경계요소 규정으로 설계한다
      en: >-
        An encased boundary member that is not a composite column meets the concrete code's rules for composite
        compression members and special boundary elements
    kind: manual
    clause: C12.2.10.2
check:
  results:
    - {use: plate_wall_panel.V_ns, when: part == "panel"}
    - {use: plate_wall_panel.phi_V_n, when: part == "panel"}
    - {use: composite_interaction.phi_P_n, when: part == "boundary"}
    - {use: wall.wall_anchors.phi_R_n, when: part == "anchors"}
  job: {part: panel, section: PL-10x4000, grade: SN400, restrained: true, concrete_sides: both, t_concrete: 100 mm,
        rho_wall: 0.003, wall_bar_spacing: 300 mm, V_u: 4000 kN}
examples:
  - source: computed from the text
    given: {part: panel, section: PL-10x4000, grade: SN400, restrained: true, concrete_sides: both, t_concrete: 100 mm,
            rho_wall: 0.003, wall_bar_spacing: 300 mm}
    cases:
      - {given: {V_u: 5000 kN}, expect: {verdict: pass, ratio: 0.985028, V_ns: 5640 kN, phi_V_n: 5076 kN}}
      - {given: {V_u: 5100 kN}, expect: {verdict: fail}}
      - {given: {V_u: 1000 kN, grade: SS400}, expect: {verdict: fail}}
  - source: computed from the text
    given: {part: boundary, section: H-300x300x10x15, grade: SHN490, f_ck: 27 MPa, E_c: 28000 MPa, b: 600 mm, h: 600 mm,
            bar: D25, bars_per_face: 4, bar_inset: 65 mm, F_yr: 400 MPa, tie: D13, L: 4 m, tie_spacing: 100 mm,
            clear_height: 3.4 m, F_yh: 400 MPa, tie_legs: 3, under_discontinuity: false, hoop_extension: 1200 mm}
    cases:
      - {given: {P_uc: 2854 kN}, expect: {verdict: pass, ratio: 0.299972, phi_P_n: 9514.22 kN}}
      - {given: {hoop_extension: 1180 mm, P_uc: 1000 kN}, expect: {verdict: fail}}
  - source: computed from the text
    given: {part: anchors, phi_R_n_anchors: 1000 kN, welded_to_bare_steel: true}
    cases:
      - {given: {V_u: 800 kN}, expect: {verdict: fail, phi_R_n: 750 kN}}
