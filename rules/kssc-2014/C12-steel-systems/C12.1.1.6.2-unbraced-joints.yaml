# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: unbraced_joint
clause: "C12.1.1.6.2"
title: {ko: 횡지지되지 않은 접합부, en: Joints without lateral bracing}
quantities:
  E_m: amplified_seismic_load.E_m
  frame_strength:
    name: {ko: 보의 휨 또는 패널존의 전단으로 정해지는 골조의 설계 횡강도, en: Lateral design strength of the frame by its beams or panel zones}
    unit: N
  E_column:
    name: {ko: 기둥 설계용 지진하중, en: Seismic load for the design of the column}
    unit: N
    least:
      - E_m
      - name: {ko: 골조설계강도의 125%, en: 125% of the frame's strength}
        when: given(frame_strength)
        value: 1.25*frame_strength
  L_r_column:
    name: {ko: 횡지지 사이 기둥의 세장비, en: Slenderness of the column between its braces}
    value: "max(L_x/r_x, L_y/r_y)"
requirements:
  slenderness: {name: {ko: 기둥의 세장비, en: Slenderness of the column}, require: L_r_column <= 60}
  column:
    name:
      ko: 기둥은 E_column과, 골조 직각방향의 P_u_joint_brace 및 그 2차 효과에 대하여 제7장으로 설계한다
      en: >-
        Design the column by chapter 7 for E_column, and across the frame for P_u_joint_brace and its second-order
        effect
    kind: manual
examples:
  - source: computed from the text
    given: {section: BH-428x407x20x35, Omega_0: 3, E_h: 400 kN}
    cases:
      - {given: {L: 6 m}, expect: {E_column: 1200 kN, slenderness: 0.951805}}
      - {given: {L: 6.4 m, frame_strength: 800 kN}, expect: {E_column: 1000 kN, slenderness: fail}}
