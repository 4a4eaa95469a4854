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
    value: >-
      girder_moments.loaded and not load_shedding.constructing and girder_flexure.by_appendix
      and girder_stresses.M_steel == girder_moments.M_D1 and girder_stresses.M_long == girder_moments.M_D2
      and girder_stresses.M_short == girder_moments.M_LL
    reading:
      ko: 모멘트로 나타낸 식은 부록 A6으로 강도한계상태의 모멘트를 검토할 때에만 쓴다.
      en: The forms in moments serve only where Appendix A6 checks the moments of the strength limit state.
  L_first_order:
    name: {ko: 1차 해석값을 그대로 쓰는 최대 비지지길이, en: Longest unbraced length for a first-order stress}
    unit: mm
    cases:
      - when: by_moments
        eq: 6.3.1.1.6-3
        value: 1.2*L_p*sqrt(girder_appendix_buckling.C_b*R_b/(M_u/girder_yield_moment.M_yc))
      - {eq: 6.3.1.1.6-2, value: 1.2*L_p*sqrt(girder_flange_buckling.C_b*R_b/(f_bu/F_yc)), jump: 100%}
    when: f_bu > 0 and (not by_moments or M_u > 0)
  first_order:
    name: {ko: 1차 해석값을 그대로 쓴다, en: The first-order stress serves}
    type: flag
    value: f_l1 == 0 or f_bu == 0 or (by_moments and M_u == 0) or L_b <= L_first_order
  buckling_ratio:
    name: {ko: 탄성 횡비틀림좌굴에 대한 비, en: Share of the elastic lateral-torsional buckling load}
    min: 0
    cases:
      - {when: by_moments, value: M_u/(girder_appendix_buckling.F_cr*girder_yield_moment.S_xc)}
      - {value: f_bu/girder_flange_buckling.F_cr, jump: 100%}
  f_l1:
    name: {ko: 압축플랜지의 1차 횡방향 휨응력, en: First-order lateral stress in the compression flange}
    unit: MPa
    min: 0
    cases:
      - {when: not top_compressed, value: f_l_bot, overrides: true}
      - {when: top_braced, value: 0, jump: 100%}
      - {value: f_l_top, jump: 100%}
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
      - {when: top_compressed, value: f_l_bot, overrides: true}
      - {when: top_braced, value: 0, jump: 100%}
      - {value: f_l_top, jump: 100%}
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
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {girder.b_f_top: 400 mm, girder.t_f_top: 22 mm, girder.D: 1600 mm, girder.t_w: 14 mm, girder.b_f_bot: 500 mm,
      girder.t_f_bot: 30 mm, girder.b_s: 2600 mm, girder.t_s: 240 mm, girder.haunch: 50 mm, girder.n: 8, F_y: 355 MPa,
      girder.A_rt: 5000 mm^2, girder.c_rt: 60 mm, girder.A_rb: 2500 mm^2, girder.c_rb: 180 mm,
      girder_moments.M_D1: -2500 kN*m, girder_moments.M_D2: -900 kN*m, girder_moments.M_LL: -3000 kN*m,
      girder.alignment: straight, f_l_bot: 60 MPa, f_l_top: 40 MPa}
    cases:
      - given: {L_b: 4000 mm}
        expect: {L_first_order: 4795.36 mm, f_lc: 60 MPa, f_lt: 0 MPa, first_order: true, compression_flange: 0.28169,
          tension_flange: not-applicable}
      - {given: {L_b: 4900 mm}, expect: {f_lc: 60.1656 MPa, first_order: false}}
      - given: {L_b: 8000 mm, girder_stress_gradient.C_b: 1.3, girder.D: 2400 mm}
        expect: {L_first_order: 6483.83 mm, f_lc: 65.5625 MPa}
      - {given: {L_b: 8000 mm}, expect: {f_lc: 85.8686 MPa, compression_flange: 0.403139}}
      - {given: {L_b: 12800 mm}, expect: {f_lc: fail}}
      - {given: {L_b: 12400 mm}, expect: {f_lc: 2088.64 MPa, compression_flange: fail}}
      - {given: {L_b: 12800 mm, f_l_bot: 0 MPa}, expect: {f_lc: 0 MPa, compression_flange: not-applicable}}
      - given: {girder_moments.M_D1: 2500 kN*m, girder_moments.M_D2: 900 kN*m, girder_moments.M_LL: 4500 kN*m}
        expect: {f_lc: 0 MPa, f_lt: 60 MPa, tension_flange: 0.28169}
      - {given: {girder.composite: false, L_b: 2000 mm}, expect: {f_lc: 60 MPa, f_lt: 40 MPa}}
      - given: {girder.composite: false, girder_moments.M_D1: 2500 kN*m, girder_moments.M_D2: 900 kN*m,
          girder_moments.M_LL: 1000 kN*m, L_b: 6000 mm}
        expect: {f_lc: 57.2707 MPa, f_lt: 60 MPa}
      - given: {girder.composite: false, girder_moments.M_D1: 0 kN*m, girder_moments.M_D2: 0 kN*m,
          girder_moments.M_LL: 0 kN*m}
        expect: {f_lc: 40 MPa, L_first_order: not-applicable}
  - source: computed from the text; by Appendix A6
    tolerance: 0.0001
    given: {girder.b_f_top: 400 mm, girder.t_f_top: 22 mm, girder.D: 1600 mm, girder.t_w: 14 mm, girder.b_f_bot: 500 mm,
      girder.t_f_bot: 30 mm, girder.b_s: 2600 mm, girder.t_s: 240 mm, girder.haunch: 50 mm, girder.n: 8, F_y: 355 MPa,
      girder.A_rt: 5000 mm^2, girder.c_rt: 60 mm, girder.A_rb: 2500 mm^2, girder.c_rb: 180 mm,
      girder_moments.M_D1: -2500 kN*m, girder_moments.M_D2: -900 kN*m, girder_moments.M_LL: -3000 kN*m,
      girder.alignment: straight, f_l_bot: 60 MPa, f_l_top: 40 MPa, F_yr: 400 MPa, girder_flexure.use_appendix: true,
      girder_studs.skew: 0 deg, girder_stress_gradient.C_b: 1.2}
    cases:
      - {given: {L_b: 8000 mm}, expect: {L_first_order: 5317.39 mm, f_lc: 75.3729 MPa}}
      - {given: {L_b: 5400 mm}, expect: {f_lc: 60 MPa, first_order: false}}
      - given: {girder.composite: false, girder_moments.M_D1: 0 kN*m, girder_moments.M_D2: 0 kN*m,
          girder_moments.M_LL: 0 kN*m, L_b: 8000 mm}
        expect: {f_lc: 40 MPa, L_first_order: not-applicable}
      - {given: {L_b: 8000 mm, girder_stresses.M_short: -2000 kN*m}, expect: {by_moments: false, f_lc: 71.6856 MPa}}
      - {given: {load_shedding.constructing: true}, expect: {by_moments: false}}
  - source: computed from the text; lateral stresses that are left out
    tolerance: 0.0001
    cases:
      - {given: {girder.alignment: straight}, expect: {f_l_top: 0 MPa, f_l_bot: 0 MPa}}
      - {given: {girder.alignment: curved}, expect: {f_l_top: incomplete, f_l_bot: incomplete}}
