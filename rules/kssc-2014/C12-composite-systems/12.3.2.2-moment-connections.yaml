# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: composite_moment_connection
clause: "12.3.2.2"
title: {ko: 합성 모멘트접합부의 소요강도, en: Required strength of a composite moment connection}
quantities:
  phi_M_n_connection: omf_connection.phi_M_n_connection
  phi_V_n_connection: smf_connection.phi_V_n_connection
  beam_hinges:
    name: {ko: 보의 소성힌지에 대해 설계하는지 여부, en: It is designed for a hinge in the beam}
    type: flag
  M_n_beam: seismic_beam.M_n_beam
  L_h: frame_beam.L_h
  s_h: frame_beam.s_h
  V_g: frame_beam.V_g
  M_expected: {name: {ko: 보의 예상휨강도, en: Expected flexural strength of the beam}, unit: N*mm, value: R_y*M_n_beam}
  V_hinge:
    name: {ko: 소성힌지에 의한 접합부의 전단력, en: Shear on the connection from the hinges}
    unit: N
    when: beam_hinges
    value: 2*M_expected/L_h + V_g
    reading:
      ko: 원문에 식이 없어 보의 양단이 예상휨강도에 이른 때의 평형으로 구했다.
      en: The text has no formula; this is statics with both ends of the beam at their expected strength.
  M_hinge:
    name: {ko: 소성힌지에 의한 기둥면의 모멘트, en: Moment at the column face from the hinge}
    unit: N*mm
    when: beam_hinges
    value: M_expected + V_hinge*s_h
  drift_angle:
    name: {ko: 접합부가 발휘하는 총 층간변위각 (rad), en: Total storey drift angle that the connection sustains (rad)}
    max: 0.2
    typical: [0.02, 0.06]
requirements:
  moment:
    name: {ko: 접합부의 휨, en: Flexure of the connection}
    when: M_ux != 0
    require: abs(M_ux) <= phi_M_n_connection
  shear:
    name: {ko: 접합부의 전단, en: Shear of the connection}
    when: V_u != 0
    require: abs(V_u) <= phi_V_n_connection
  hinge_moment:
    name: {ko: 소성힌지에 대한 접합부의 휨, en: Flexure of the connection at hinging}
    when: beam_hinges
    require: M_hinge <= phi_M_n_connection
  hinge_shear:
    name: {ko: 소성힌지에 대한 접합부의 전단, en: Shear of the connection at hinging}
    when: beam_hinges
    require: V_hinge <= phi_V_n_connection
includes: [composite_connection]
examples:
  - source: computed from the text, with the shear from statics
    given: {section: H-500x200x10x16, grade: SHN490, seismic_beam.beam_kind: steel, L_h: 7 m, s_h: 250 mm, V_g: 120 kN,
            phi_M_n_connection: 900 kN*m, phi_V_n_connection: 400 kN}
    cases:
      - given: {beam_hinges: true}
        expect: {M_expected: 777.624 kN*m, V_hinge: 342.178 kN, M_hinge: 863.169 kN*m, hinge_moment: 0.959077,
                 hinge_shear: 0.855446, moment: not-applicable, shear: not-applicable}
      - given: {beam_hinges: true, seismic_beam.beam_kind: composite, M_n_beam: 1200 kN*m}
        expect: {M_expected: 1320 kN*m, hinge_moment: fail, hinge_shear: fail}
      - given: {beam_hinges: false, M_ux: -450 kN*m, V_u: -300 kN}
        expect: {moment: 0.5, shear: 0.75, hinge_moment: not-applicable}
