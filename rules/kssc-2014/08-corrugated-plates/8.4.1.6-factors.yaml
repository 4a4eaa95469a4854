# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: corrugated_factors
clause: "8.4.1.6"
covers: ["8.4.1.5"]
title: {ko: 파형강판 구조물의 저항계수, en: Resistance factors of corrugated structures}
quantities:
  # The clauses that apply this one hand it in.
  form: {name: {ko: 구조물의 종류, en: Kind of structure}, choices: [arch, box], value: '"arch"'}
  phi_t:
    name: {ko: 압축의 저항계수, en: Resistance factor for compression}
    max: 1
    erratum:
      ko: 원문의 표에는 아치형의 값이 빠져 있다. 2024년판의 0.80을 썼다.
      en: The table has lost the value for an arch; 0.80 is from the 2024 edition.
  phi_hc: {name: {ko: 시공 중 소성힌지의 저항계수, en: Resistance factor for a hinge in construction}, max: 1, value: 0.90}
  phi_h: {name: {ko: 완공 후 소성힌지와 휨의 저항계수, en: Resistance factor for a hinge or bending once complete}, max: 1}
  phi_j: {name: {ko: 이음부의 저항계수, en: Resistance factor for seams}, max: 1, value: 0.70}
tables:
  - table: 8.4.1.6-1
    by: [form]
    gives: [phi_t, phi_h]
    rows:
      - [arch, 0.80, 0.85]
      - [box, 0.90, 0.90]
examples:
  - source: read from the table; the phi_t of an arch from the 2024 edition
    tolerance: 0.0001
    cases:
      - {expect: {form: arch, phi_t: 0.80, phi_hc: 0.90, phi_h: 0.85, phi_j: 0.70}}
      - {given: {form: box}, expect: {phi_t: 0.90, phi_h: 0.90, phi_j: 0.70}}
