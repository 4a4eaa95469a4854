# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: corrugated_moments
clause: "8.4.2.5.2"
title: {ko: 아치형 구조물의 휨모멘트, en: Moments in an arch}
quantities:
  D_h: corrugated_arch_shape.D_h
  D_v: corrugated_arch_shape.D_v
  gamma: corrugated_backfill.gamma
  H: {name: {ko: 검토대상 토피고, en: Cover at the stage checked}, unit: m, value: corrugated_backfill.cover}
  N_F:
    name: {ko: 흙과 구조물의 휨강성비, en: Flexibility number}
    value: corrugated_backfill.E_s*D_h**3/(E*corrugated_plate.I)
  K_m1:
    name: {ko: 정점부까지의 뒤채움에 대한 계수, en: Coefficient for fill up to the crown}
    cases:
      - {when: N_F <= 5000, value: 0.0046 - 0.0010*log10(N_F)}
      - {when: N_F > 5000, value: 0.0009, jump: 0.2%}
  K_m2:
    name: {ko: 정점부 위의 뒤채움에 대한 계수, en: Coefficient for fill above the crown}
    cases:
      - {when: N_F <= 5000, value: 0.018 - 0.004*log10(N_F)}
      - {when: N_F > 5000, value: 0.0032, jump: 0.2%}
  K_m3:
    name: {ko: 활하중에 대한 계수, en: Coefficient for live load}
    cases:
      - {when: N_F <= 100000, value: 0.120 - 0.018*log10(N_F)}
      - {when: N_F > 100000, value: 0.030}
  aspect:
    name: {ko: 단면의 형상비, en: Aspect of the section}
    value: D_v/(2*D_h)
    reading: {ko: D_v/2D_h는 D_v/(2 D_h)로 읽었다., en: D_v/2D_h is read as D_v/(2 D_h).}
  R_B:
    name: {ko: 단면형상에 따른 감소계수, en: Reduction for the shape}
    uncovered: true
    cases:
      - {when: 0.2 <= aspect <= 0.35, value: 0.67 + 0.87*(aspect - 0.2)}
      - {when: 0.35 < aspect <= 0.50, value: 0.80 + 1.33*(aspect - 0.35), jump: 0.1%}
      - {when: aspect > 0.50, value: D_v/D_h, jump: 0.1%}
  R_L:
    name: {ko: 활하중 휨모멘트의 감소계수, en: Reduction of the live load moment}
    value: (0.265 - 0.053*log10(N_F))/(H/D_h)**0.75
    at_most: 1.0
    erratum: {ko: 원문의 N_f는 N_F이다., en: The N_f of the text is N_F.}
    guards:
      - require: N_F < 100000
        else: out-of-scope
        why:
          ko: N_F가 100,000 이상이면 식의 활하중 휨모멘트가 0 이하가 되므로 정밀해석이 필요하다
          en: From N_F = 100,000 the formula gives no positive live load moment, so a refined analysis is needed
  M_1:
    name: {ko: 정점부까지의 뒤채움에 의한 휨모멘트, en: Moment from fill up to the crown}
    unit: kN*m/m
    value: K_m1*R_B*gamma*D_h**3
examples:
  - source: computed from the text, with D_v/(2 D_h) for D_v/2D_h
    tolerance: 0.0001
    given: {D_h: 8 m, gamma: 20 kN/m^3, corrugated_backfill.cover: 2 m}
    cases:
      - given: {D_v: 7 m, corrugated_backfill.E_s: 12 MPa, corrugated_plate.I: 16000 mm^4/mm}
        expect: {N_F: 1873.17, K_m1: 0.00132742, K_m2: 0.00490969, K_m3: 0.0610936, R_B: 0.916375, R_L: 0.258952,
                 M_1: 12.4561 kN*m/m}
      - given: {N_F: 5100, D_v: 3.2 m}
        expect: {K_m1: 0.0009, K_m2: 0.0032, K_m3: 0.0532637, R_B: 0.67, R_L: 0.193744}
      - given: {N_F: 98000, D_v: 5.7 m}
        expect: {K_m1: 0.0009, K_m2: 0.0032, K_m3: 0.0301579, R_B: 0.808313, R_L: 0.00131527}
      - {given: {D_v: 5 m}, expect: {R_B: 0.767875}}
      - {given: {D_v: 8.2 m}, expect: {R_B: 1.025}}
      - {given: {D_v: 12 m}, expect: {R_B: 1.5}}
      - {given: {N_F: 102000, D_v: 3.1 m}, expect: {K_m3: 0.03, R_L: out-of-scope, R_B: out-of-scope}}
      - {given: {N_F: 500, H: 0.3 m}, expect: {R_L: 1}}
