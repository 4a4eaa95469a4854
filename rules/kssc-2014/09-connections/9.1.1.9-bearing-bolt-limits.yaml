# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: bearing_bolt_limits
clause: "9.1.1.9"
title: {ko: 지압접합을 쓸 수 없는 접합부, en: Joints that must be welded or slip-critical}
quantities:
  location:
    name: {ko: 접합부의 위치, en: Where the joint is}
    help:
      ko: braced-beam은 기둥가새가 연결된 보의 접합부이고, roof-truss는 지붕트러스의 이음부와 기둥 연결부이다.
      en: A braced-beam is one that a column brace meets; roof-truss covers its splices and its joints to columns.
    choices: [column-splice, beam-to-column, braced-beam, roof-truss, column-brace, crane-support, other]
  height: {name: {ko: 구조물의 높이, en: Height of the structure}, unit: mm, typical: [5000, 100000]}
  crane_capacity: {name: {ko: 크레인의 용량(없으면 0), en: Capacity of the crane (0 if none)}, unit: N, min: 0}
  with_welds:
    name: {ko: 볼트와 용접을 병용한 모멘트접합인지 여부, en: It is a moment connection with both bolts and welds}
    type: flag
  dynamic: {name: {ko: 동적 하중을 받는지 여부, en: The structure carries dynamic load}, type: flag}
requirements:
  tall:
    name: {ko: 이 위치에 지압접합을 쓸 수 있는 높이, en: Height up to which this joint may be bearing-type}
    kind: detailing
    when: given(location) and location in ["column-splice", "beam-to-column", "braced-beam"]
    require: height < 38000*mm
  crane:
    name: {ko: 이 위치에 지압접합을 쓸 수 있는 크레인 용량, en: Crane capacity up to which this joint may be bearing-type}
    kind: detailing
    when: given(location) and location in ["column-splice", "roof-truss", "column-brace", "crane-support"]
    require: crane_capacity < 50*kN
  moment_with_welds:
    name: {ko: 용접과 병용한 모멘트접합의 볼트는 마찰접합으로 한다, en: Bolts beside welds in a moment connection are slip-critical}
    kind: detailing
    when: given(with_welds)
    require: not with_welds
  static:
    name: {ko: 교량과 동적 하중을 받는 구조물에는 지압접합을 쓰지 않는다, en: No bearing-type joint in a bridge or under dynamic load}
    kind: detailing
    when: structure == "bridge" or given(dynamic)
    require: structure != "bridge" and not dynamic
  permitted:
    name:
      ko: 고층 구조물, 크레인, 용접 병용, 동적 하중에 따른 지압접합의 제한에 해당하지 않는다
      en: Neither height, a crane, welds in the same joint nor dynamic load forbids a bearing-type joint here
    kind: manual
    when: not (given(location) and given(with_welds) and given(dynamic))
examples:
  - source: read from the text
    cases:
      - {given: {location: column-splice, height: 38 m}, expect: {tall: fail}}
      - {given: {location: beam-to-column, height: 38 m}, expect: {tall: fail}}
      - {given: {location: braced-beam, height: 38 m}, expect: {tall: fail}}
      - {given: {location: column-splice, height: 37.9 m}, expect: {tall: pass}}
      - given: {location: other, height: 50 m, crane_capacity: 100 kN}
        expect: {tall: not-applicable, crane: not-applicable}
      - {given: {location: column-splice, crane_capacity: 50 kN}, expect: {crane: fail}}
      - {given: {location: roof-truss, crane_capacity: 50 kN}, expect: {crane: fail}}
      - {given: {location: column-brace, crane_capacity: 50 kN}, expect: {crane: fail}}
      - {given: {location: crane-support, crane_capacity: 50 kN}, expect: {crane: fail}}
      - {given: {location: roof-truss, crane_capacity: 49 kN}, expect: {crane: pass}}
      - {given: {with_welds: true, dynamic: true}, expect: {moment_with_welds: fail, static: fail}}
      - {given: {with_welds: false, dynamic: false}, expect: {moment_with_welds: pass, static: pass}}
      - {given: {structure: bridge}, expect: {static: fail}}
      - {given: {location: other, with_welds: false}, expect: {static: not-applicable, permitted: manual}}
      - {given: {location: other, with_welds: false, dynamic: false}, expect: {permitted: not-applicable}}
      - given: {dynamic: false}
        expect: {tall: not-applicable, crane: not-applicable, moment_with_welds: not-applicable, permitted: manual}
