# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: special_brace_zone
clause: C12.1.4.5
title: {ko: 특수중심 가새골조의 보호영역, en: Protected zone of a special concentrically braced frame}
quantities:
  L_clear: {name: {ko: 접합부 사이 가새의 순길이, en: Clear length of the brace between its connections}, unit: mm}
  L_protected:
    name: {ko: 가새 중앙부 보호영역의 길이, en: Protected length at the middle of the brace}
    unit: mm
    value: L_clear/4
includes: [protected_zone]
requirements:
  zone:
    name:
      ko: 가새 중앙의 1/4, 각 접합부에서 좌굴면 내 가새 높이만큼의 구간과 접합요소를 보호영역으로 한다
      en: >-
        The middle quarter of the brace, one brace depth in the plane of buckling next to each connection, and the
        connecting elements are protected
    kind: manual
examples:
  - source: computed from the text
    cases:
      - {given: {L_clear: 4.8 m}, expect: {L_protected: 1200 mm, zone: manual}}
