# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: concrete_bearing
clause: "9.1.8"
title: {ko: 주각부 및 콘크리트의 지압, en: Column bases and bearing on concrete}
quantities:
  A_1: {name: {ko: 베이스플레이트의 면적, en: Area of the base plate}, unit: mm^2}
  A_2:
    name: {ko: 베이스플레이트와 닮은꼴인 지지면의 최대면적, en: Largest area of the support that is similar to the plate}
    unit: mm^2
    default: A_1
  phi_c: {name: {ko: 콘크리트 지압의 강도저항계수, en: Resistance factor for bearing on concrete}, max: 1, value: 0.65}
  P_p:
    name: {ko: 콘크리트의 공칭지압강도, en: Nominal bearing strength of the concrete}
    unit: N
    guards:
      - require: A_2 >= A_1
        else: refuse
        why: {ko: 콘크리트 지지면이 판보다 작다., en: The concrete support is smaller than the plate.}
    cases:
      - {when: A_2 <= A_1, eq: 9.1.8-1, value: 0.85*f_ck*A_1}
      - when: A_2 > A_1
        eq: 9.1.8-2
        value: 0.85*f_ck*A_1*sqrt(A_2/A_1)
        at_most: 1.7*f_ck*A_1
        erratum: {ko: A_2의 정의에서 얇은꼴은 닮은꼴의 오기이다., en: The text defines A_2 as thin in shape; it is similar in shape.}
  phi_P_p: {name: {ko: 콘크리트의 설계지압강도, en: Design bearing strength of the concrete}, unit: N, value: phi_c*P_p}
examples:
  - source: computed from the text
    given: {f_ck: 24 MPa, A_1: 250000 mm^2}
    cases:
      - {expect: {P_p: 5100 kN, phi_P_p: 3315 kN}}
      - {given: {A_2: 255000 mm^2}, expect: {P_p: 5150.7 kN, phi_P_p: 3348 kN}}
      - {given: {A_2: 640000 mm^2}, expect: {P_p: 8160 kN, phi_P_p: 5304 kN}}
      - {given: {A_2: 1440000 mm^2}, expect: {P_p: 10200 kN, phi_P_p: 6630 kN}}
      - {given: {A_2: 240000 mm^2}, expect: {P_p: refuse}}
