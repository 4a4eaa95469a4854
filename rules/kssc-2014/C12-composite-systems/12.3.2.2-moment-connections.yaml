# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: composite_moment_connection
clause: "12.3.2.2"
title: {ko: 합성 모멘트접합부의 소요강도, en: Required strength of a composite moment connection}
quantities:
  phi_M_n_joint:
    name: {ko: 접합부의 설계휨강도, en: Design flexural strength of the connection}
    help: {ko: 12.3.2.3에 맞는 모델이나 실험으로 구한다., en: It comes from a test or a model that meets 12.3.2.3.}
    unit: N*mm
  phi_V_n_joint: {name: {ko: 접합부의 설계전단강도, en: Design shear strength of the connection}, unit: N}
  beam_hinges:
    name: {ko: 보의 소성힌지에 대해 설계하는지 여부, en: It is designed for a hinge in the beam}
    type: flag
  beam_kind: {name: {ko: 보의 종류, en: Kind of beam}, choices: [steel, composite]}
  M_n_beam:
    name: {ko: 보의 공칭휨강도, en: Nominal flexural strength of the beam}
    help: {ko: 합성보는 정모멘트와 부모멘트 중 큰 강도이다., en: 'For a composite beam, the larger of its two senses.'}
    unit: N*mm
    cases:
      - {when: beam_kind == "steel", value: F_y*Z_x}
      - {when: beam_kind == "composite", value: ask}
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
requirements:
  moment: {name: {ko: 접합부의 휨, en: Flexure of the connection}, when: M_ux != 0, require: abs(M_ux) <= phi_M_n_joint}
  shear: {name: {ko: 접합부의 전단, en: Shear of the connection}, when: V_u != 0, require: abs(V_u) <= phi_V_n_joint}
  hinge_moment:
    name: {ko: 소성힌지에 대한 접합부의 휨, en: Flexure of the connection at hinging}
    when: beam_hinges
    require: M_hinge <= phi_M_n_joint
  hinge_shear:
    name: {ko: 소성힌지에 대한 접합부의 전단, en: Shear of the connection at hinging}
    when: beam_hinges
    require: V_hinge <= phi_V_n_joint
includes: [composite_connection]
