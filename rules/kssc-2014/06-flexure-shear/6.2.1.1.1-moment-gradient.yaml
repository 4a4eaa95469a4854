# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: moment_gradient
clause: 6.2.1.1.1(2)
title: {ko: 횡비틀림좌굴 보정계수, en: Moment gradient and reversal}
quantities:
  M_max: {name: {ko: 비지지구간의 최대모멘트, en: Largest moment in the unbraced length}, unit: N*mm, signed: true}
  M_A: {name: {ko: 1/4지점의 모멘트, en: Moment at the quarter point}, unit: N*mm, signed: true}
  M_B: {name: {ko: 중앙부의 모멘트, en: Moment at the middle}, unit: N*mm, signed: true}
  M_C: {name: {ko: 3/4지점의 모멘트, en: Moment at the three-quarter point}, unit: N*mm, signed: true}
  segment:
    name: {ko: C_b가 제한되는 비지지구간, en: Kind of segment with a limit on C_b}
    help:
      ko: cantilever는 자유단이 횡지지되지 않은 것이고, 나머지는 횡하중이 없는 2축대칭 부재의 단부모멘트이다.
      en: >-
        A cantilever has its free end unbraced. The others are end moments of a doubly symmetric member with no load
        between.
    choices: [cantilever, equal-moments, opposite-moments, one-moment]
  C_b_max: {name: {ko: 보정계수의 상한, en: Limit on the moment gradient factor}}
  C_b_diagram:
    name: {ko: 모멘트 분포로 구한 보정계수, en: Factor from the moment diagram}
    printed: C_b
    eq: 6.2.1.1.1-1
    value: 12.5*abs(M_max)/(2.5*abs(M_max) + 3*abs(M_A) + 4*abs(M_B) + 3*abs(M_C))
    guards:
      - require: M_max != 0 and abs(M_max) >= max(abs(M_A), abs(M_B), abs(M_C))
        else: refuse
        why:
          ko: M_max는 구간의 최대모멘트이므로 0이거나 M_A, M_B, M_C보다 작을 수 없다.
          en: M_max is the largest moment of the segment, and cannot be 0 or less than M_A, M_B or M_C.
  has_diagram:
    name: {ko: 모멘트 분포의 입력 여부, en: The moment diagram is given}
    type: flag
    value: given(M_max) or given(M_A) or given(M_B) or given(M_C)
  C_b:
    name: {ko: 횡비틀림좌굴 보정계수, en: Moment gradient factor}
    typical: [1, 2.3]
    shared: true
    max: 5 # the most that eq. 6.2.1.1.1-1 can give
    cases:
      - {when: has_diagram and given(segment), value: C_b_diagram, at_most: C_b_max, overrides: true}
      - {when: has_diagram, value: C_b_diagram}
      - default: 1.0
  M_ux_reverse:
    name: {ko: 비지지구간에서 부호가 반대인 최대모멘트, en: Largest moment of the opposite sign in the unbraced length}
    unit: N*mm
    shared: true
    signed: true
    demand: true
    default: 0
  sense_matters:
    name: {ko: 강도가 모멘트의 부호에 따라 다른지 여부, en: The strength depends on the sign of the moment}
    type: flag
    shared: true
    value: unequal_flanges or shape in ["T", "2L", "L"]
  reverses:
    name: {ko: 복곡률 여부, en: The moment changes sign}
    type: flag
    shared: true
    value: (sense_matters or given(M_ux_reverse)) and M_ux_reverse != 0
  top_compressed: {name: {ko: 상연이 압축인지 여부, en: The top is in compression}, type: flag, shared: true, value: M_ux >= 0}
tables:
  - by: [segment]
    gives: [C_b_max]
    rows:
      - [[cantilever, equal-moments], 1.0]
      - [opposite-moments, 2.27]
      - [one-moment, 1.67]
requirements:
  within_limit:
    name: {ko: 입력한 C_b는 구간의 상한 이하이다, en: C_b cannot exceed the limit for this segment}
    kind: input
    when: given(segment) and given(C_b)
    require: C_b <= C_b_max
  both_senses:
    name: {ko: 모멘트의 부호가 바뀌면 M_ux_reverse를 입력한다, en: 'Where the diagram changes sign, M_ux_reverse is given'}
    kind: scope
    when: has_diagram and sense_matters and min(M_max, M_A, M_B, M_C) < 0 < max(M_max, M_A, M_B, M_C)
    require: reverses
  largest_moment:
    name:
      ko: M_max가 M_ux보다 크다. M_max가 작용하는 단면도 따로 검토한다
      en: 'M_max exceeds M_ux, so the section where it acts needs a check of its own'
    kind: manual
    when: given(M_max) and M_ux != 0 and abs(M_max) > abs(M_ux)
  one_sense:
    name:
      ko: 비지지구간에서 모멘트의 부호가 바뀌지 않는다. 바뀌면 M_ux_reverse를 입력한다
      en: The moment keeps its sign along the unbraced length; if not, give M_ux_reverse
    kind: manual
    when: sense_matters and not reverses
examples:
  - source: computed from the text
    tolerance: 0.0001
    cases:
      - {given: {M_max: 100 kN*m, M_A: 75 kN*m, M_B: 100 kN*m, M_C: 75 kN*m}, expect: {C_b: 1.1364}}
      - {given: {M_max: -200 kN*m, M_A: -90 kN*m, M_B: -30 kN*m, M_C: -60 kN*m}, expect: {C_b: 2.3364}}
      - {given: {M_max: 100 kN*m, M_A: 0 kN*m, M_B: 0 kN*m, M_C: 0 kN*m}, expect: {C_b: 5}}
      - {given: {M_max: 100 kN*m, M_A: -102 kN*m, M_B: 50 kN*m, M_C: 25 kN*m}, expect: {C_b: refuse}}
      - {given: {M_max: 100 kN*m, M_A: 75 kN*m, M_B: -102 kN*m, M_C: 25 kN*m}, expect: {C_b: refuse}}
      - {given: {M_max: 100 kN*m, M_A: 75 kN*m, M_B: 50 kN*m, M_C: -102 kN*m}, expect: {C_b: refuse}}
      - {given: {M_max: 0 kN*m, M_A: 0 kN*m, M_B: 0 kN*m, M_C: 0 kN*m}, expect: {C_b: refuse}}
      - {given: {M_max: 100 kN*m}, expect: {C_b: incomplete}}
      - {given: {M_A: 100 kN*m}, expect: {C_b: incomplete}}
      - {given: {M_B: 100 kN*m}, expect: {C_b: incomplete}}
      - {given: {M_C: 100 kN*m}, expect: {C_b: incomplete}}
      - {given: {segment: cantilever, M_max: 100 kN*m, M_A: 75 kN*m, M_B: 50 kN*m, M_C: 25 kN*m}, expect: {C_b: 1}}
      - given: {segment: opposite-moments, M_max: 100 kN*m, M_A: 50 kN*m, M_B: 0 kN*m, M_C: -50 kN*m}
        expect: {C_b: 2.27}
      - {given: {segment: one-moment, M_max: 100 kN*m, M_A: 75 kN*m, M_B: 50 kN*m, M_C: 25 kN*m}, expect: {C_b: 1.6667}}
      - {given: {segment: equal-moments}, expect: {C_b: 1, C_b_max: 1, within_limit: not-applicable}}
      - {given: {C_b: 2}, expect: {within_limit: not-applicable}}
      - {given: {segment: one-moment, C_b: 1.67}, expect: {within_limit: pass}}
      - {given: {segment: one-moment, C_b: 1.7}, expect: {within_limit: refuse}}
  - source: read from the text; a positive moment compresses the top
    tolerance: 0.0001
    cases:
      - given: {section: H-400x200x8x13, M_ux: 0 kN*m}
        expect: {sense_matters: false, reverses: false, top_compressed: true, one_sense: not-applicable}
      - {given: {section: H-400x200x8x13, M_ux_reverse: 50 kN*m}, expect: {reverses: true}}
      - given: {shape: T, d: 150 mm, b_f: 200 mm, t_w: 10 mm, t_f: 16 mm, M_ux: -100 kN*m}
        expect: {top_compressed: false, reverses: false, one_sense: manual}
      - given: {shape: T, d: 150 mm, b_f: 200 mm, t_w: 10 mm, t_f: 16 mm, M_ux_reverse: -50 kN*m}
        expect: {reverses: true, one_sense: not-applicable}
      - given: {shape: BH, d: 900 mm, t_w: 8 mm, b_f_top: 400 mm, t_f_top: 25 mm, b_f_bot: 250 mm, t_f_bot: 16 mm}
        expect: {one_sense: manual}
      - {given: {section: L-100x100x10}, expect: {one_sense: manual}}
      - {given: {section: 2L-75x75x6}, expect: {one_sense: manual}}
  - source: read from the text
    given: {section: CT-200x200x8x13, M_ux: 30 kN*m, M_max: 30 kN*m, M_A: 15 kN*m, M_B: 5 kN*m}
    cases:
      - {given: {M_C: -28 kN*m}, expect: {both_senses: out-of-scope, largest_moment: not-applicable}}
      - {given: {M_C: -28 kN*m, M_ux_reverse: 28 kN*m}, expect: {both_senses: pass}}
      - {given: {M_C: 1 kN*m, M_ux: -20 kN*m}, expect: {both_senses: not-applicable, largest_moment: manual}}
  - source: read from the text
    cases:
      - {given: {M_max: -30 kN*m, M_ux: 20 kN*m}, expect: {largest_moment: manual}}
      - {given: {M_max: 30 kN*m, M_ux: -30 kN*m}, expect: {largest_moment: not-applicable}}
