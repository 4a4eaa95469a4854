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
  L_p: girder_flange_buckling.L_p
  R_b: load_shedding.R_b
  M_u: girder_moments.M_u
  by_moments:
    name: {ko: 모멘트로 나타낸 식을 쓴다, en: The forms in moments are used}
    type: flag
    value: not given(girder_stresses.M_steel) and girder_flexure.by_appendix
  L_first_order:
    name: {ko: 1차 해석값을 그대로 쓰는 최대 비지지길이, en: Longest unbraced length for a first-order stress}
    unit: mm
    cases:
      - when: by_moments
        eq: 6.3.1.1.6-3
        value: 1.2*L_p*sqrt(girder_appendix_buckling.C_b*R_b/(M_u/girder_yield_moment.M_yc))
        jump: 100%
      - {eq: 6.3.1.1.6-2, value: 1.2*L_p*sqrt(girder_flange_buckling.C_b*R_b/(f_bu/F_yc))}
    when: f_bu > 0 and (not by_moments or M_u > 0)
  first_order:
    name: {ko: 1차 해석값을 그대로 쓴다, en: The first-order stress serves}
    type: flag
    value: f_l1 == 0 or f_bu == 0 or (by_moments and M_u == 0) or L_b <= L_first_order
  buckling_ratio:
    name: {ko: 탄성 횡비틀림좌굴에 대한 비, en: Share of the elastic lateral-torsional buckling load}
    min: 0
    cases:
      - {when: by_moments, value: M_u/(girder_appendix_buckling.F_cr*girder_yield_moment.S_xc), jump: 100%}
      - {value: f_bu/girder_flange_buckling.F_cr}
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
      - {when: first_order, value: f_l1, overrides: true, jump: 100%}
      - {when: by_moments, eq: 6.3.1.1.6-5, value: 0.85/(1 - buckling_ratio)*f_l1, at_least: f_l1, jump: 100%}
      - {eq: 6.3.1.1.6-4, value: 0.85/(1 - buckling_ratio)*f_l1, at_least: f_l1}
    guards:
      - require: first_order or buckling_ratio < 1
        else: fail
        why:
          ko: 압축플랜지가 탄성 횡비틀림좌굴응력에 이르러 횡방향 휨이 한없이 커진다.
          en: The compression flange reaches its elastic buckling stress, so its lateral bending has no bound.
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
