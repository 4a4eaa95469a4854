# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: adjusted_brace_strength
clause: 4.9.1.4
title: {ko: 조정가새강도, en: Adjusted brace strength}
quantities:
  P_ysc: steel_core.P_ysc
  beta:
    name: {ko: 압축강도보정계수, en: Adjustment for strength in compression}
    help:
      ko: 설계층간변위의 2.0배까지 측정한 최대압축력 대 최대인장력의 비로, 두 실험 가운데 큰 값이다.
      en: Greatest compression over greatest tension, up to 2.0 times the design drift; the larger of the two tests.
    min: 1
    typical: [1, 1.3]
  omega:
    name: {ko: 변형경화보정계수, en: Adjustment for strain hardening}
    help:
      ko: 같은 범위의 최대인장력 대 코아 항복강도의 비로, 두 실험 가운데 큰 값이다. 강종이 다르면 실제 강재의 쿠폰시험으로 정한다.
      en: >-
        Greatest tension in that range over the core's yield strength; the larger of the two tests. If their steel
        differs, it rests on coupons of the steel to be used.
    min: 1
    typical: [1.1, 1.6]
    erratum:
      ko: 원문은 힘을 응력 F_ysc로 나눈다. 실험체의 P_ysc로 나눈다.
      en: The text divides a force by the stress F_ysc; the specimen's P_ysc is meant.
  coupon_tested:
    name: {ko: F_ysc가 쿠폰인장시험의 값인지 여부, en: F_ysc was measured on coupons}
    type: flag
    default: false
  T_adjusted:
    name: {ko: 조정가새 인장강도, en: Adjusted brace strength in tension}
    unit: N
    cases:
      - {when: coupon_tested, value: omega*P_ysc}
      - {value: omega*R_y*P_ysc}
  C_adjusted: {name: {ko: 조정가새 압축강도, en: Adjusted brace strength in compression}, unit: N, value: beta*T_adjusted}
requirements:
  measured:
    name: {ko: coupon_tested는 측정한 F_ysc와 함께 입력한다, en: coupon_tested needs the measured F_ysc}
    kind: input
    when: coupon_tested
    require: given(steel_core.F_ysc)
  symmetry:
    name: {ko: 인증실험의 최대압축력 대 최대인장력의 비, en: Ratio of compression to tension in the qualifying tests}
    kind: detailing
    clause: C.3.8(4)
    when: given(beta)
    require: beta <= 1.3
  plausible:
    name: {ko: 조정가새 강도는 코아의 항복강도보다 작을 수 없다, en: The adjusted strength cannot be less than the core's yield strength}
    kind: input
    require: C_adjusted >= P_ysc
examples:
  - source: computed from the text
    given: {grade: SN275B, t: 25 mm, A_sc: 5000 mm^2, beta: 1.1, omega: 1.4}
    cases:
      - {expect: {T_adjusted: 2117.5 kN, C_adjusted: 2329.25 kN}}
      - given: {F_ysc: 300 MPa, coupon_tested: true}
        expect: {T_adjusted: 2100 kN, C_adjusted: 2310 kN, measured: pass}
      - {given: {coupon_tested: true}, expect: {measured: refuse}}
      - {given: {beta: 1.3}, expect: {symmetry: pass}}
      - {given: {beta: 1.32}, expect: {symmetry: fail}}
      - {given: {C_adjusted: 1390 kN}, expect: {plausible: pass}}
      - {given: {C_adjusted: 1360 kN}, expect: {plausible: refuse}}
