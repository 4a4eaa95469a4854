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
