# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: composite_special_moment_frame
clause: "C12.2.2"
covers: [12.3.4]
title: {ko: 합성 특수 모멘트골조, en: Composite special moment frame}
apply:
  frame:
    clause: composite_seismic
    with:
      system: special-moment-frame
      member_kind: column
      composite_moment_connection.beam_hinges: true
      special_ties.ratio_waived: composite_moment_ratio.exempt
quantities:
  part:
    name: {ko: 검토할 부분, en: Part that is checked}
    help:
      ko: 한 번에 한 부분을 검토하며 section은 그 부재의 강재이다.
      en: 'A job checks one part, whose steel is the section.'
    choices: [column, beam, connection]
  b: encased_section.b
  h: encased_section.h
  P_uc: composite_interaction.P_uc
  P_ut: composite_interaction.P_ut
includes:
  - frame
  - {use: frame.seismic_encased_column, when: part == "column" and is_H}
  - {use: frame.seismic_filled_column, when: part == "column" and not is_H}
  - {use: composite_moment_ratio, when: part == "column"}
  - {use: frame.composite_special_beam, when: part == "beam"}
  - {use: frame.composite_moment_connection, when: part == "connection"}
requirements:
  concrete_columns:
    name:
      ko: 철근콘크리트 기둥은 콘크리트구조기준의 특수 모멘트골조 규정을 만족한다
      en: Reinforced concrete columns meet the concrete code's rules for special moment frames
    kind: manual
    clause: C12.2.2.1
  drift:
    name: {ko: 접합부의 층간변위각 성능, en: Drift angle that the connection sustains}
    kind: detailing
    clause: C12.2.2.3
    when: part == "connection"
    require: composite_moment_connection.drift_angle >= 0.04
  tests:
    name:
      ko: >-
        보 플랜지가 끊기는 접합부는 반복하중 실험으로, 보가 기둥을 관통하는 접합부는 실험이나 다른 자료로 층간변위각을
        입증한다
      en: >-
        Cyclic tests prove the drift angle where the beam flanges are interrupted; for a through beam, other data may
        do
    kind: manual
    clause: C12.2.2.3
    when: part == "connection"
check:
  results:
    - {use: composite_interaction.phi_P_n, when: part == "column"}
    - {use: composite_moment_ratio.sum_M_pc, when: part == "column"}
    - {use: composite_moment_ratio.sum_M_pb, when: part == "column"}
    - {use: composite_moment_ratio.moment_ratio, when: part == "column"}
    - {use: frame.seismic_beam.phi_M_n, when: part == "beam"}
    - {use: composite_special_beam.Y_PNA, when: part == "beam"}
    - {use: composite_special_beam.Y_PNA_max, when: part == "beam"}
    - {use: frame.composite_moment_connection.M_hinge, when: part == "connection"}
    - {use: frame.composite_moment_connection.V_hinge, when: part == "connection"}
  job: {part: column, section: B-400x400x16, grade: SN490, f_ck: 27 MPa, E_c: 28000 MPa, L: 4 m, P_uc: 2000 kN,
        M_ux: 250 kN*m, V_u: 300 kN, beam_kind: steel, beam: H-500x200x10x16, beam_grade: SHN490, two_sided: false,
        column_above: true, L_h: 7 m, s_h: 250 mm, V_g: 120 kN}
examples:
  - source: computed from the text
    given: {part: column, section: B-400x400x16, t_des: 16 mm, r_corner: 0 mm, grade: SN490, f_ck: 27 MPa,
            E_c: 28000 MPa, L: 4 m, beam_kind: steel, beam: H-500x200x10x16, beam_grade: SHN490, two_sided: false,
            column_above: true, L_h: 7 m, s_h: 250 mm, V_g: 120 kN}
    cases:
      - given: {P_uc: 2000 kN}
        expect: {verdict: pass, ratio: 0.452146, phi_P_n: 7944.76 kN, sum_M_pc: 2254.51 kN*m, sum_M_pb: 1019.37 kN*m}
      - given: {P_uc: 2000 kN, beam_kind: composite, sum_M_pb: 2400 kN*m}
        expect: {verdict: fail, moment_ratio: 0.939377}
      - {given: {P_uc: 500 kN, section: B-400x400x10, t_des: 10 mm}, expect: {verdict: fail}}
      - {given: {P_uc: 2000 kN, beam_2: H-500x200x10x16}, expect: {verdict: refuse}}
      - {given: {P_uc: 2000 kN, beam: B-400x400x16, beam_grade: SN490}, expect: {verdict: out-of-scope}}
  - source: computed from the text
    given: {part: column, section: B-400x400x16, t_des: 16 mm, r_corner: 0 mm, grade: SN490, f_ck: 27 MPa,
            E_c: 28000 MPa, L: 4 m, beam_kind: composite, column_above: true}
    cases:
      - {given: {P_uc: 2000 kN, sum_M_pb: 2200 kN*m}, expect: {verdict: pass}}
  - source: computed from the text
    given: {part: column, section: H-300x300x10x15, grade: SHN490, f_ck: 27 MPa, E_c: 28000 MPa, b: 600 mm, h: 600 mm,
            bar: D25, bars_per_face: 4, bar_inset: 65 mm, F_yr: 400 MPa, tie: D13, L: 4 m, tie_spacing: 150 mm,
            clear_height: 3.4 m, F_yh: 400 MPa, tie_legs: 3, under_discontinuity: false, hoop_spacing: 100 mm,
            hoop_length: 600 mm, flexure_basis: composite, beam_kind: steel, beam: H-500x200x10x16, beam_grade: SHN490,
            two_sided: false, column_above: true, L_h: 7 m, s_h: 250 mm, V_g: 120 kN, P_uc: 380 kN}
    cases:
      - {expect: {verdict: pass, sum_M_pb: 1055.8 kN*m}}
      - {given: {column_above: false, exemption: top-storey}, expect: {verdict: fail}}
      - {given: {column_above: false, exemption: top-storey, tie_spacing: 100 mm}, expect: {verdict: pass}}
  - source: computed from the text
    given: {part: beam, beam_kind: steel, section: H-500x200x10x16, grade: SHN490, L_b: 1 m}
    cases:
      - {given: {M_ux: 630 kN*m}, expect: {verdict: pass, ratio: 0.990195, phi_M_n: 636.238 kN*m}}
      - {given: {section: H-300x300x10x15, M_ux: 100 kN*m}, expect: {verdict: fail}}
      - given: {beam_kind: composite, f_ck: 27 MPa, E_c: 28000 MPa, L: 9 m, spacing: 3 m, t_c: 150 mm, deck: none,
                stud_diameter: 19 mm, stud_height: 100 mm, F_u_stud: 400 MPa, studs: 44, M_ux: 1000 kN*m}
        expect: {verdict: pass, Y_PNA: 71.8972 mm, Y_PNA_max: 175.908 mm}
      - {given: {section: BH-800x250x11x20, M_ux: 100 kN*m}, expect: {verdict: fail}}
      - given: {beam_kind: composite, f_ck: 27 MPa, E_c: 28000 MPa, L: 9 m, spacing: 3 m, t_c: 150 mm, deck: none,
                stud_diameter: 19 mm, stud_height: 100 mm, F_u_stud: 400 MPa, studs: 15, M_ux: 500 kN*m}
        expect: {verdict: fail, composite_special_beam.neutral_axis: fail}
  - source: computed from the text
    given: {part: beam, beam_kind: filled, section: B-400x400x25, t_des: 25 mm, r_corner: 0 mm, grade: SN490,
            f_ck: 27 MPa, E_c: 28000 MPa, L: 4 m, Y_con: 0 mm, Y_PNA: 100 mm}
    cases:
      - {given: {M_ux: 1000 kN*m}, expect: {verdict: pass, ratio: 0.612173}}
  - source: computed from the text
    given: {part: connection, beam_kind: steel, section: H-500x200x10x16, grade: SHN490, L_h: 7 m, s_h: 250 mm,
            V_g: 120 kN, phi_M_n_connection: 900 kN*m, phi_V_n_connection: 400 kN}
    cases:
      - given: {drift_angle: 0.04}
        expect: {verdict: pass, ratio: 0.959077, M_hinge: 863.169 kN*m, V_hinge: 342.178 kN, tests: manual}
      - {given: {drift_angle: 0.039}, expect: {verdict: fail, drift: fail}}
