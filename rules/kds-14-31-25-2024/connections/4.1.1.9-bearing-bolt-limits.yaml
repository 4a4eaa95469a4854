# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: bearing_bolt_limits
renumber: {9.1.1.9: 4.1.1.9}
# Fully pretensioned bolts now serve too, except in a bridge and beside the welds of a moment connection.
title: {ko: 지압접합의 제한, en: Limits on bearing-type joints}
reword: {이 위치에 지압접합을: 이 위치에 밀착조임을, may be bearing-type: may be snug-tight}
quantities:
  pretensioned:
    name: {ko: 지압접합의 볼트를 전인장조임하는지 여부, en: The bolts of the bearing-type joint are fully pretensioned}
    type: flag
    default: false
  dynamic:
    name: {ko: 충격이나 하중의 반전 등 동적 하중을 받는지 여부, en: 'It carries impact, reversing or other dynamic load'}
requirements:
  tall:
    when: given(location) and location in ["column-splice", "beam-to-column", "braced-beam"] and not pretensioned
  crane:
    when: >-
      given(location) and location in ["column-splice", "roof-truss", "column-brace", "crane-support"]
      and not pretensioned
  static:
    name:
      ko: 교량에는 지압접합을, 동적 하중에는 밀착조임을 쓰지 않는다
      en: No bearing-type joint in a bridge, and no snug-tight one under dynamic load
    require: structure != "bridge" and (pretensioned or not dynamic)
  high_strength:
    name: {ko: 전인장조임에는 고장력볼트를 쓴다, en: Pretensioned bolts are high-strength}
    kind: input
    when: pretensioned
    require: not bolt_use.ordinary
  permitted:
    when: not (given(with_welds) and (pretensioned or (given(location) and given(dynamic))))
examples:
  - source: computed from the text
    given: {location: column-splice, height: 38 m, crane_capacity: 50 kN, dynamic: true, with_welds: true,
            bolt_grade: F10T}
    cases:
      - {given: {pretensioned: false}, expect: {tall: fail, crane: fail, static: fail, moment_with_welds: fail}}
      - given: {height: 37.5 m, crane_capacity: 49 kN, dynamic: false}
        expect: {tall: pass, crane: pass, static: pass}
      - given: {pretensioned: true}
        expect: {tall: not-applicable, crane: not-applicable, static: pass, moment_with_welds: fail,
                 high_strength: pass}
      - {given: {pretensioned: true, dynamic: false, structure: bridge}, expect: {static: fail}}
      - {given: {pretensioned: true, bolt_grade: "4.6"}, expect: {high_strength: refuse}}
  - source: computed from the text
    given: {with_welds: false}
    cases:
      - {given: {pretensioned: true}, expect: {permitted: not-applicable}}
      - {given: {location: other}, expect: {permitted: manual}}
      - {given: {location: other, dynamic: false}, expect: {permitted: not-applicable}}
