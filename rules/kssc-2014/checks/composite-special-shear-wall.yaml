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
      ko: >-
        노출된 강재 경계부재는 벽과 함께 연직하중과 전도력을 받으며 강구조 내진 규정(seismic-member, seismic-column)을
        만족한다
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
examples:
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
  - source: computed from the text
    given: {part: coupling-beam, beam_kind: steel, section: H-500x200x10x16, grade: SHN490, L_b: 1 m, M_ux: 300 kN*m,
            V_u: 600 kN, F_y_vertical: 400 MPa, A_vertical: 2440 mm^2, A_vertical_front: 1630 mm^2, e: 1 m, a: 200 mm,
            b_end: 95 mm, t_end: 12 mm, b_inner: 95 mm, t_inner: 10 mm}
    cases:
      - expect: {verdict: pass, ratio: 0.730514, V_n_beam: 975 kN, M_n_beam: 706.931 kN*m, A_vertical_min: 2437.5 mm^2,
                 gamma_max: 0.08, a_max: 200 mm}
      - {given: {a: 205 mm}, expect: {verdict: fail}}
      - {given: {e: 1.5 m}, expect: {verdict: fail, gamma_max: 0.0598161}}
      - {given: {e: 1.5 m, gamma_p: 0.05}, expect: {verdict: pass, ratio: 0.835895, a_max: 310 mm}}
      - {given: {e: 1.5 m, gamma_p: 0.065}, expect: {verdict: fail}}
      - given: {section: H-300x300x10x15, M_ux: 100 kN*m, V_u: 200 kN, b_end: 145 mm, b_inner: 145 mm}
        expect: {verdict: fail}
  - source: computed from the text
    given: {part: coupling-beam, beam_kind: encased, section: BH-300x300x10x16, grade: SHN490, f_ck: 27 MPa,
            E_c: 28000 MPa, b: 600 mm, h: 600 mm, bar: D25, bars_per_face: 4, bar_inset: 65 mm, F_yr: 400 MPa, tie: D13,
            tie_spacing: 200 mm, e: 1 m, V_u: 400 kN, V_n_beam: 900 kN, M_n_beam: 900 kN*m, F_y_vertical: 400 MPa}
    cases:
      - {given: {A_vertical: 2250 mm^2}, expect: {verdict: pass, ratio: 0.850449, A_vertical_min: 2250 mm^2}}
