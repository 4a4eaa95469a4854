# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: concrete
title: {ko: 콘크리트와 철근, en: Concrete and reinforcement}
shared: true
quantities:
  f_ck: {name: {ko: 콘크리트의 설계기준압축강도, en: Specified strength of the concrete}, unit: MPa, typical: [21, 70]}
  E_c:
    name: {ko: 콘크리트의 탄성계수, en: Modulus of the concrete}
    help: {ko: 콘크리트구조기준(KDS 14 20 10)에 따른다., en: It comes from the concrete code (KDS 14 20 10).}
    unit: MPa
    min: 5000
    max: 80000
    typical: [20000, 40000]
  aggregate: {name: {ko: 콘크리트의 종류, en: Kind of concrete}, choices: [normal, lightweight], default: normal}
  F_yr: {name: {ko: 철근의 항복강도, en: Yield strength of the bars}, unit: MPa, typical: [300, 600]}
  E_sr:
    name: {ko: 철근의 탄성계수, en: Modulus of the bars}
    help: {ko: 콘크리트구조기준(KDS 14 20 10)에 따른다., en: It comes from the concrete code (KDS 14 20 10).}
    unit: MPa
    min: 100000
    max: 300000
    default: 200000
examples:
  - source: the modulus of bars in KDS 14 20 10
    cases:
      - {expect: {E_sr: 200000 MPa, aggregate: normal}}
