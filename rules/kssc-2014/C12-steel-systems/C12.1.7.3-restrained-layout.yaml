# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: restrained_layout
clause: C12.1.7.3
title: {ko: 좌굴방지 가새의 배치, en: Layout of buckling-restrained braces}
requirements:
  deflection:
    name:
      ko: 가새의 설계 및 실험 변형에 불균형력에 의한 보의 처짐을 더한다
      en: The deformation for designing and testing the brace includes the beam's deflection under the unbalanced force
    kind: manual
    when: braced_frame.is_V
  no_K: {name: {ko: K형 가새는 쓸 수 없다, en: K bracing is not allowed}, kind: detailing, require: braced_frame.layout != "K"}
examples:
  - source: computed from the text
    cases:
      - {given: {layout: V}, expect: {no_K: pass, deflection: manual}}
      - {given: {layout: K}, expect: {no_K: fail, deflection: not-applicable}}
