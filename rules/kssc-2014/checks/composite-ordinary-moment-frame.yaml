# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: composite_ordinary_moment_frame
clause: "C12.2.4"
covers: [12.3.6, C12.2.4.2]
title: {ko: 합성 보통 모멘트골조, en: Composite ordinary moment frame}
apply:
  frame:
    clause: composite_seismic
    with:
      system: ordinary-moment-frame
      member_kind: column
      composite_moment_connection.beam_hinges: false
  steel_joint: {clause: omf_connection, with: {frame_beam.M_p: seismic_beam.M_n_beam}}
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
  - {use: frame.seismic_beam, when: part == "beam"}
  - {use: frame.composite_moment_connection, when: part == "connection"}
  - {use: steel_joint, when: part == "connection"}
requirements:
  concrete_columns:
    name:
      ko: 철근콘크리트 기둥은 콘크리트구조기준의 일반 기둥 규정을 만족한다
      en: Reinforced concrete columns meet the concrete code's rules for ordinary columns
    kind: manual
    clause: C12.2.4.1
  fasteners:
    name:
      ko: 접합부는 하중조합에 대해 설계하고, 볼트와 용접은 강구조 내진 연결부의 규정을 만족한다
      en: The connection is designed for the load combinations, and its bolts and welds meet the seismic rules for steel
    kind: manual
    clause: C12.2.4.3
    when: part == "connection"
check:
  results:
    - {use: composite_interaction.phi_P_n, when: part == "column"}
    - {use: frame.seismic_beam.phi_M_n, when: part == "beam"}
    - {use: steel_joint.M_u_connection, when: part == "connection"}
    - {use: steel_joint.V_u_connection, when: part == "connection"}
  job: {part: column, section: H-300x300x10x15, grade: SHN490, f_ck: 27 MPa, E_c: 28000 MPa, b: 600 mm, h: 600 mm,
        bar: D25, bars_per_face: 4, bar_inset: 65 mm, F_yr: 400 MPa, tie: D13, tie_spacing: 300 mm, L: 4 m,
        P_uc: 4000 kN, M_ux: 200 kN*m, V_u: 150 kN}
examples:
  - source: computed from the text
    given: {part: beam, beam_kind: encased, section: H-300x300x10x15, grade: SHN490, f_ck: 27 MPa, E_c: 28000 MPa,
            b: 600 mm, h: 600 mm, bar: D25, bars_per_face: 4, bar_inset: 65 mm, F_yr: 400 MPa, tie: D13, L: 4 m,
            tie_spacing: 300 mm}
    cases:
      - {given: {shear_basis: concrete, V_n_concrete: 1000 kN, V_u: 720 kN}, expect: {verdict: pass, ratio: 0.96}}
  - source: computed from the text
    given: {part: column, section: H-300x300x10x15, grade: SHN490, f_ck: 27 MPa, E_c: 28000 MPa, b: 600 mm, h: 600 mm,
            bar: D25, bars_per_face: 4, bar_inset: 65 mm, F_yr: 400 MPa, tie: D13, L: 4 m, tie_spacing: 300 mm}
    cases:
      - {given: {P_uc: 9324 kN}, expect: {verdict: pass, ratio: 0.980007, phi_P_n: 9514.22 kN}}
      - {given: {P_uc: 9705 kN}, expect: {verdict: fail}}
      - {given: {grade: SM490, P_uc: 1000 kN}, expect: {verdict: pass}}
  - source: computed from the text
    given: {part: column, section: B-400x400x16, t_des: 16 mm, r_corner: 0 mm, grade: SN490, f_ck: 27 MPa,
            E_c: 28000 MPa, L: 4 m}
    cases:
      - {given: {P_uc: 7786 kN}, expect: {verdict: pass, ratio: 0.980017, phi_P_n: 7944.76 kN}}
  - source: computed from the text
    given: {part: beam, beam_kind: steel, section: H-500x200x10x16, grade: SHN490, L_b: 1 m}
    cases:
      - {given: {M_ux: 630 kN*m}, expect: {verdict: pass, ratio: 0.990195, phi_M_n: 636.238 kN*m}}
      - {given: {V_u: 990 kN}, expect: {verdict: fail}}
  - source: computed from the text
    given: {part: connection, beam_kind: steel, section: H-500x200x10x16, grade: SHN490, L_h: 7 m, V_g: 120 kN,
            phi_M_n_connection: 900 kN*m, phi_V_n_connection: 400 kN, restraint: full,
            tension_welds: complete-penetration}
    cases:
      - {expect: {verdict: pass, M_u_connection: 855.387 kN*m, V_u_connection: 364.396 kN, fasteners: manual}}
      - {given: {beam_kind: composite, M_n_beam: 1000 kN*m}, expect: {verdict: fail, M_u_connection: 1210 kN*m}}
