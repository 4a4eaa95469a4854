# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: construction_stage
clause: "6.2.2.2.1(2)"
covers: ["6.2.2", "6.2.2.1"]
title: {ko: 시공 중의 강도, en: Strength during construction}
quantities:
  shored: {name: {ko: 동바리의 사용 여부, en: The beam is shored}, type: flag}
  f_ck_composite:
    name: {ko: 합성작용을 인정하는 콘크리트 강도, en: Concrete strength from which the section is composite}
    unit: MPa
    value: 0.75*f_ck
requirements:
  bare_steel:
    name:
      ko: 콘크리트가 f_ck_composite에 이르기 전의 시공하중은 강재 단면만으로 따로 검토하였다
      en: The bare steel is checked separately for the loads before the concrete reaches f_ck_composite
    kind: manual
    when: not (given(shored) and shored)
examples:
  - source: computed from the text
    given: {f_ck: 24 MPa}
    cases:
      - {given: {shored: false}, expect: {f_ck_composite: 18 MPa, bare_steel: manual}}
      - {given: {shored: true}, expect: {bare_steel: not-applicable}}
      - {expect: {bare_steel: manual}}
