# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: restrained_brace_tests
clause: C12.1.7.1.3
title: {ko: 성능입증과 조정가새 강도, en: Qualification and adjusted brace strength}
quantities:
  T_adjusted:
    name: {ko: 조정가새 인장강도, en: Adjusted brace strength in tension}
    help:
      ko: 강구조 내진성능 접합부 인증지침에 따라 실험으로 정한다.
      en: From tests, by the guideline for certifying seismic steel connections.
    unit: N
  C_adjusted:
    name: {ko: 조정가새 압축강도, en: Adjusted brace strength in compression}
    help: {ko: 인증지침에 따른 실험값이다., en: From the same tests.}
    unit: N
requirements:
  qualified:
    name: {ko: 가새의 성능을 인증지침에 따라 입증한다, en: The brace is qualified by the certification guideline}
    kind: manual
  plausible:
    name: {ko: 조정가새 강도는 코아의 항복강도보다 작을 수 없다, en: The adjusted strength cannot be less than the core's yield strength}
    kind: input
    require: C_adjusted >= steel_core.P_ysc
examples:
  - source: computed from the text
    given: {F_ysc: 250 MPa, A_sc: 4000 mm^2}
    cases:
      - {given: {T_adjusted: 1010 kN, C_adjusted: 1010 kN}, expect: {plausible: pass}}
      - {given: {T_adjusted: 990 kN, C_adjusted: 990 kN}, expect: {plausible: refuse}}
