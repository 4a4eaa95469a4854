# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: flange_lateral_bending
clause: 6.3.1.1.6
title: {ko: 플랜지의 횡방향 휨응력, en: Lateral bending of the flanges}
# Another limit state applies this clause again with its own f_l_top and f_l_bot.
quantities:
  f_l_top:
    name: {ko: 상부플랜지의 1차 횡방향 휨응력, en: First-order lateral bending stress in the top flange}
    unit: MPa
    min: 0
    typical: [10, 80]
    help:
      ko: 계수하중에 대한 구조해석으로 구한 비지지길이 안의 최댓값이다(풍하중, 곡률, 사각).
      en: The largest in the unbraced length, by analysis for the factored loads (wind, curvature, skew).
    cases:
      - {when: girder.alignment == "straight", default: 0}
      - {value: ask}
  f_l_bot:
    name: {ko: 하부플랜지의 1차 횡방향 휨응력, en: First-order lateral bending stress in the bottom flange}
    unit: MPa
    min: 0
    typical: [10, 80]
    help:
      ko: 계수하중에 대한 구조해석으로 구한 비지지길이 안의 최댓값이다(풍하중, 곡률, 사각).
      en: The largest in the unbraced length, by analysis for the factored loads (wind, curvature, skew).
    cases:
      - {when: girder.alignment == "straight", default: 0}
      - {value: ask}
  top_braced:
    name: {ko: 상부플랜지가 연속적으로 횡지지된다, en: The top flange is continuously braced}
    type: flag
    default: not girder_stresses.bare
  top_compressed: girder_stresses.top_compressed
  f_bu: girder_stresses.f_c
  F_yc: girder_stresses.F_yc
  L_p: {name: {ko: 비지지길이 한계, en: Limiting unbraced length}, unit: mm}
  F_cr: {name: {ko: 탄성 횡비틀림좌굴응력, en: Elastic lateral-torsional buckling stress}, unit: MPa}
  f_l1:
    name: {ko: 압축플랜지의 1차 횡방향 휨응력, en: First-order lateral stress in the compression flange}
    unit: MPa
    min: 0
    cases:
      - {when: not top_compressed, value: f_l_bot, overrides: true, jump: 100%}
      - {when: top_braced, value: 0}
      - {value: f_l_top}
  f_lc:
    name: {ko: 압축플랜지의 횡방향 휨응력, en: Lateral bending stress in the compression flange}
    unit: MPa
    min: 0
    cases:
      - {when: f_l1 == 0, value: f_l1}
      - {value: 0.85/(1 - f_bu/F_cr)*f_l1, at_least: f_l1}
  f_lt:
    name: {ko: 인장플랜지의 횡방향 휨응력, en: Lateral bending stress in the tension flange}
    unit: MPa
    min: 0
    cases:
      - {when: top_compressed, value: f_l_bot, overrides: true, jump: 100%}
      - {when: top_braced, value: 0}
      - {value: f_l_top}
requirements:
  compression_flange:
    name: {ko: 압축플랜지의 횡방향 휨응력 한계, en: Lateral bending of the compression flange}
    eq: 6.3.1.1.6-1
    when: f_l1 > 0
    require: f_lc <= 0.6*F_yc
  tension_flange:
    name: {ko: 인장플랜지의 횡방향 휨응력 한계, en: Lateral bending of the tension flange}
    when: f_lt > 0
    require: f_lt <= 0.6*girder_stresses.F_yt
