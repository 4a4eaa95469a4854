# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: load_shedding
renumber: {6.3.1.1.10(2): 4.3.3.1.1.10(2), 6.3.1.1.10-3: 4.3-124a, 6.3.1.1.10-4: 4.3-120, 6.3.1.1.10-5: 4.3-122,
  6.3.1.1.10-6: 4.3-123b, 6.3.1.1.10-7: 4.3-125a, 6.3.1.1.10-8: 4.3-125b}
drops: [stiffened_enough] # λ_rw of a stiffened web now says the same
quantities:
  hybrid:
    name: {ko: 하이브리드 단면, en: The section is hybrid}
    type: flag
    value: girder.F_yw < max(girder.F_y_top, girder.F_y_bot)
    reading:
      ko: R_h에서와 같이, 웨브의 항복강도가 어느 한 플랜지보다 낮으면 하이브리드 단면으로 보고 그 밖에는 균질 단면으로 본다.
      en: As for R_h, a section is hybrid if its web is weaker than either flange, and otherwise homogeneous.
  lambda_rwD:
    name: {ko: D/t_w로 나타낸 비조밀 웨브의 세장비 한계, en: Limit for a noncompact web in terms of D/t_w}
    when: girder.long_stiffened and D_c > 0
    cases:
      - {when: not hybrid, eq: 4.3-124a, value: 0.95*sqrt(E*web_bend_buckling.k/F_yc)}
      - {when: hybrid, eq: 4.3-124b, value: 5.7*sqrt(E/F_yc)/(2*D_c/D), jump: 80%}
  lambda_rw_unstiffened:
    name: {ko: 수평보강재가 없는 비조밀 웨브의 세장비 한계, en: Limit for a noncompact web without a longitudinal stiffener}
    printed: lambda_rw
    when: D_c > 0
    eq: 4.3-123b
    value: (3.1 + 5.0/a_wc)*sqrt(E/F_yc)
    at_least: 4.6*sqrt(E/F_yc)
    at_most: 5.7*sqrt(E/F_yc)
  lambda_rw:
    when: D_c > 0
    cases:
      - {when: girder.long_stiffened, eq: 4.3-123a, value: 2*D_c/D*lambda_rwD}
      - {value: lambda_rw_unstiffened}
  stocky: {eq: 4.3-120, value: D_c == 0 or 2*D_c/t_w <= lambda_rw}
  f_DC1:
    erratum:
      ko: 식 4.3-125b의 기호 설명이 n에 대해 인용한 조항은 옛 번호이며, 4.3.3.1.1.1(1)②를 뜻한다.
      en: The key to Eq. 4.3-125b cites n by an old clause number, which stands for 4.3.3.1.1.1(1)②.
  R_b:
    cases:
      - {when: constructing or stocky, value: 1.0, overrides: true}
      - when: girder_stresses.positive_composite and D/t_w <= 150
        value: 1.0
        overrides: true
        erratum:
          ko: 원문은 웨브의 조건으로 시공성 조항 4.3.3.1.3.2를 인용하나, D/t_w ≤ 150(4.3.3.1.2.1(1), 4.3.3.2.2.1(2))을 뜻한다.
          en: >-
            For the web the text cites 4.3.3.1.3.2, on constructibility. It means D/t_w ≤ 150, of 4.3.3.1.2.1(1) and
            4.3.3.2.2.1(2).
      - when: girder.long_stiffened and girder_stresses.d_s/D_c < 0.76
        eq: 4.3-121
        value: 1.07 - 0.12*D_c/D - a_wc/(1200 + 300*a_wc)*(D/t_w - lambda_rwD)
        at_most: 1.0
        jump: 30%
      - {eq: 4.3-122, value: 1 - a_wc/(1200 + 300*a_wc)*(2*D_c/t_w - lambda_rw), jump: 30%}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {girder.b_f_top: 400 mm, girder.t_f_top: 22 mm, girder.D: 2400 mm, girder.t_w: 14 mm, girder.b_f_bot: 500 mm,
      girder.t_f_bot: 30 mm, F_y: 355 MPa, girder.composite: false, girder_moments.M_D1: 1000 kN*m,
      girder_moments.M_D2: 300 kN*m, girder_moments.M_LL: 900 kN*m}
    cases:
      - {given: {girder.t_w: 7 mm, D_c: 1100 mm}, expect: {lambda_rw: 138.634, R_b: 0.821803}}
      - {given: {girder.t_w: 10 mm, D_c: 1200 mm}, expect: {lambda_rw: 119.987, R_b: 0.837821}}
      - {given: {girder.t_w: 21 mm, D_c: 1200 mm}, expect: {lambda_rw: 111.88, R_b: 0.995279}}
      - {given: {girder.t_w: 22 mm, D_c: 1200 mm}, expect: {lambda_rw: 111.88, R_b: 1}}
      - {given: {constructing: true}, expect: {R_b: 1, lambda_rwD: not-applicable}}
      - given: {girder.t_w: 8 mm, D_c: 1200 mm, girder.stiffener_level: 480 mm}
        expect: {lambda_rwD: 262.684, lambda_rw: 262.684, R_b: 0.966099}
      - given: {girder.t_w: 9.2 mm, D_c: 1200 mm, girder.stiffener_level: 480 mm}
        expect: {lambda_rwD: 262.684, lambda_rw: 262.684, R_b: 1}
      - given: {girder.t_w: 9 mm, D_c: 1600 mm, girder.stiffener_level: 640 mm}
        expect: {lambda_rwD: 197.013, lambda_rw: 262.684, R_b: 0.88552}
      - given: {girder.t_w: 12 mm, D_c: 1200 mm, girder.stiffener_level: 900 mm}
        expect: {lambda_rwD: 140.098, lambda_rw: 140.098, R_b: 0.920148}
      - given: {girder.t_w: 12 mm, D_c: 1200 mm, girder.stiffener_level: 920 mm}
        expect: {lambda_rwD: 138.634, lambda_rw: 138.634, R_b: 0.907951}
      - given: {girder.t_w: 14 mm, D_c: 1300 mm, girder.stiffener_level: 520 mm, girder.F_yw: 275 MPa}
        expect: {lambda_rwD: 127.97, lambda_rw: 138.634, R_b: 0.931355}
      - given: {girder.t_w: 17 mm, D_c: 1200 mm, girder.stiffener_level: 480 mm, girder.F_yw: 275 MPa}
        expect: {lambda_rwD: 138.634, lambda_rw: 138.634, R_b: 1}
      - {given: {girder.F_y_bot: 460 MPa}, expect: {hybrid: true}}
      - {given: {girder.F_y_top: 460 MPa}, expect: {hybrid: true}}
      - {given: {girder.F_yw: 380 MPa}, expect: {hybrid: false}}
  - source: computed from the text; positive bending of a composite section
    tolerance: 0.0001
    given: {girder.b_f_top: 400 mm, girder.t_f_top: 22 mm, girder.D: 2400 mm, girder.t_w: 14 mm, girder.b_f_bot: 500 mm,
      girder.t_f_bot: 30 mm, girder.b_s: 2600 mm, girder.t_s: 240 mm, girder.haunch: 50 mm, girder.n: 8, F_y: 355 MPa,
      girder_moments.M_D1: 7000 kN*m, girder_moments.M_D2: 300 kN*m, girder_moments.M_LL: 1000 kN*m}
    cases:
      - {given: {girder.t_w: 16 mm, D_c: 1300 mm}, expect: {R_b: 1}}
      - {given: {girder.t_w: 15.6 mm, D_c: 1300 mm}, expect: {lambda_rw: 111.88, R_b: 0.902229}}
