# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_splice_general
clause: 9.2.1(1)
covers: ["9.2", "9.2.1"]
title: {ko: 거더 볼트이음의 일반사항, en: General rules for bolted girder splices}
requirements:
  standard_holes:
    name: {ko: 과대구멍과 슬롯은 쓰지 않는다, en: There are no oversize holes or slots}
    kind: detailing
    require: hole == "standard"
  location:
    name: {ko: 연속경간의 이음은 고정하중의 변곡점 가까이에 둔다, en: The splice is near a point of dead-load contraflexure}
    kind: manual
    when: girder.spans == "continuous"
  smaller_section:
    name:
      ko: 입력한 거더는 이음 양쪽 가운데 작은 단면이고, 반대쪽의 플랜지와 웨브는 이보다 얇거나 좁거나 약하지 않다
      en: The girder given is the smaller side; no flange or web of the other is thinner, narrower or weaker
    kind: manual
  girder_strength:
    name:
      ko: 이음점의 거더는 6.3.1.6의 휨강도 규정을 만족한다(plate-girder로 검토)
      en: The girder has the flexural strength of 6.3.1.6 at the splice; use plate-girder
    kind: manual
  flange_angles:
    name: {ko: 플랜지 L형강의 이음에는 양면에 하나씩 두 L형강을 쓴다, en: 'A flange angle is spliced by two angles, one on each side'}
    kind: manual
examples:
  - source: read from the text
    cases:
      - {expect: {standard_holes: pass}}
      - {given: {hole: oversize}, expect: {standard_holes: fail}}
      - {given: {hole: short-slot-across}, expect: {standard_holes: fail}}
      - {given: {girder.spans: continuous}, expect: {location: manual}}
      - {given: {girder.spans: simple}, expect: {location: not-applicable}}
