# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: omf_beam
clause: "C12.1.3.3"
title: {ko: 보통 모멘트골조의 보, en: Beam of an ordinary moment frame}
apply:
  material: {clause: seismic_steel, with: {ductile_system: false}}
quantities:
  certified:
    name: {ko: 특수 또는 중간 모멘트골조용 인증 접합부인지 여부, en: The connection is certified for a special or intermediate frame}
    clause: "C12.1.3"
    type: flag
    default: false
includes:
  - frame_beam
  - material
  - {use: omf_connection, when: not certified}
  - {use: imf_beam.connection, when: certified}
examples:
  - source: computed from the text
    given: {section: BH-600x200x11x17, grade: SN400B, L_h: 7 m, V_g: 120 kN, phi_V_n_connection: 400 kN}
    cases:
      - {given: {restraint: full, phi_M_n_connection: 800 kN*m}, expect: {omf_connection.flexure: 1.01768}}
      - {given: {certified: true}, expect: {omf_connection.flexure: not-applicable}}
