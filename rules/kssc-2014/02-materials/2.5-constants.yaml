# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: constants
clause: "2.5"
title: {ko: 물리상수, en: Physical constants}
quantities:
  E:
    name: {ko: 탄성계수, en: Modulus of elasticity}
    unit: MPa
    min: 50000
    max: 300000
    shared: true
    table: 2.5-1
    value: 205000
  G:
    name: {ko: 전단탄성계수, en: Shear modulus}
    unit: MPa
    min: 20000
    max: 120000
    shared: true
    table: 2.5-1
    value: 79000
  nu: {name: {ko: 강의 포아송비, en: Poisson's ratio of steel}, table: 2.5-1, value: 0.30}
  alpha: {name: {ko: 강의 열팽창계수, en: Thermal expansion of steel}, unit: 1/degC, table: 2.5-1, value: 1.2e-5}
  E_prestressing: {name: {ko: PS강재의 탄성계수, en: Modulus of prestressing steel}, unit: MPa, table: 2.5-1, value: 200000}
  E_cast_iron: {name: {ko: 주철의 탄성계수, en: Modulus of cast iron}, unit: MPa, table: 2.5-1, value: 100000}
  nu_cast_iron: {name: {ko: 주철의 포아송비, en: Poisson's ratio of cast iron}, table: 2.5-1, value: 0.25}
examples:
  - source: read from the table
    cases:
      - {expect: {E: 205000 MPa, G: 79000 MPa, nu: 0.3, alpha: 1.2e-5 1/degC}}
      - {expect: {E_prestressing: 200000 MPa, E_cast_iron: 100000 MPa, nu_cast_iron: 0.25}}
