# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_moments
clause: 6.3.1.6.1
title: {ko: 강도한계상태의 휨모멘트, en: Moments at the strength limit state}
quantities:
  M_D1:
    name: {ko: 강재 단면에 작용하는 계수영구하중 모멘트, en: Factored permanent moment on the steel alone}
    unit: kN*m
    signed: true
    typical: [300, 4000]
    help:
      ko: 정모멘트가 양이다. 횡비틀림좌굴에는 비지지길이 안의 최댓값을 쓴다. 하중조합은 해당 설계기준에 따른다.
      en: >-
        Sagging is positive. For lateral-torsional buckling take the largest in the unbraced length. The combination
        is that of the bridge's design code.
  M_D2:
    name: {ko: 합성 후의 계수영구하중 모멘트, en: Factored permanent moment on the long-term section}
    unit: kN*m
    signed: true
    typical: [300, 1500]
    help:
      ko: 정모멘트가 양이다. 횡비틀림좌굴에는 비지지길이 안의 최댓값을 쓴다. 하중조합은 해당 설계기준에 따른다.
      en: >-
        Sagging is positive. For lateral-torsional buckling take the largest in the unbraced length. The combination
        is that of the bridge's design code.
  M_LL:
    name: {ko: 충격을 포함한 계수활하중 모멘트, en: Factored live-load moment with impact}
    unit: kN*m
    signed: true
    demand: true
    typical: [300, 5000]
    help:
      ko: 정모멘트가 양이다. 횡비틀림좌굴에는 비지지길이 안의 최댓값을 쓴다. 하중조합은 해당 설계기준에 따른다.
      en: >-
        Sagging is positive. For lateral-torsional buckling take the largest in the unbraced length. The combination
        is that of the bridge's design code.
  loaded: {name: {ko: 활하중 모멘트 입력 여부, en: The live-load moment is given}, type: flag, value: given(M_LL)}
  bent:
    name: {ko: 휨모멘트 입력 여부, en: A moment is given}
    type: flag
    value: given(M_D1) or given(M_D2) or loaded
  M_live:
    name: {ko: 단기 합성단면에 작용하는 모멘트, en: Moment on the short-term section}
    unit: kN*m
    signed: true
    cases:
      - {when: loaded, value: M_LL}
      - {value: 0}
  M_u: {name: {ko: 계수휨모멘트의 크기, en: Size of the factored moment}, unit: kN*m, min: 0, value: abs(M_D1 + M_D2 + M_LL)}
requirements:
  shoring:
    name: {ko: 동바리 공법에서는 모든 영구하중을 M_D2에 넣는다, en: On shores all permanent load belongs in M_D2}
    kind: input
    clause: 6.3.1.1.1(1)
    when: girder.shored and girder.composite and given(M_D1)
    require: M_D1 == 0
  shoring_stated:
    name: {ko: 동바리 공법임을 계약문서에 명시한다, en: The contract documents state that the girder is shored}
    kind: manual
    clause: 6.3.1.1.1(1)
    when: girder.shored
  unloaded:
    name: {ko: '강도한계상태의 휨은 검토하지 않았다: M_LL을 입력한다', en: 'Flexural strength is not checked: give M_LL'}
    kind: manual
    when: not loaded
examples:
  - source: computed from the text
    tolerance: 0.0001
    cases:
      - given: {M_D1: -2500 kN*m, M_D2: -900 kN*m, M_LL: 1000 kN*m}
        expect: {M_u: 2400 kN*m, M_live: 1000 kN*m, bent: true, shoring: not-applicable, unloaded: not-applicable}
      - {expect: {bent: false, M_live: 0 kN*m, unloaded: manual}}
      - {given: {M_D1: 100 kN*m, girder.shored: true}, expect: {bent: true, shoring: refuse, shoring_stated: manual}}
      - {given: {M_D1: 0 kN*m, girder.shored: true}, expect: {shoring: pass}}
      - {given: {M_D2: 100 kN*m, girder.shored: true}, expect: {bent: true, shoring: not-applicable}}
      - {given: {M_LL: 100 kN*m}, expect: {bent: true}}
