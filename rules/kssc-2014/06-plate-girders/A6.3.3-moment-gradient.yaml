# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_moment_gradient
clause: A6.3.3
title: {ko: 휨모멘트 수정계수, en: Moment gradient factor from the moments}
quantities:
  M_brace_2:
    name: {ko: 양단 브레이싱점에서 플랜지를 압축하는 모멘트 중 큰 값, en: Greater moment that compresses the flange at the two braces}
    unit: kN*m
    printed: M_2
    min: 0
    typical: [1000, 8000]
    help:
      ko: 양단 모두 압축이 아니면 0이다. M_brace_2, M_brace_0, M_mid를 모두 생략하면 C_b는 1이다.
      en: It is 0 if neither end is compressed. Without M_brace_2, M_brace_0 and M_mid, C_b is 1.
  M_brace_0:
    name: {ko: 반대쪽 브레이싱점의 모멘트, en: Moment at the other brace}
    unit: kN*m
    printed: M_0
    signed: true
    typical: [500, 5000]
    help:
      ko: 검토하는 플랜지를 압축하면 양이다. 계수하중 포락선에서 압축이 최대(없으면 인장이 최소)인 값이다.
      en: >-
        Positive if it compresses the flange being checked. Take the most compression in the factored envelope, or
        else the least tension.
  M_mid:
    name: {ko: 비지지길이 중앙의 모멘트, en: Moment at the middle of the unbraced length}
    unit: kN*m
    signed: true
    typical: [1000, 6000]
    help:
      ko: 검토하는 플랜지를 압축하면 양이다. 계수하중 포락선에서 압축이 최대(없으면 인장이 최소)인 값이다.
      en: >-
        Positive if it compresses the flange being checked. Take the most compression in the factored envelope, or
        else the least tension.
  M_2: M_brace_2
  M_0: M_brace_0
  M_1:
    name: {ko: 반대쪽 브레이싱점의 등가 모멘트, en: Equivalent moment at the other brace}
    unit: kN*m
    signed: true
    cases:
      - when: M_mid <= (M_0 + M_2)/2
        eq: A6.3.3-11
        value: M_0
        reading:
          ko: 중앙의 값이 양단의 평균 이하이면 오목한 분포로 본다.
          en: The diagram counts as concave when its middle value is no more than the mean of its ends.
      - {eq: A6.3.3-12, value: 2*M_mid - M_2}
  C_b:
    name: {ko: 휨모멘트 수정계수, en: Moment gradient factor}
    max: 2.3
    typical: [1, 2.3]
    cases:
      - {when: given(girder_stress_gradient.C_b), value: girder_stress_gradient.C_b, overrides: true}
      - {when: not (given(M_brace_2) or given(M_brace_0) or given(M_mid)), value: 1.0, overrides: true}
      - when: girder_stress_gradient.unbraced_cantilever or M_2 == 0 or M_mid > M_2
        eq: A6.3.3-6
        value: 1.0
      - {eq: A6.3.3-7, value: 1.75 - 1.05*M_1/M_2 + 0.3*(M_1/M_2)**2, at_most: 2.3}
    guards:
      - require: not given(M_brace_0) or M_0 <= M_2
        else: refuse
        why: {ko: M_brace_2는 양단의 모멘트 중 큰 값이어야 한다., en: M_brace_2 must be the greater of the moments at the braces.}
  reversed:
    name: {ko: 플랜지의 인장을 C_b에 반영한다, en: C_b counts on tension in the flange}
    type: flag
    value: >-
      given(M_brace_0) and given(M_mid) and not given(girder_stress_gradient.C_b)
      and C_b > 1 and min(M_brace_0, M_mid) < 0
requirements:
  largest_checked:
    name:
      ko: M_D1, M_D2, M_LL은 비지지길이 안의 최댓값이므로 M_brace_2와 M_mid는 검토하는 모멘트보다 클 수 없다
      en: >-
        M_D1, M_D2 and M_LL are the largest in the unbraced length, so M_brace_2 and M_mid cannot exceed the moment
        being checked
    kind: input
    clause: 6.3.1.1.6
    when: given(M_brace_2) and given(M_mid) and not girder_unbraced_length.stepped
    require: max(M_brace_2, M_mid) <= 1.02*girder_moments.M_u
    reading: {ko: 반올림 오차로 2%를 허용한다., en: 2% is allowed for rounding.}
  hogging_sign:
    name:
      ko: >-
        M_brace_0와 M_mid는 하부플랜지를 압축하면 양이다. 실제로 중앙의 인장이 가장 크면 C_b를 직접 입력한다
      en: >-
        M_brace_0 and M_mid are positive where they compress the bottom flange; if its tension truly peaks near
        the middle, give C_b instead
    kind: input
    when: reversed and not girder_stresses.top_compressed
    require: M_brace_0 > 0 or M_mid > M_brace_0
  reversal:
    name:
      ko: 음의 M_brace_0 또는 M_mid는 검토하는 플랜지의 인장으로 보아 C_b를 높였다. 부호를 확인한다
      en: A negative M_brace_0 or M_mid has raised C_b as tension in the flange being checked; confirm the sign
    kind: manual
    when: reversed
examples:
  - source: computed from the text
    cases:
      - {expect: {C_b: 1}}
      - {given: {M_brace_2: 4000 kN*m, M_brace_0: 2000 kN*m, M_mid: 2600 kN*m}, expect: {M_1: 2000 kN*m, C_b: 1.3}}
      - {given: {M_brace_2: 4000 kN*m, M_brace_0: 2000 kN*m, M_mid: 2960 kN*m}, expect: {M_1: 2000 kN*m, C_b: 1.3}}
      - {given: {M_brace_2: 4000 kN*m, M_brace_0: 2000 kN*m, M_mid: 3040 kN*m}, expect: {M_1: 2080 kN*m, C_b: 1.2851}}
      - {given: {M_brace_2: 4000 kN*m, M_brace_0: -1200 kN*m, M_mid: 2200 kN*m}, expect: {M_1: 400 kN*m, C_b: 1.648}}
      - {given: {M_brace_2: 4000 kN*m, M_brace_0: -4000 kN*m, M_mid: 0 kN*m}, expect: {M_1: -4000 kN*m, C_b: 2.3}}
      - {given: {M_brace_2: 4000 kN*m, M_brace_0: 2000 kN*m, M_mid: 3960 kN*m}, expect: {M_1: 3920 kN*m, C_b: 1.0091}}
      - {given: {M_brace_2: 4000 kN*m, M_brace_0: 2000 kN*m, M_mid: 4080 kN*m}, expect: {C_b: 1}}
      - {given: {M_brace_2: 0 kN*m, M_brace_0: -1000 kN*m, M_mid: -400 kN*m}, expect: {C_b: 1}}
      - given: {M_brace_2: 4000 kN*m, M_brace_0: 0 kN*m, M_mid: 2000 kN*m,
                girder_stress_gradient.unbraced_cantilever: true}
        expect: {C_b: 1}
      - {given: {M_brace_2: 4000 kN*m, M_brace_0: 4080 kN*m, M_mid: 3000 kN*m}, expect: {C_b: refuse}}
      - {given: {M_brace_2: 2000 kN*m}, expect: {C_b: incomplete}}
      - {given: {M_brace_0: 2000 kN*m}, expect: {C_b: incomplete}}
      - {given: {M_mid: 2000 kN*m}, expect: {C_b: incomplete}}
      - {given: {girder_stress_gradient.C_b: 1.4}, expect: {C_b: 1.4}}
  - source: read from the text; the diagram against the moment being checked
    given: {girder_moments.M_u: 4000 kN*m, girder_stresses.top_compressed: false}
    cases:
      - {expect: {largest_checked: not-applicable, reversal: not-applicable}}
      - given: {M_brace_2: 4060 kN*m, M_brace_0: 2000 kN*m, M_mid: 3000 kN*m}
        expect: {largest_checked: pass, hogging_sign: not-applicable, reversal: not-applicable}
      - given: {M_brace_2: 4100 kN*m, M_brace_0: 2000 kN*m, M_mid: 3000 kN*m}
        expect: {largest_checked: refuse}
      - given: {M_brace_2: 3000 kN*m, M_brace_0: 2000 kN*m, M_mid: 4100 kN*m}
        expect: {largest_checked: refuse}
      - given: {M_brace_2: 4100 kN*m, M_brace_0: 2000 kN*m, M_mid: 3000 kN*m,
                girder_unbraced_length.section_changes: true}
        expect: {largest_checked: not-applicable}
      - given: {M_brace_2: 4000 kN*m, M_brace_0: -2000 kN*m, M_mid: -3000 kN*m}
        expect: {hogging_sign: refuse}
      - given: {M_brace_2: 4000 kN*m, M_brace_0: 0 kN*m, M_mid: -2000 kN*m}
        expect: {hogging_sign: refuse}
      - given: {M_brace_2: 4000 kN*m, M_brace_0: -2000 kN*m, M_mid: -400 kN*m}
        expect: {hogging_sign: pass, reversal: manual}
      - given: {M_brace_2: 4000 kN*m, M_brace_0: 2000 kN*m, M_mid: -1000 kN*m}
        expect: {hogging_sign: pass, reversal: manual}
      - given: {M_brace_2: 0 kN*m, M_brace_0: -2000 kN*m, M_mid: -3000 kN*m}
        expect: {hogging_sign: not-applicable}
      - given: {M_brace_2: 4000 kN*m, M_brace_0: -2000 kN*m, M_mid: -3000 kN*m,
                girder_stress_gradient.C_b: 1.2}
        expect: {hogging_sign: not-applicable}
      - given: {M_brace_2: 4000 kN*m, M_brace_0: -2000 kN*m, M_mid: -3000 kN*m,
                girder_stresses.top_compressed: true}
        expect: {hogging_sign: not-applicable, reversal: manual}
