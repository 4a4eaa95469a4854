# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: tee_flexure
renumber: {6.2.1.1.9: 4.3.2.1.1.9, 6.2.1.1.9-1: 4.3-50, 6.2.1.1.9-2: 4.3-51, 6.2.1.1.9-3: 4.3-52, 6.2.1.1.9-4: 4.3-53,
           6.2.1.1.9-5: 4.3-54, 6.2.1.1.9-6: 4.3-55, 6.2.1.1.9-7: 4.3-56, 6.2.1.1.9-8: 4.3-57, 6.2.1.1.9-9: 4.3-58,
           6.2.1.1.9-10: 4.3-59, 6.2.1.1.9-11: 4.3-60, 6.2.1.1.9-12: 4.3-61}
reword: {식 -7과 -8: 식 (4.3-56)과 (4.3-57), equations -7 and -8: equations 4.3-56 and 4.3-57}
apply:
  web_leg:
    clause: angle_flexure
    name: {ko: 웨브 다리, en: web leg}
    with:
      axis: geometric
      toe: compression
      b: d
      S_c: S_xc
      lambda_pf: 0.54*sqrt(E/F_y)
      lambda_rf: 0.91*sqrt(E/F_y)
quantities:
  M_p:
    cases:
      - {when: top_compressed, eq: 4.3-51, value: F_y*Z_x, at_most: 1.6*M_y}
      - {when: not top_compressed and shape == "T", eq: 4.3-52, value: M_y}
      - {when: not top_compressed and shape == "2L", value: 1.5*M_y}
  F_cr:
    cases:
      - {when: d/t_w <= 0.84*sqrt(E/F_y), eq: 4.3-59, value: F_y}
      - when: 0.84*sqrt(E/F_y) < d/t_w <= 1.52*sqrt(E/F_y)
        eq: 4.3-60
        value: (1.43 - 0.515*d/t_w*sqrt(F_y/E))*F_y
        jump: 0.3%
      - {when: d/t_w > 1.52*sqrt(E/F_y), eq: 4.3-61, value: 1.52*E/(d/t_w)**2, jump: 1.7%}
  M_n_stem: {when: not top_compressed and shape == "T"}
  M_n_legs:
    name: {ko: 웨브 다리의 국부좌굴강도, en: Local buckling of the web legs}
    unit: N*mm
    when: not top_compressed and shape == "2L" and d/t > web_leg.lambda_pf
    value: web_leg.M_n_local
    reading:
      ko: 압축을 받는 쌍ㄱ형강 웨브의 국부좌굴은 규정이 없어, 4.3.2.1.1.10(3)의 ㄱ형강 다리로 검토하였다.
      en: >-
        No rule covers local buckling of a double angle's web legs in compression; they are checked as the legs of
        4.3.2.1.1.10(3).
  M_n:
    least: [M_n_yield, M_n_lateral, M_n_flange, M_n_stem, M_n_legs]
    reading:
      ko: 쌍ㄱ형강의 플랜지 다리도 T형강의 플랜지처럼 국부좌굴을 검토한다. 모멘트가 없으면 플랜지가 압축인 경우이다.
      en: >-
        The flange legs of a double angle buckle as a tee's flange does. With no moment given, the flange is in
        compression.
