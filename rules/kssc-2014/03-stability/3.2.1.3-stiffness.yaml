# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: reduced_stiffness
clause: "3.2.1.3"
title: {ko: 강성 조정, en: Adjustments to stiffness}
quantities:
  P_r: {name: {ko: 소요압축강도, en: Required compressive strength}, unit: N, min: 0}
  P_y: F_y*A_g
  extra_notional_load:
    name: {ko: τ_b 대신 추가 가상하중을 적용했는지 여부, en: An extra notional load is applied in place of tau_b}
    type: flag
    default: false
  N_i_extra:
    name: {ko: τ_b를 대신하는 추가 가상하중, en: Extra notional load in place of tau_b}
    unit: N
    min: 0
    when: extra_notional_load
    value: 0.001*Y_i
  tau_b:
    name: {ko: 강성저감계수, en: Stiffness reduction for inelasticity}
    max: 1
    cases:
      - {when: P_r/P_y <= 0.5, eq: 3.2.1.3-1, value: 1.0, overrides: true}
      - {when: extra_notional_load, value: 1.0}
      - eq: 3.2.1.3-2
        value: 4*(P_r/P_y)*(1 - P_r/P_y)
        guards:
          - require: P_r < P_y
            else: fail
            why: {ko: 압축력이 축항복강도에 이르러 휨강성이 없다, en: 'The compression reaches the yield load, and no stiffness is left'}
  stiffness_factor: {name: {ko: 모든 강성에 곱하는 계수, en: Factor on every stiffness}, value: 0.8}
  flexural_factor:
    name: {ko: 휨강성에 곱하는 계수, en: Factor on flexural stiffness}
    value: stiffness_factor*tau_b
    erratum:
      ko: (2)의 끝 문장은 EI에 τ_b만 곱한다. (1)과 식 (3.5.2.1-3)에 따라 0.8τ_b를 곱한다.
      en: The last line of (2) gives EI the factor tau_b alone; by (1) and eq. 3.5.2.1-3 it is 0.8 tau_b.
examples:
  - source: computed from the text, with the 0.8 of (1) on flexural stiffness too
    tolerance: 0.0001
    given: {F_y: 315 MPa, A_g: 11980 mm^2}
    cases:
      - {expect: {P_y: 3773.7 kN, stiffness_factor: 0.8}}
      - {given: {P_r: 1800 kN}, expect: {tau_b: 1, flexural_factor: 0.8}}
      - {given: {P_r: 1960 kN}, expect: {tau_b: 0.998497, flexural_factor: 0.798798}}
      - {given: {P_r: 3000 kN}, expect: {tau_b: 0.651957, flexural_factor: 0.521566}}
      - {given: {P_r: 3000 kN, extra_notional_load: true, Y_i: 6000 kN}, expect: {tau_b: 1, N_i_extra: 6 kN}}
      - {given: {P_r: 3800 kN}, expect: {tau_b: fail}}
