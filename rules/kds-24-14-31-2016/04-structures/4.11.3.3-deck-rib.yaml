# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: deck_rib
clause: "4.11.3.3"
title: {ko: 강바닥판의 전체 및 국부적 영향, en: Global and local effects in an orthotropic deck}
apply:
  plate:
    clause: steel.steel_strengths
    with: {t_max: 'max(orthotropic_details.t_d, orthotropic_details.t_r)', structure: '"bridge"'}
  material:
    clause: steel.steels
    with: {shape: '"PL"', t_max: 'max(orthotropic_details.t_d, orthotropic_details.t_r)', structure: '"bridge"'}
quantities:
  F_y_deck: plate.F_y
  F_u_deck: plate.F_u
  f_g: {name: {ko: 바닥판의 전체 축방향응력의 크기, en: Size of the global axial stress in the deck}, unit: MPa, min: 0, demand: true}
  f_vg: {name: {ko: 바닥판의 전체 전단응력, en: Global shear stress in the deck}, unit: MPa, min: 0, demand: true}
  M_ur: {name: {ko: 세로리브의 국부 휨모멘트, en: Local moment in a rib}, unit: N*mm, signed: true, demand: true}
  A_d_eff: {name: {ko: 세로리브 하나와 유효폭 바닥강판의 단면적, en: Area of a rib with its effective plate}, unit: mm^2}
  S_rib: {name: {ko: 그 단면계수 중 작은 값, en: Its smaller elastic section modulus}, unit: mm^3}
  P_u:
    name: {ko: 등가 인장력, en: Equivalent tension}
    unit: N
    min: 0
    eq: 4.11-2
    value: A_d_eff*sqrt(f_g**2 + 3*f_vg**2)
  M_rr:
    name: {ko: 연단 항복을 기준으로 한 리브의 휨강도, en: Flexural strength of the rib at first yield}
    unit: N*mm
    value: factors.phi_f*F_y_deck*S_rib
includes: [plate, material]
requirements:
  same_load:
    name: {ko: 전체 및 국부 효과는 같은 위치의 활하중으로 구한다, en: Global and local effects come from one position of the live load}
    kind: manual
examples:
  - source: computed from the text
    given: {grade: SM490, orthotropic_details.t_d: 14 mm, orthotropic_details.t_r: 8 mm}
    cases:
      - given: {A_d_eff: 14000 mm^2, S_rib: 600000 mm^3, f_g: 150 MPa, f_vg: 30 MPa}
        expect: {P_u: 2222.4 kN, M_rr: 189 kN*m}
      - {given: {orthotropic_details.t_d: 45 mm}, expect: {F_y_deck: 295 MPa}}
  - source: computed from the text, with a TMC plate over 80 mm, which only a bridge may have
    given: {grade: SM490-TMC, orthotropic_details.t_d: 90 mm, orthotropic_details.t_r: 8 mm}
    expect: {F_y_deck: 315 MPa}
