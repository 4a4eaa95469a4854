# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: composite_ordinary_braced_frame
clause: "C12.2.6"
covers: [12.3.8, C12.2.6.2]
title: {ko: 합성 보통 가새골조, en: Composite ordinary braced frame}
apply:
  frame:
    clause: composite_seismic
    with:
      system: ordinary-braced-frame
      member_kind: column
  braces: {clause: composite_seismic, with: {system: ordinary-braced-frame, member_kind: brace}}
quantities:
  part:
    name: {ko: 검토할 부분, en: Part that is checked}
    help:
      ko: 한 번에 한 부분을 검토하며 section은 그 부재의 강재이다.
      en: 'A job checks one part, whose steel is the section.'
    choices: [column, beam, brace, connection]
  b: encased_section.b
  h: encased_section.h
  P_uc: composite_interaction.P_uc
  P_ut: composite_interaction.P_ut
includes:
  - frame
  - {use: frame.seismic_encased_column, when: part == "column" and is_H}
  - {use: frame.seismic_filled_column, when: part == "column" and not is_H}
  - {use: frame.seismic_beam, when: part == "beam"}
  - {use: braces.seismic_encased_column, when: part == "brace" and is_H}
  - {use: braces.seismic_filled_column, when: part == "brace" and not is_H}
  - {use: frame.composite_connection, when: part == "connection"}
requirements:
  concrete_columns:
    name:
      ko: 철근콘크리트 기둥은 콘크리트구조기준의 일반 기둥 규정을 만족한다
      en: Reinforced concrete columns meet the concrete code's rules for ordinary columns
    kind: manual
    clause: C12.2.6.1
  steel_braces:
    name:
      ko: 강재 가새는 강구조의 일반 규정(member)을 만족한다
      en: Steel braces meet the general rules for steel (member)
    kind: manual
    clause: C12.2.6.3
  connections:
    name:
      ko: 접합부는 하중조합에 대해 설계한다
      en: Connections are designed for the load combinations
    kind: manual
    clause: C12.2.6.4
check:
  results:
    - {use: composite_interaction.phi_P_n, when: 'part in ["column", "brace"]'}
    - {use: frame.seismic_beam.phi_M_n, when: part == "beam"}
    - {use: frame.composite_connection.phi_R_n, when: part == "connection"}
  job: {part: brace, section: P-267.4x9, grade: STK490, f_ck: 27 MPa, E_c: 28000 MPa, L: 5 m, P_uc: 1500 kN}
examples:
  - source: computed from the text
    given: {part: column, section: H-300x300x10x15, grade: SHN490, f_ck: 27 MPa, E_c: 28000 MPa, b: 600 mm, h: 600 mm,
            bar: D25, bars_per_face: 4, bar_inset: 65 mm, F_yr: 400 MPa, tie: D13, L: 4 m, tie_spacing: 300 mm}
    cases:
      - {given: {P_uc: 9324 kN}, expect: {verdict: pass, ratio: 0.980007, phi_P_n: 9514.22 kN}}
      - {given: {P_uc: 9705 kN}, expect: {verdict: fail}}
      - {given: {part: brace, P_ut: 5579 kN}, expect: {verdict: pass, ratio: 0.980054}}
      - {given: {grade: SM490, P_uc: 1000 kN}, expect: {verdict: pass}}
      - {given: {part: brace, grade: SM490, P_uc: 1000 kN}, expect: {verdict: pass}}
  - source: computed from the text
    given: {part: brace, section: B-400x400x16, t_des: 16 mm, r_corner: 0 mm, grade: SN490, f_ck: 27 MPa,
            E_c: 28000 MPa, L: 4 m}
    cases:
      - {given: {P_uc: 7786 kN}, expect: {verdict: pass, ratio: 0.980017, phi_P_n: 7944.76 kN}}
      - {given: {part: column, P_uc: 8104 kN}, expect: {verdict: fail}}
  - source: computed from the text
    given: {part: beam, beam_kind: steel, section: H-500x200x10x16, grade: SHN490, L_b: 1 m}
    cases:
      - {given: {M_ux: 630 kN*m}, expect: {verdict: pass, ratio: 0.990195, phi_M_n: 636.238 kN*m}}
  - source: computed from the text
    given: {part: connection, R_u: 900 kN, phi_R_n_concrete: 1100 kN}
    cases:
      - {expect: {verdict: pass, phi_R_n: 1100 kN}}
