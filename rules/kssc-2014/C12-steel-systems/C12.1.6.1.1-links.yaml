# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: link_general
clause: C12.1.6.1.1
covers: [C12.1.6.8]
title: {ko: 링크 일반사항, en: Links in general}
apply:
  plates: {clause: seismic_compactness, with: {use: link, short_link: link_strength.e <= link_strength.e_shear}}
quantities:
  storeys: {name: {ko: 건축물의 층수, en: Storeys of the building}, type: count}
  concentric_top:
    name: {ko: 최상층이 중심 가새골조인지 여부, en: The top storey is concentrically braced}
    type: flag
    default: false
includes: [plates, protected_zone]
requirements:
  plain_web:
    name: {ko: 링크의 웨브는 2중판과 관통부가 없는 단일판이다, en: 'The web of the link is one plate, with no doubler or opening'}
    kind: manual
  top_storey:
    name: {ko: 최상층을 중심 가새골조로 할 수 있는 층수, en: Storeys needed for a concentrically braced top storey}
    kind: detailing
    when: concentric_top
    require: storeys >= 5
    reading: {ko: 상부층은 최상층 한 층으로 보았다., en: The upper storey is read as the top one alone.}
  zone:
    name: {ko: 링크는 보호영역이며 보강재의 용접은 허용된다, en: 'The link is a protected zone, to which its stiffeners may be welded'}
    kind: manual
    clause: C12.1.6.8
examples:
  - source: computed from the text
    cases:
      - {given: {concentric_top: true, storeys: 5}, expect: {top_storey: pass}}
      - {given: {concentric_top: true, storeys: 4}, expect: {top_storey: fail}}
      - {given: {storeys: 4}, expect: {top_storey: not-applicable}}
