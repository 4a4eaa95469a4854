# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_stress_gradient
clause: 6.3.1.8.2(3)
title: {ko: 플랜지 응력에 의한 모멘트 보정계수, en: Moment gradient factor from the flange stresses}
quantities:
  f_2:
    name: {ko: 양단 브레이싱점의 플랜지 압축응력 중 큰 값, en: Greater compressive stress of the flange at the two braces}
    unit: MPa
    min: 0
    typical: [100, 300]
    help:
      ko: 양단 모두 압축이 아니면 0이다. f_2, f_0, f_mid를 모두 생략하면 C_b는 1이다.
      en: It is 0 if neither end is compressed. Without f_2, f_0 and f_mid, C_b is 1.
  f_0:
    name: {ko: 반대쪽 브레이싱점의 플랜지 응력, en: Stress of the flange at the other brace}
    unit: MPa
    signed: true
    typical: [20, 200]
    help:
      ko: 압축이 양이다. 계수하중 포락선의 최대 압축응력, 압축이 없으면 최소 인장응력이다.
      en: Compression is positive. Take the most compression in the factored envelope, or else the least tension.
  f_mid:
    name: {ko: 비지지길이 중앙의 플랜지 응력, en: Stress of the flange at the middle of the unbraced length}
    unit: MPa
    signed: true
    typical: [50, 250]
    help:
      ko: 압축이 양이다. 계수하중 포락선의 최대 압축응력, 압축이 없으면 최소 인장응력이다.
      en: Compression is positive. Take the most compression in the factored envelope, or else the least tension.
  unbraced_cantilever: {name: {ko: 브레이싱이 없는 캔틸레버, en: The length is an unbraced cantilever}, type: flag, default: false}
  f_1:
    name: {ko: 반대쪽 브레이싱점의 등가 응력, en: Equivalent stress at the other brace}
    unit: MPa
    signed: true
    cases:
      - when: f_mid <= (f_0 + f_2)/2
        eq: 6.3.1.8.2-15
        value: f_0
        reading:
          ko: 중앙의 값이 양단의 평균 이하이면 오목한 분포로 본다.
          en: The diagram counts as concave when its middle value is no more than the mean of its ends.
      - {eq: 6.3.1.8.2-16, value: 2*f_mid - f_2}
  C_b:
    name: {ko: 모멘트 보정계수, en: Moment gradient factor}
    max: 2.3
    typical: [1, 2.3]
    cases:
      - {when: not (given(f_2) or given(f_0) or given(f_mid)), default: 1.0, overrides: true}
      - when: unbraced_cantilever or f_2 == 0 or f_mid > f_2
        eq: 6.3.1.8.2-11
        value: 1.0
      - {eq: 6.3.1.8.2-12, value: 1.75 - 1.05*f_1/f_2 + 0.3*(f_1/f_2)**2, at_most: 2.3}
    guards:
      - require: not given(f_0) or f_0 <= f_2
        else: refuse
        why: {ko: f_2는 양단의 압축응력 중 큰 값이어야 한다., en: f_2 must be the greater of the stresses at the braces.}
  reversed:
    name: {ko: 플랜지의 인장을 C_b에 반영한다, en: C_b counts on tension in the flange}
    type: flag
    value: given(f_0) and given(f_mid) and not given(C_b) and C_b > 1 and min(f_0, f_mid) < 0
requirements:
  largest_checked:
    name:
      ko: M_D1, M_D2, M_LL은 비지지길이 안의 최댓값이므로 f_2와 f_mid는 검토하는 응력보다 클 수 없다
      en: >-
        M_D1, M_D2 and M_LL are the largest in the unbraced length, so f_2 and f_mid cannot exceed the stress
        being checked
    kind: input
    clause: 6.3.1.1.6
    when: given(f_2) and given(f_mid) and not girder_unbraced_length.stepped
    require: max(f_2, f_mid) <= 1.02*girder_stresses.f_c
    reading: {ko: 반올림 오차로 2%를 허용한다., en: 2% is allowed for rounding.}
  hogging_sign:
    name:
      ko: >-
        f_0와 f_mid는 하부플랜지를 압축하면 양이다. 실제로 중앙의 인장이 가장 크면 C_b를 직접 입력한다
      en: >-
        f_0 and f_mid are positive where they compress the bottom flange; if its tension truly peaks near
        the middle, give C_b instead
    kind: input
    when: reversed and not girder_stresses.top_compressed
    require: f_0 > 0 or f_mid > f_0
  reversal:
    name:
      ko: 음의 f_0 또는 f_mid는 검토하는 플랜지의 인장으로 보아 C_b를 높였다. 부호를 확인한다
      en: A negative f_0 or f_mid has raised C_b as tension in the flange being checked; confirm the sign
    kind: manual
    when: reversed
examples:
  - source: computed from the text
    cases:
      - {expect: {C_b: 1}}
      - {given: {f_2: 200 MPa, f_0: 100 MPa, f_mid: 130 MPa}, expect: {f_1: 100 MPa, C_b: 1.3}}
      - {given: {f_2: 200 MPa, f_0: 100 MPa, f_mid: 148 MPa}, expect: {f_1: 100 MPa, C_b: 1.3}}
      - {given: {f_2: 200 MPa, f_0: 100 MPa, f_mid: 152 MPa}, expect: {f_1: 104 MPa, C_b: 1.2851}}
      - {given: {f_2: 200 MPa, f_0: -60 MPa, f_mid: 110 MPa}, expect: {f_1: 20 MPa, C_b: 1.648}}
      - {given: {f_2: 200 MPa, f_0: -200 MPa, f_mid: 0 MPa}, expect: {f_1: -200 MPa, C_b: 2.3}}
      - {given: {f_2: 200 MPa, f_0: 100 MPa, f_mid: 198 MPa}, expect: {f_1: 196 MPa, C_b: 1.0091}}
      - {given: {f_2: 200 MPa, f_0: 100 MPa, f_mid: 204 MPa}, expect: {C_b: 1}}
      - {given: {f_2: 0 MPa, f_0: -50 MPa, f_mid: -20 MPa}, expect: {C_b: 1}}
      - {given: {f_2: 200 MPa, f_0: 0 MPa, f_mid: 100 MPa, unbraced_cantilever: true}, expect: {C_b: 1}}
      - {given: {f_2: 200 MPa, f_0: 204 MPa, f_mid: 150 MPa}, expect: {C_b: refuse}}
      - {given: {f_2: 100 MPa}, expect: {C_b: incomplete}}
      - {given: {f_0: 100 MPa}, expect: {C_b: incomplete}}
      - {given: {f_mid: 100 MPa}, expect: {C_b: incomplete}}
  - source: read from the text; the diagram against the stress being checked
    given: {girder_stresses.f_c: 200 MPa, girder_stresses.top_compressed: false}
    cases:
      - {expect: {largest_checked: not-applicable, reversal: not-applicable}}
      - given: {f_2: 203 MPa, f_0: 100 MPa, f_mid: 150 MPa}
        expect: {largest_checked: pass, hogging_sign: not-applicable, reversal: not-applicable}
      - given: {f_2: 205 MPa, f_0: 100 MPa, f_mid: 150 MPa}
        expect: {largest_checked: refuse}
      - given: {f_2: 150 MPa, f_0: 100 MPa, f_mid: 205 MPa}
        expect: {largest_checked: refuse}
      - given: {f_2: 205 MPa, f_0: 100 MPa, f_mid: 150 MPa,
                girder_unbraced_length.section_changes: true}
        expect: {largest_checked: not-applicable}
      - given: {f_2: 200 MPa, f_0: -100 MPa, f_mid: -150 MPa}
        expect: {hogging_sign: refuse}
      - given: {f_2: 200 MPa, f_0: 0 MPa, f_mid: -100 MPa}
        expect: {hogging_sign: refuse}
      - given: {f_2: 200 MPa, f_0: -100 MPa, f_mid: -20 MPa}
        expect: {hogging_sign: pass, reversal: manual}
      - given: {f_2: 200 MPa, f_0: 100 MPa, f_mid: -50 MPa}
        expect: {hogging_sign: pass, reversal: manual}
      - given: {f_2: 0 MPa, f_0: -100 MPa, f_mid: -150 MPa}
        expect: {hogging_sign: not-applicable}
      - given: {f_2: 200 MPa, f_0: -100 MPa, f_mid: -150 MPa,
                C_b: 1.2}
        expect: {hogging_sign: not-applicable}
      - given: {f_2: 200 MPa, f_0: -100 MPa, f_mid: -150 MPa,
                girder_stresses.top_compressed: true}
        expect: {hogging_sign: not-applicable, reversal: manual}
