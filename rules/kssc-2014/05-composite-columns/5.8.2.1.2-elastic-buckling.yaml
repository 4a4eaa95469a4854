# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: composite_elastic_buckling
clause: "5.8.2.1.2"
title: {ko: 합성기둥의 탄성좌굴하중, en: Elastic buckling load of a composite column}
quantities:
  EI_eff: {name: {ko: 유효강성, en: Effective stiffness}, unit: N*mm^2}
  KL: {name: {ko: 유효좌굴길이, en: Effective length}, unit: mm}
  P_e: {name: {ko: 탄성좌굴하중, en: Elastic buckling load}, unit: N, eq: 5.8.2.1.2-4, value: pi**2*EI_eff/KL**2}
examples:
  - source: computed from the text
    tolerance: 0.0001
    cases:
      - {given: {EI_eff: 6e13 N*mm^2, KL: 4000 mm}, expect: {P_e: 37011 kN}}
