# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: composite_intermediate_moment_frame
clause: "C12.2.3"
covers: [12.3.5, C12.2.3.2]
title: {ko: 합성 중간 모멘트골조, en: Composite intermediate moment frame}
apply:
  frame:
    clause: composite_seismic
    with:
      system: intermediate-moment-frame
      member_kind: column
      composite_moment_connection.beam_hinges: not tested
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
  tested:
    name: {ko: 접합부를 반복하중 실험으로 입증했는지 여부, en: Cyclic tests qualify the connection}
    clause: C12.2.3.3
    type: flag
    default: false
includes:
  - frame
  - {use: frame.seismic_encased_column, when: part == "column" and is_H}
  - {use: frame.seismic_filled_column, when: part == "column" and not is_H}
  - {use: frame.seismic_beam, when: part == "beam"}
  - {use: frame.composite_moment_connection, when: part == "connection"}
requirements:
  concrete_columns:
    name:
      ko: 철근콘크리트 기둥은 콘크리트구조기준의 중간 모멘트골조 규정을 만족한다
      en: Reinforced concrete columns meet the concrete code's rules for intermediate moment frames
    kind: manual
    clause: C12.2.3.1
  drift:
    name: {ko: 접합부의 층간변위각 성능, en: Drift angle that the connection sustains}
    kind: detailing
    clause: C12.2.3.3
    when: part == "connection" and tested
    require: composite_moment_connection.drift_angle >= 0.03
check:
  results:
    - {use: composite_interaction.phi_P_n, when: part == "column"}
    - {use: frame.seismic_beam.phi_M_n, when: part == "beam"}
    - {use: frame.composite_moment_connection.M_hinge, when: part == "connection"}
    - {use: frame.composite_moment_connection.V_hinge, when: part == "connection"}
  job: {part: connection, section: H-500x200x10x16, grade: SHN490, beam_kind: steel, L_h: 7 m, s_h: 250 mm,
        V_g: 120 kN, phi_M_n_connection: 950 kN*m, phi_V_n_connection: 500 kN}
examples:
  - source: computed from the text
    given: {part: column, section: H-300x300x10x15, grade: SHN490, f_ck: 27 MPa, E_c: 28000 MPa, b: 600 mm, h: 600 mm,
            bar: D25, bars_per_face: 4, bar_inset: 65 mm, F_yr: 400 MPa, tie: D13, L: 4 m, tie_spacing: 300 mm,
            hoop_spacing: 200 mm, hoop_length: 600 mm, clear_height: 3.4 m}
    cases:
      - {given: {P_uc: 9324 kN}, expect: {verdict: pass, ratio: 0.980007, phi_P_n: 9514.22 kN}}
      - {given: {hoop_spacing: 205 mm, P_uc: 3000 kN}, expect: {verdict: fail}}
  - source: computed from the text
    given: {part: column, section: B-400x400x16, t_des: 16 mm, r_corner: 0 mm, grade: SN490, f_ck: 27 MPa,
            E_c: 28000 MPa, L: 4 m}
    cases:
      - {given: {P_uc: 7786 kN}, expect: {verdict: pass, ratio: 0.980017, phi_P_n: 7944.76 kN}}
  - source: computed from the text
    given: {part: beam, beam_kind: steel, section: H-500x200x10x16, grade: SHN490, L_b: 1 m}
    cases:
      - {given: {M_ux: 630 kN*m}, expect: {verdict: pass, ratio: 0.990195, phi_M_n: 636.238 kN*m}}
  - source: computed from the text
    given: {part: connection, beam_kind: steel, section: H-500x200x10x16, grade: SHN490, L_h: 7 m, s_h: 250 mm,
            V_g: 120 kN, phi_M_n_connection: 900 kN*m, phi_V_n_connection: 400 kN}
    cases:
      - {expect: {verdict: pass, ratio: 0.959077, M_hinge: 863.169 kN*m, V_hinge: 342.178 kN, drift: not-applicable}}
      - {given: {phi_M_n_connection: 850 kN*m}, expect: {verdict: fail}}
      - {given: {tested: true, drift_angle: 0.03, M_ux: 450 kN*m}, expect: {verdict: pass, ratio: 0.5, drift: pass}}
      - {given: {tested: true, drift_angle: 0.0295, M_ux: 450 kN*m}, expect: {verdict: fail}}
