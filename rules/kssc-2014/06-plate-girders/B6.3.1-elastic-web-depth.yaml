# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_web_depth
clause: B6.3.1
title: {ko: 탄성범위에서 압축을 받는 웨브의 높이, en: Depth of the web in elastic compression}
quantities:
  f_c: girder_stresses.f_c
  f_t: girder_stresses.f_t
  t_fc: girder_stresses.t_fc
  acting: girder_stresses.acting
  top_compressed: girder_stresses.top_compressed
  D_c:
    name: {ko: 탄성범위에서 웨브의 압축 측 높이, en: Depth of the web in elastic compression}
    unit: mm
    min: 0
    at_least: 0
    at_most: girder.D
    cases:
      - {when: girder_stresses.both_compressed, value: girder.D, overrides: true, jump: 100%}
      - {when: top_compressed and girder_stresses.f_top < 0, value: 0, overrides: true}
      - when: not top_compressed and acting != "composite"
        value: girder_stresses.y_short - t_fc
        overrides: true
        jump: 100%
      - {when: acting == "steel" or f_c + f_t == 0, value: girder.d - girder_stresses.y_short - t_fc}
      - eq: B6.3.1-1
        value: f_c/(f_c + f_t)*girder.d - t_fc
        reading:
          ko: 바닥판의 순응력이 압축이면 하부플랜지가 압축을 받아도 이 식을 쓴다.
          en: While the deck is in net compression, this equation serves even if the bottom flange is compressed.
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {girder.b_f_top: 400 mm, girder.t_f_top: 22 mm, girder.D: 1600 mm, girder.t_w: 14 mm, girder.b_f_bot: 500 mm,
      girder.t_f_bot: 30 mm, girder.b_s: 2600 mm, girder.t_s: 240 mm, girder.haunch: 50 mm, girder.n: 8,
      girder.A_rt: 5000 mm^2, girder.c_rt: 60 mm, girder.A_rb: 2500 mm^2, girder.c_rb: 180 mm}
    cases:
      - given: {girder_moments.M_D1: 2500 kN*m, girder_moments.M_D2: 900 kN*m, girder_moments.M_LL: 4500 kN*m}
        expect: {D_c: 626.089 mm}
      - given: {girder_moments.M_D1: 2500 kN*m, girder_moments.M_D2: 900 kN*m, girder_moments.M_LL: 4500 kN*m,
          girder.composite: false}
        expect: {D_c: 910.134 mm}
      - given: {girder_moments.M_D1: -2500 kN*m, girder_moments.M_D2: -900 kN*m, girder_moments.M_LL: -3000 kN*m}
        expect: {D_c: 846.588 mm}
      - given: {girder_moments.M_D1: -2500 kN*m, girder_moments.M_D2: -900 kN*m, girder_moments.M_LL: -3000 kN*m,
          girder.composite: false}
        expect: {D_c: 689.866 mm}
      - given: {girder_moments.M_D1: -2500 kN*m, girder_moments.M_D2: -900 kN*m, girder_moments.M_LL: -3000 kN*m,
          girder_stresses.uncracked: true}
        expect: {D_c: 919.253 mm}
      - given: {girder_moments.M_D1: 2500 kN*m, girder_moments.M_D2: 900 kN*m, girder_moments.M_LL: -3800 kN*m}
        expect: {D_c: 1600 mm}
      - given: {girder_moments.M_D1: -2500 kN*m, girder_moments.M_D2: 900 kN*m, girder_moments.M_LL: 4500 kN*m}
        expect: {D_c: 0 mm}
      - given: {girder_moments.M_D1: 0 kN*m, girder_moments.M_D2: 0 kN*m, girder_moments.M_LL: 3000 kN*m,
          girder.D: 800 mm}
        expect: {D_c: 14.4442 mm}
      - given: {girder_moments.M_D1: 0 kN*m, girder_moments.M_D2: 0 kN*m, girder_moments.M_LL: 3000 kN*m,
          girder.D: 620 mm}
        expect: {D_c: 0 mm}
      - given: {girder_moments.M_D1: 0 kN*m, girder_moments.M_D2: 0 kN*m, girder_moments.M_LL: 0 kN*m}
        expect: {D_c: 217.973 mm}
  - source: computed from the text; by the reading, the bottom flange being compressed under a deck in compression
    tolerance: 0.0001
    given: {girder.b_f_top: 400 mm, girder.t_f_top: 22 mm, girder.D: 1600 mm, girder.t_w: 14 mm, girder.b_f_bot: 500 mm,
      girder.t_f_bot: 30 mm, girder.b_s: 2600 mm, girder.t_s: 240 mm, girder.haunch: 50 mm, girder.n: 8}
    cases:
      - given: {girder_moments.M_D1: -2500 kN*m, girder_moments.M_D2: 0 kN*m, girder_moments.M_LL: 1000 kN*m}
        expect: {D_c: 573.707 mm}
