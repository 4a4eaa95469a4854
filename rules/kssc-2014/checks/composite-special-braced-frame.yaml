# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: composite_special_braced_frame
clause: "C12.2.5"
covers: [12.3.7]
title: {ko: 합성 특수중심 가새골조, en: Composite special concentrically braced frame}
apply:
  frame:
    clause: composite_seismic
    with:
      system: special-braced-frame
      member_kind: column
  braces: {clause: composite_seismic, with: {system: special-braced-frame, member_kind: brace}}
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
      ko: 철근콘크리트 기둥은 콘크리트구조기준의 내진 트러스 부재 규정을 만족한다
      en: Reinforced concrete columns meet the concrete code's rules for seismic truss members
    kind: manual
    clause: C12.2.5.1
  steel_columns:
    name:
      ko: 강재 기둥은 강구조 내진 규정(seismic-member, seismic-column)을 만족한다
      en: Steel columns meet the seismic rules for steel (seismic-member, seismic-column)
    kind: manual
    clause: C12.2.5.1
  beams:
    name:
      ko: 강재보와 합성보는 강구조 특수중심 가새골조의 보 규정(braced-frame-beam)도 만족한다
      en: Steel and composite beams also meet the rules for steel special braced frames (braced-frame-beam)
    kind: manual
    clause: C12.2.5.2
    erratum:
      ko: 원문의 제8장은 합성보의 6.2.2이다.
      en: The text sends composite beams to chapter 8; they are in 6.2.2.
  steel_braces:
    name:
      ko: 강재 가새는 강구조 특수중심 가새골조의 규정(special-braced-frame)을 만족한다
      en: Steel braces meet the rules for steel special braced frames (special-braced-frame)
    kind: manual
    clause: C12.2.5.3
  brace_connections:
    name:
      ko: 가새접합부는 강구조 특수중심 가새골조와 같이 가새의 예상강도에 대해 설계한다
      en: Brace connections are designed for the brace's expected strength, as in a steel special braced frame
    kind: manual
    clause: C12.2.5.4
check:
  results:
    - {use: composite_interaction.phi_P_n, when: 'part in ["column", "brace"]'}
    - {use: frame.seismic_beam.phi_M_n, when: part == "beam"}
    - {use: frame.composite_connection.phi_R_n, when: part == "connection"}
  job: {part: brace, section: P-267.4x9, grade: SN490, f_ck: 27 MPa, E_c: 28000 MPa, L: 5 m, P_uc: 1500 kN,
        P_uc_amplified: 2000 kN, P_ut_amplified: 1600 kN}
examples:
  - source: computed from the text
    given: {part: column, section: H-300x300x10x15, grade: SHN490, f_ck: 27 MPa, E_c: 28000 MPa, b: 600 mm, h: 600 mm,
            bar: D25, bars_per_face: 4, bar_inset: 65 mm, F_yr: 400 MPa, tie: D13, L: 4 m, tie_spacing: 100 mm,
            clear_height: 3.4 m, F_yh: 400 MPa, tie_legs: 3, under_discontinuity: false}
    cases:
      - {given: {P_uc: 2854 kN}, expect: {verdict: pass, ratio: 0.299972, phi_P_n: 9514.22 kN}}
      - {given: {tie_spacing: 105 mm, P_uc: 3000 kN}, expect: {verdict: fail}}
      - {given: {part: brace, tie_spacing: 105 mm, P_uc: 3000 kN}, expect: {verdict: fail}}
  - source: computed from the text
    given: {part: brace, section: B-400x400x16, t_des: 16 mm, r_corner: 0 mm, grade: SN490, f_ck: 27 MPa,
            E_c: 28000 MPa, L: 4 m}
    cases:
      - {given: {P_uc: 2383 kN}, expect: {verdict: pass, ratio: 0.299946, phi_P_n: 7944.76 kN}}
      - {given: {grade: SM490, P_uc: 1000 kN}, expect: {verdict: fail}}
      - {given: {part: column, P_uc: 3257 kN}, expect: {verdict: incomplete}}
  - source: computed from the text
    given: {part: beam, beam_kind: steel, section: H-500x200x10x16, grade: SHN490, L_b: 1 m}
    cases:
      - {given: {M_ux: 630 kN*m}, expect: {verdict: pass, ratio: 0.990195, phi_M_n: 636.238 kN*m}}
  - source: computed from the text
    given: {part: connection, R_u: 900 kN, phi_R_n_concrete: 1100 kN}
    cases:
      - {expect: {verdict: fail, phi_R_n: 825 kN}}
      - {given: {R_u: 820 kN}, expect: {verdict: pass}}
