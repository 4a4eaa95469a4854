# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_splice
title: {ko: 거더의 볼트이음 검토, en: Bolted girder splice}
# A standard with other resistance factors binds girder_factors.phi_f, phi_v and phi_c, element_tension.phi_y and phi_u,
# element_shear.phi_vy and phi_vu, block_shear.phi_bs, hole_bearing_one.phi_bb, bolt_strength.phi and bolt_slip.phi.
apply:
  forward: {clause: girder_splice_design, name: {ko: 강도, en: strength}, with: {girder_stresses.M_short: M_LL}}
  reverse:
    clause: girder_splice_design
    name: {ko: 반대 방향 강도, en: strength reversed}
    with: {girder_stresses.M_short: M_LL_reverse}
  service:
    clause: girder_splice_slip
    name: {ko: 사용, en: service}
    with:
      girder_stresses.M_steel: M_D1_service
      girder_stresses.M_long: M_D2_service
      girder_stresses.M_short: M_LL_service
      V: V_service
  service_reverse:
    clause: girder_splice_slip
    name: {ko: 반대 방향 사용, en: service reversed}
    with:
      girder_stresses.M_steel: M_D1_service
      girder_stresses.M_long: M_D2_service
      girder_stresses.M_short: M_LL_service_reverse
      V: V_service
  erection:
    clause: girder_splice_slip
    name: {ko: 시공, en: construction}
    with:
      girder_stresses.M_steel: M_construction
      girder_stresses.M_long: 0*kN*mm
      girder_stresses.M_short: 0*kN*mm
      girder_stresses.bare: true
      V: V_construction
  top:
    clause: girder_flange_splice
    name: {ko: 상부플랜지, en: top flange}
    with:
      b_f: girder.b_f_top
      t_f: girder.t_f_top
      F_yf: girder.F_y_top
      F_uf: girder.F_u_top
      b_outer: b_outer_top
      t_outer: t_outer_top
      b_inner: b_inner_top
      t_inner: t_inner_top
      rows: rows_top
      lines: lines_top
      gauge: gauge_top
      centre_gauge: centre_gauge_top
      bolted_fillers.t_filler: t_filler_top
      F_t: max(forward.F_top_signed, reverse.F_top_signed, 0*MPa)
      F_c: max(-forward.F_top_signed, -reverse.F_top_signed, 0*MPa)
      F_s: max(service.F_s_top, service_reverse.F_s_top, erection.F_s_top)
      girder_splice_steel.t_splice: t_splice
  bottom:
    clause: girder_flange_splice
    name: {ko: 하부플랜지, en: bottom flange}
    with:
      b_f: girder.b_f_bot
      t_f: girder.t_f_bot
      F_yf: girder.F_y_bot
      F_uf: girder.F_u_bot
      b_outer: b_outer_bot
      t_outer: t_outer_bot
      b_inner: b_inner_bot
      t_inner: t_inner_bot
      rows: rows_bot
      lines: lines_bot
      gauge: gauge_bot
      centre_gauge: centre_gauge_bot
      bolted_fillers.t_filler: t_filler_bot
      F_t: max(forward.F_bot_signed, reverse.F_bot_signed, 0*MPa)
      F_c: max(-forward.F_bot_signed, -reverse.F_bot_signed, 0*MPa)
      F_s: max(service.F_s_bot, service_reverse.F_s_bot, erection.F_s_bot)
      girder_splice_steel.t_splice: t_splice
  web:
    clause: girder_web_splice
    name: {ko: 웨브, en: web}
    with:
      r_u: max(forward.r_u, reverse.r_u)
      f_u: max(forward.f_plate, reverse.f_plate)
      r_s: max(service.r_s, service_reverse.r_s, erection.r_s)
      girder_splice_steel.t_splice: t_splice
  holed: # a formula, unlike a bare name, counts as given
    clause: girder_net_section
    name: {ko: 강도, en: strength}
    with: {A_n_top: 1*top.A_n, A_n_bot: 1*bottom.A_n, girder_stresses.M_short: M_LL}
  holed_reverse:
    clause: girder_net_section
    name: {ko: 반대 방향 강도, en: strength reversed}
    with: {A_n_top: 1*top.A_n, A_n_bot: 1*bottom.A_n, girder_stresses.M_short: M_LL_reverse}
quantities:
  b_f_top: girder.b_f_top
  t_f_top: girder.t_f_top
  D: girder.D
  t_w: girder.t_w
  b_f_bot: girder.b_f_bot
  t_f_bot: girder.t_f_bot
  b_s: girder.b_s
  M_LL: girder_moments.M_LL
  M_LL_reverse:
    name: {ko: 반대 방향의 계수 활하중 모멘트, en: Factored live-load moment of the other sense}
    help:
      ko: 포락선의 반대쪽 값을 부호와 함께 입력한다. 없으면 0이다.
      en: The other end of the envelope, with its sign; 0 if there is none.
    unit: kN*m
    signed: true
    demand: true
  M_D1_service:
    name: {ko: 강재 단면의 사용 고정하중 모멘트, en: Service permanent moment on the steel alone}
    unit: kN*m
    signed: true
    demand: true
  M_D2_service:
    name: {ko: 장기 합성단면의 사용 고정하중 모멘트, en: Service permanent moment on the long-term section}
    unit: kN*m
    signed: true
    demand: true
  M_LL_service:
    name: {ko: 사용하중조합의 활하중 모멘트, en: Live-load moment of the service combination}
    unit: kN*m
    signed: true
    demand: true
  M_LL_service_reverse:
    name: {ko: 반대 방향의 사용 활하중 모멘트, en: Service live-load moment of the other sense}
    unit: kN*m
    signed: true
    demand: true
  V_service:
    name: {ko: 사용하중조합의 최대 전단력, en: Largest shear of the service combination}
    unit: kN
    signed: true
    demand: true
  M_construction:
    name: {ko: 가설과 바닥판 타설 중의 최대 모멘트, en: Largest moment during erection and deck casting}
    unit: kN*m
    signed: true
    demand: true
  V_construction:
    name: {ko: 가설과 바닥판 타설 중의 최대 전단력, en: Largest shear during erection and deck casting}
    unit: kN
    signed: true
    demand: true
  b_outer_top: {name: {ko: 상부 바깥 이음판의 폭, en: Width of the top outer plate}, unit: mm}
  t_outer_top: {name: {ko: 상부 바깥 이음판의 두께, en: Thickness of the top outer plate}, unit: mm}
  b_inner_top: {name: {ko: 상부 안쪽 이음판 한 장의 폭, en: Width of each top inner plate}, unit: mm}
  t_inner_top:
    name: {ko: 상부 안쪽 이음판의 두께(없으면 0), en: Thickness of the top inner plates (0 if none)}
    unit: mm
    min: 0
  lines_top: {name: {ko: 상부플랜지의 볼트 열 수, en: Bolt lines across the top flange}, type: count, min: 2}
  rows_top: {name: {ko: 상부플랜지 이음 한쪽의 한 열 볼트 수, en: Bolts in a top line on each side}, type: count}
  gauge_top: {name: {ko: 상부플랜지 볼트 열의 간격, en: Spacing of the top bolt lines}, unit: mm}
  centre_gauge_top: {name: {ko: 웨브 양옆 상부 볼트 열의 거리, en: Spacing of the two top lines beside the web}, unit: mm}
  t_filler_top: {name: {ko: 상부플랜지 끼움재의 전체두께, en: Thickness of the top fillers}, unit: mm, min: 0, default: 0}
  b_outer_bot: {name: {ko: 하부 바깥 이음판의 폭, en: Width of the bottom outer plate}, unit: mm}
  t_outer_bot: {name: {ko: 하부 바깥 이음판의 두께, en: Thickness of the bottom outer plate}, unit: mm}
  b_inner_bot: {name: {ko: 하부 안쪽 이음판 한 장의 폭, en: Width of each bottom inner plate}, unit: mm}
  t_inner_bot:
    name: {ko: 하부 안쪽 이음판의 두께(없으면 0), en: Thickness of the bottom inner plates (0 if none)}
    unit: mm
    min: 0
  lines_bot: {name: {ko: 하부플랜지의 볼트 열 수, en: Bolt lines across the bottom flange}, type: count, min: 2}
  rows_bot: {name: {ko: 하부플랜지 이음 한쪽의 한 열 볼트 수, en: Bolts in a bottom line on each side}, type: count}
  gauge_bot: {name: {ko: 하부플랜지 볼트 열의 간격, en: Spacing of the bottom bolt lines}, unit: mm}
  centre_gauge_bot:
    name: {ko: 웨브 양옆 하부 볼트 열의 거리, en: Spacing of the two bottom lines beside the web}
    unit: mm
  t_filler_bot:
    name: {ko: 하부플랜지 끼움재의 전체두께, en: Thickness of the bottom fillers}
    unit: mm
    min: 0
    default: 0
  t_splice:
    name: {ko: 가장 두꺼운 이음판의 두께, en: Thickest splice plate}
    unit: mm
    value: max(t_outer_top, t_inner_top, t_outer_bot, t_inner_bot, girder_web_splice.t_web_plate)
  P_u_top: top.P_u
  P_u_bot: bottom.P_u
  P_s_top: top.P_s
  P_s_bot: bottom.P_s
includes:
  - top
  - bottom
  - web
  - girder_splice_shear
  - forward
  - reverse
  - holed
  - holed_reverse
  - girder_splice_general
  - girder.bars_in_deck
  - girder.bar_areas
  - girder_moments.shoring
requirements:
  shear_given: {name: {ko: 이음점의 계수전단력 V_u를 입력한다, en: Give the factored shear V_u}, kind: input, require: given(V_u)}
  senses:
    name: {ko: 두 방향의 활하중 모멘트는 부호가 같을 수 없다, en: The two live-load moments cannot have the same sign}
    kind: input
    require: M_LL*M_LL_reverse <= 0 and M_LL_service*M_LL_service_reverse <= 0
  filler_given:
    name: {ko: 끼움재가 있으면 그 두께를 입력한다, en: Give the thickness of the fillers}
    kind: input
    when: given(bolt_slip.fillers) and bolt_slip.fillers > 0
    require: max(t_filler_top, t_filler_bot, girder_web_splice.t_filler_web) > 0
  least_factors:
    name:
      ko: 고정하중이 활하중과 반대로 작용하면 최소 하중계수의 M_D1, M_D2로도 검토한다
      en: Where permanent load opposes the live load, check again with M_D1 and M_D2 at their least load factors
    kind: manual
    when: M_LL_reverse != 0 or M_LL*(girder_moments.M_D1 + girder_moments.M_D2) < 0
  lateral:
    name:
      ko: 플랜지의 횡방향 휨과 비틀림, 이음부의 피로(10장)는 따로 검토한다
      en: Lateral bending of the flanges, torsion, and fatigue of the splice (chapter 10) are checked separately
    kind: manual
  faces:
    name:
      ko: 볼트는 설계볼트장력으로 조이고, 끼움재를 포함한 모든 접촉면이 미끄럼에 저항한다
      en: The bolts are pretensioned, and every face resists slip, those of fillers too
    kind: manual
check:
  needs: [P_u_top, P_u_bot, girder_splice_shear.V_uw]
  results: [P_u_top, P_u_bot, P_s_top, P_s_bot, girder_splice_shear.V_uw, web.r_u, web.r_s]
  job:
    {grade: SM490, b_f_top: 400 mm, t_f_top: 22 mm, D: 1800 mm, t_w: 14 mm, b_f_bot: 500 mm, t_f_bot: 28 mm,
     b_s: 2600 mm, t_s: 240 mm, haunch: 50 mm, n: 8, spans: continuous,
     M_D1: 500 kN*m, M_D2: 200 kN*m, M_LL: 2800 kN*m, M_LL_reverse: -1900 kN*m, V_u: 900 kN,
     M_D1_service: 400 kN*m, M_D2_service: 150 kN*m, M_LL_service: 2000 kN*m, M_LL_service_reverse: -1400 kN*m,
     V_service: 680 kN, M_construction: 900 kN*m, V_construction: 350 kN,
     bolt: M22, bolt_grade: F10T, surface: blasted, pitch: 75 mm, end_distance: 40 mm, splice_gap: 10 mm,
     b_outer_top: 400 mm, t_outer_top: 14 mm, b_inner_top: 165 mm, t_inner_top: 16 mm,
     lines_top: 4, rows_top: 4, gauge_top: 80 mm, centre_gauge_top: 150 mm,
     b_outer_bot: 500 mm, t_outer_bot: 16 mm, b_inner_bot: 210 mm, t_inner_bot: 19 mm,
     lines_bot: 4, rows_bot: 5, gauge_bot: 110 mm, centre_gauge_bot: 180 mm,
     h_web_plate: 1680 mm, t_web_plate: 12 mm, web_rows: 17, web_columns: 3, web_pitch: 100 mm, web_gauge: 75 mm}
examples:
  - source: computed from the text, by the readings of 9.2.1
    given:
      {grade: SM490, b_f_top: 400 mm, t_f_top: 22 mm, D: 1800 mm, t_w: 14 mm, b_f_bot: 500 mm, t_f_bot: 28 mm,
       b_s: 2600 mm, t_s: 240 mm, haunch: 50 mm, n: 8, A_rt: 9000 mm^2, c_rt: 70 mm, spans: continuous, M_D1: 500 kN*m,
       M_D2: 200 kN*m, M_LL: 2800 kN*m, M_LL_reverse: -1900 kN*m, V_u: 900 kN, M_D1_service: 400 kN*m,
       M_D2_service: 150 kN*m, M_LL_service: 2000 kN*m, M_LL_service_reverse: -1400 kN*m, V_service: 680 kN,
       M_construction: 900 kN*m, V_construction: 350 kN, bolt: M22, bolt_grade: F10T, surface: blasted, pitch: 75 mm,
       end_distance: 40 mm, b_outer_top: 400 mm, t_outer_top: 14 mm, b_inner_top: 165 mm, t_inner_top: 16 mm,
       lines_top: 4, rows_top: 4, gauge_top: 80 mm, centre_gauge_top: 150 mm, b_outer_bot: 500 mm, t_outer_bot: 16 mm,
       b_inner_bot: 210 mm, t_inner_bot: 19 mm, lines_bot: 4, rows_bot: 5, gauge_bot: 110 mm, centre_gauge_bot: 180 mm,
       h_web_plate: 1680 mm, t_web_plate: 12 mm, web_rows: 17, web_columns: 3, web_pitch: 100 mm, web_gauge: 75 mm,
       splice_gap: 10 mm}
    cases:
      - expect:
          {verdict: pass, ratio: 0.73503, P_u_top: 2079 kN, P_u_bot: 3307.5 kN, P_s_top: 316 kN, P_s_bot: 872.59 kN,
           V_uw: 1161.4 kN, r_u: 127.07 kN, r_s: 38.755 kN, 'girder_splice_ply.block[top.outer]': 0.53579,
           'girder_splice_ply.in_tension[bottom.inner]': 0.73008, 'girder_web_splice.plate_flexure[web]': 0.52829,
           'girder_net_section.bottom_fracture[holed]': 0.27299,
           'girder_net_section.top_fracture[holed_reverse]': 0.056748, least_factors: manual}
      - given:
          {M_D1: -900 kN*m, M_D2: -300 kN*m, M_LL: 600 kN*m, M_LL_reverse: -5200 kN*m, M_D1_service: -700 kN*m,
           M_D2_service: -220 kN*m, M_LL_service: 450 kN*m, M_LL_service_reverse: -3900 kN*m}
        expect:
          {verdict: pass, ratio: 0.76363, P_u_top: 2048.2 kN, P_u_bot: 3458.7 kN, P_s_top: 1043.7 kN,
           P_s_bot: 1889.9 kN, r_u: 132.01 kN, r_s: 72.713 kN,
           'girder_splice_ply.in_compression[top.outer]': not-applicable,
           'girder_splice_ply.in_tension[bottom.outer]': not-applicable}
      - given: {M_LL_reverse: 0 kN*m, M_LL_service_reverse: 0 kN*m, M_construction: 4600 kN*m}
        expect:
          {verdict: pass, ratio: 0.73596, P_s_top: 1615.1 kN, P_s_bot: 2070.8 kN, r_s: 92.318 kN,
           least_factors: not-applicable, 'girder_splice_ply.in_tension[top.outer]': not-applicable,
           'girder_splice_ply.in_compression[bottom.outer]': not-applicable}
      - given: {grade: SM520, M_LL: -4500 kN*m, M_LL_reverse: 7000 kN*m}
        expect:
          {verdict: pass, ratio: 0.81817, 'girder_splice_ply.in_compression[top.outer]': 0.67402,
           'girder_splice_ply.in_compression[bottom.outer]': 0.73008, 'girder_net_section.top_fracture[holed]': 0.22817,
           'girder_net_section.bottom_fracture[holed_reverse]': 0.51815}
      - given: {grade: SM520, M_LL: 9500 kN*m}
        expect:
          {verdict: pass, ratio: 0.89901, 'girder_splice_ply.in_compression[bottom.outer]': 0.73008,
           'girder_net_section.bottom_fracture[holed]': 0.68154}
      - {given: {rows_top: 2}, expect: {verdict: fail, ratio: 1.1729, 'girder_flange_splice.bolt_shear[top]': 1.1729}}
      - given: {t_filler_top: 12 mm, t_filler_bot: 18 mm, fillers: 1}
        expect:
          {verdict: pass, ratio: 0.89056, 'girder_flange_splice.bolt_shear[top]': 0.64616,
           'girder_flange_splice.bolt_shear[bottom]': 0.89056}
      - {given: {splice_grade: SM400, t_outer_bot: 14 mm}, expect: {verdict: fail, ratio: 1.0439}}
      - given: {t_outer_bot: 42 mm}
        expect:
          {verdict: fail, ratio: 1.0508, 'girder_splice_ply.in_compression[top.outer]': 0.71972,
           'girder_web_splice.plate_flexure[web]': 0.56411}
      - {given: {M_D1: 100 kN*m, M_D2: -300 kN*m, M_LL_reverse: 0 kN*m}, expect: {least_factors: manual}}
      - given: {M_D1: 0 kN*m, M_D2: 0 kN*m, M_LL_reverse: 0 kN*m, M_LL_service_reverse: 0 kN*m}
        expect: {least_factors: not-applicable, senses: pass}
      - {given: {fillers: 0}, expect: {filler_given: not-applicable}}
      - {given: {fillers: 1}, expect: {filler_given: refuse}}
      - {given: {hole: oversize}, expect: {verdict: fail}}
      - {given: {M_LL_reverse: 100 kN*m}, expect: {senses: refuse}}
      - {given: {M_LL_service_reverse: 100 kN*m}, expect: {senses: refuse}}
