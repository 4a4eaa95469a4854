# yaml-language-server: $schema=../../grammar/clause.schema.json
id: composite_truss_web
clause: 4.9.3.2
title: {ko: 합성트러스의 웨브재, en: Web member of a composite truss}
apply:
  pulled: {clause: tension, name: {ko: 인장, en: tension}, with: {P_u: P_ut}}
  pushed: {clause: compression, name: {ko: 압축, en: compression}, with: {P_u: P_uc}}
quantities:
  web_member:
    name: {ko: 웨브재의 종류, en: Kind of web member}
    help:
      ko: interior는 변형 와렌트러스의 내부 웨브재이며 압축을 받는다.
      en: An interior member is the added strut of a modified Warren truss.
    choices: [tension, compression, interior]
  theta:
    name: {ko: 웨브재와 현재가 이루는 각, en: Angle between the member and the chords}
    unit: deg
    max: 90
    typical: [30, 90]
  P_web:
    name: {ko: 해석으로 구한 웨브재의 계수축력, en: Factored force in the member from analysis}
    help: {ko: 부호 없이 크기를 입력한다., en: 'Give its size, with no sign.'}
    unit: N
    min: 0
    demand: true
  R_u: {name: {ko: 트러스의 계수반력, en: Factored reaction of the truss}, unit: N}
  P_chord: {name: {ko: 합성거동 시 하현재의 계수축력, en: Factored force in the bottom chord when composite}, unit: N}
  w_L:
    name: {ko: 등분포활하중, en: Uniform live load}
    help:
      ko: 하중계수를 곱하지 않은 값이다. 등분포가 아니면 경간의 절반에 실린 계수활하중으로 V_c_min을 구해 입력한다.
      en: Unfactored. If the load is not uniform, give V_c_min from the factored live load on half the span.
    unit: kN/m
    typical: [3, 30]
  span: {name: {ko: 트러스의 설계길이, en: Span of the truss}, printed: L, unit: mm, typical: [8000, 25000]}
  V_min: {name: {ko: 최소 수직전단력, en: Least vertical shear}, clause: 4.9.3.2(3), unit: N, value: 0.25*R_u}
  P_min: {name: {ko: 최소 전단력에 의한 축력, en: Force from the least shear}, unit: N, value: V_min/sin(theta)}
  may_reverse:
    name: {ko: 최소 전단력으로 설계되는 인장재인지 여부, en: The least shear governs a tension member}
    type: flag
    value: web_member == "tension" and P_web <= P_min
  V_c_min:
    name: {ko: 응력반전을 일으키는 전단력, en: Shear that reverses the force}
    unit: N
    eq: 4.9-7
    when: may_reverse
    value: 1.6*w_L*span/8
    erratum: {ko: 원문의 단위(kN/m와 mm)로는 결과가 kN이 아니라 N이다., en: 'With kN/m and mm as printed, the result is in N, not kN.'}
  P_ut:
    name: {ko: 소요인장강도, en: Required tensile strength}
    unit: N
    when: web_member == "tension"
    value: max(P_web, P_min)
  P_uc:
    name: {ko: 소요압축강도, en: Required compressive strength}
    unit: N
    when: web_member != "tension" or may_reverse
    cases:
      - {when: web_member == "tension", value: V_c_min/sin(theta)}
      - {when: web_member == "compression", value: 'max(P_web, P_min)'}
      - when: web_member == "interior"
        value: max(P_web + 0.02*P_chord, P_min)
        reading:
          ko: 반력의 25%인 최소 전단력은 내부 웨브재에도 적용하였다.
          en: The least shear, 25% of the reaction, is applied to interior members too.
includes:
  - truss_general.floor
  - {use: pulled, when: web_member == "tension"}
  - {use: pushed, when: web_member != "tension" or may_reverse}
check:
  results:
    - V_min
    - V_c_min
    - P_ut
    - P_uc
  job: {section: P-76.3x4, grade: SNT275E, L: 1.2 m, connected: all, web_member: tension, theta: 45 deg, P_web: 50 kN,
        R_u: 200 kN, w_L: 9 kN/m, span: 15 m}
examples:
  - source: computed from the text
    given: {section: P-76.3x4, grade: SNT275E, L: 1.2 m, connected: all, theta: 50 deg, R_u: 200 kN,
            web_member: tension, w_L: 9 kN/m, span: 15 m}
    cases:
      - given: {P_web: 64 kN}
        expect: {V_min: 50 kN, P_ut: 65.2704 kN, V_c_min: 27 kN, P_uc: 35.246 kN, ratio: 0.310907, verdict: pass}
      - {given: {P_web: 67 kN}, expect: {P_ut: 67 kN, V_c_min: not-applicable, P_uc: not-applicable, verdict: pass}}
      - {given: {P_web: 214 kN}, expect: {ratio: 1.01936, verdict: fail}}
      - {given: {P_web: 64 kN, L: 5.5 m}, expect: {ratio: 1.16381, verdict: fail}}
      - {given: {P_web: 64 kN, V_c_min: 60 kN}, expect: {P_uc: 78.3244 kN, ratio: 0.421131}}
      - {given: {P_web: 64 kN, structure: bridge}, expect: {verdict: out-of-scope}}
  - source: computed from the text
    given: {section: P-76.3x4, grade: SNT275E, L: 1.2 m, theta: 50 deg, R_u: 200 kN}
    cases:
      - given: {web_member: compression, P_web: 40 kN}
        expect: {P_uc: 65.2704 kN, P_ut: not-applicable, V_c_min: not-applicable, verdict: pass}
      - {given: {web_member: compression, P_web: 190 kN}, expect: {P_uc: 190 kN, ratio: 1.02158, verdict: fail}}
      - given: {web_member: interior, P_web: 60 kN, P_chord: 900 kN}
        expect: {P_uc: 78 kN, ratio: 0.419386, verdict: pass}
  - source: computed from the text, with the least shear applied to an interior member too
    cases:
      - given: {web_member: interior, theta: 90 deg, R_u: 200 kN, P_web: 20 kN, P_chord: 900 kN}
        expect: {P_uc: 50 kN}
