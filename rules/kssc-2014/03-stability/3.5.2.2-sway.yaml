# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: sway
clause: "3.5.2.2"
title: {ko: P-Δ 효과에 대한 증폭계수 B_2, en: Amplifier B_2 for sway}
quantities:
  P_story:
    name: {ko: 층이 지지하는 전체 수직하중, en: Total vertical load on the storey}
    help: {ko: 또는 B_2를 입력한다., en: Or give B_2.}
    unit: N
    shared: true
  P_mf:
    name: {ko: 모멘트골조의 기둥이 받는 수직하중, en: Vertical load on the storey's moment-frame columns}
    help: {ko: 가새골조는 0이다., en: It is 0 in a braced frame.}
    unit: N
    min: 0
  H_story: {name: {ko: Δ_H를 일으키는 층전단력, en: Storey shear that causes Delta_H}, unit: N}
  L_story: {name: {ko: 층고, en: Storey height}, unit: mm, shared: true}
  Delta_H: {name: {ko: 횡하중에 의한 1차 층간변위, en: First-order storey drift under lateral load}, unit: mm}
  H: H_story
  L: L_story
  R_M:
    name: {ko: P-δ 효과를 반영하는 계수, en: Factor for member curvature in sway}
    value: 1 - 0.15*(P_mf/P_story)
    erratum: {ko: 원문의 P_stroy는 P_story이다., en: The text has P_stroy for P_story.}
    guards:
      - require: P_mf <= P_story
        else: refuse
        why: {ko: P_mf는 P_story의 일부이므로 그보다 클 수 없다., en: 'P_mf is a part of P_story, and cannot exceed it.'}
  P_e_story:
    name: {ko: 층의 탄성좌굴강도, en: Elastic sway buckling load of the storey}
    unit: N
    eq: 3.5.2.2-2
    value: R_M*H*L/Delta_H
  B_2:
    name: {ko: P-Δ 증폭계수, en: Sway amplifier}
    shared: true
    min: 1
    eq: 3.5.2.2-1
    value: 1/(1 - P_story/P_e_story)
    at_least: 1
    guards:
      - require: P_story < P_e_story
        else: fail
        why: {ko: 층의 수직하중이 탄성좌굴강도에 이르러 불안정하다, en: 'The storey is unstable: its load reaches the sway buckling load'}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {P_story: 24000 kN, H_story: 900 kN, L_story: 4 m, Delta_H: 16 mm}
    cases:
      - {given: {P_mf: 0 kN}, expect: {R_M: 1, P_e_story: 225000 kN, B_2: 1.1194}}
      - {given: {P_mf: 9000 kN}, expect: {R_M: 0.94375, P_e_story: 212344 kN, B_2: 1.12743}}
      - {given: {P_mf: 24000 kN}, expect: {R_M: 0.85, P_e_story: 191250 kN, B_2: 1.1435}}
      - {given: {P_e_story: 24000 kN}, expect: {B_2: fail}}
      - {given: {P_e_story: 1200000 kN}, expect: {B_2: 1.02041}}
      - {given: {P_mf: 24500 kN}, expect: {R_M: refuse}}
