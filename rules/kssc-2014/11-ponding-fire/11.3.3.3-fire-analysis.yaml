# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: fire_analysis
clause: "11.3.3.3.2"
covers: ["11.3.3.3.1"]
title: {ko: 구조해석에 의한 내화성능 평가, en: Fire resistance by analysis}
quantities:
  R_u: {name: {ko: 화재 시 설계하중에 의한 부재력, en: Force in the member under the loads in fire}, unit: N, demand: true}
  R_n: {name: {ko: 요구내화시간의 온도에서의 공칭강도, en: Nominal strength at the temperature of the required time}, unit: N}
  M_u: {name: {ko: 화재 시 설계하중에 의한 모멘트, en: Moment under the loads in fire}, unit: N*mm, demand: true}
  M_n: {name: {ko: 요구내화시간의 온도에서의 공칭휨강도, en: Nominal moment at the temperature of the required time}, unit: N*mm}
  phi:
    name: {ko: R_n의 강도저항계수, en: Resistance factor on R_n}
    help: {ko: 같은 한계상태의 상온 값이다., en: It is that of the same limit state at room temperature.}
    max: 1
  phi_R_n: {clause: 11.3.3.3.2(2), when: given(R_u) or given(R_n), value: phi*R_n}
  phi_M_n:
    name: {ko: 화재 시 설계휨강도, en: Design flexural strength in fire}
    clause: 11.3.3.3.2(2)
    unit: N*mm
    when: given(M_u) or given(M_n)
    value: phi_b*M_n
requirements:
  force: {name: {ko: 화재 시 부재력, en: Force in fire}, clause: 11.3.3.3.2(6), when: given(R_u), require: R_u <= phi_R_n}
  moment: {name: {ko: 화재 시 휨, en: Bending in fire}, clause: 11.3.3.3.2(6), when: given(M_u), require: M_u <= phi_M_n}
  collapse:
    name:
      ko: 구조적 적합시간은 조합력을 포함한 부재력이 설계강도를 넘어 부재 또는 골조가 붕괴할 때까지의 시간이다
      en: >-
        The time provided ends when forces, alone or combined, exceed a design strength and a member or frame collapses
    kind: manual
    clause: "11.3.3.3.1"
  loads:
    name: {ko: 고정하중과 활하중 및 적설하중을 근거 있는 하중계수로 조합하였다, en: 'Dead, live and snow loads have justified factors'}
    kind: manual
    clause: 11.3.3.3.2(1)
  design_fire:
    name: {ko: 설계화재는 가연물과 환기 및 구획재료를 반영한다, en: 'The design fire reflects fuel, ventilation and the enclosure'}
    kind: manual
    clause: 11.3.3.3.2(3)
  temperatures:
    name: {ko: 부재 온도는 대류와 복사 및 전도를 반영한다, en: 'Temperatures allow for convection, radiation and conduction'}
    kind: manual
    clause: 11.3.3.3.2(4)
  hot_steel:
    name: {ko: 강재의 고온 특성은 검증된 값이다(KS D 0026), en: The properties of hot steel are verified ones (KS D 0026)}
    kind: manual
    clause: 11.3.3.3.2(5)
examples:
  - source: computed from the text
    cases:
      - given: {R_u: 600 kN, R_n: 1000 kN, phi: 0.75}
        expect: {phi_R_n: 750 kN, force: 0.8, phi_M_n: not-applicable, moment: not-applicable}
      - {given: {R_u: 760 kN, R_n: 1000 kN, phi: 0.75}, expect: {force: fail}}
      - given: {M_u: 135 kN*m, M_n: 200 kN*m}
        expect: {phi_M_n: 180 kN*m, moment: 0.75, phi_R_n: not-applicable, force: not-applicable}
      - {given: {M_u: 183 kN*m, M_n: 200 kN*m}, expect: {moment: fail}}
      - {given: {R_u: 600 kN, M_u: 135 kN*m}, expect: {phi_R_n: incomplete, phi_M_n: incomplete}}
