# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: protected_zone
clause: "12.2.2.4"
title: {ko: 보호영역, en: Protected zones}
requirements:
  untouched:
    name:
      ko: 보호영역의 노치와 결함은 보수하고, 데크의 점용접과 인증된 것 외에는 아무것도 부착하지 않는다
      en: In a protected zone flaws are repaired, and nothing is attached but deck spot welds and what is certified
    kind: manual
  net_section:
    name:
      ko: 보호영역 밖에서 부재를 관통하는 접합은 예상모멘트로 순단면을 검토한다
      en: Where a fastener pierces the member outside the zone, the net section carries the expected moment
    kind: manual
examples:
  - source: read from the text
    cases:
      - {expect: {untouched: manual, net_section: manual}}
