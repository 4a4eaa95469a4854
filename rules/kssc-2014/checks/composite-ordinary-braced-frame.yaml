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
    help: {ko: 한 번에 한 부분을 검토하며 section은 그 부재의 강재이다., en: 'A job checks one part, whose steel is the section.'}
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
