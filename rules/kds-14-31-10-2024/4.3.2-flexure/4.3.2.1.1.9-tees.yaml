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
      M_y: M_y
      M_e: M_n_lateral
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
      - when: d/t_w <= 0.84*sqrt(E/F_y)
        means: {ko: 스템 국부좌굴이 생기지 않는 구간, en: no local buckling of the stem}
        eq: 4.3-59
        value: F_y
      - when: 0.84*sqrt(E/F_y) < d/t_w <= 1.52*sqrt(E/F_y)
        means: {ko: 비탄성 스템 국부좌굴 구간, en: inelastic stem local buckling}
        eq: 4.3-60
        value: (1.43 - 0.515*d/t_w*sqrt(F_y/E))*F_y
        jump: 0.3%
      - when: d/t_w > 1.52*sqrt(E/F_y)
        means: {ko: 탄성 스템 국부좌굴 구간, en: elastic stem local buckling}
        eq: 4.3-61
        value: 1.52*E/(d/t_w)**2
        jump: 1.7%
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
requirements:
  inelastic_buckling:
    name: {ko: 웨브가 압축인 쌍ㄱ형강의 비탄성 횡비틀림좌굴, en: Inelastic lateral buckling of a double angle's web legs}
    kind: advice
    when: shape == "2L" and not top_compressed and L_b > 0
    require: abs(M_ux) <= phi_b*web_leg.M_n_lateral
    reading:
      ko: >-
        원문은 1.5M_y까지 탄성좌굴식 4.3-53만 적용하므로 강도를 과대평가할 수 있다. 강도는 원문대로 두고, 그 탄성좌굴모멘트를
        단일 ㄱ형강의 식 4.3-63, 4.3-64에 넣은 설계강도를 넘으면 경고한다.
      en: >-
        Up to 1.5 M_y the text has only the elastic Eq. 4.3-53, which may overstate the strength. That stands, with a
        warning above the design strength that a single angle's Eqs. 4.3-63 and 4.3-64 give for the same elastic moment.
examples:
  - source: computed from the text; tees
    tolerance: 0.0001
    given: {F_y: 355 MPa, r_fillet: 0 mm, L_b: 0 m, M_ux: -1 kN*m}
    cases:
      - {given: {section: CT-200x200x8x13, M_ux: 1 kN*m}, expect: {M_p: 50.2671 kN*m, M_n: 50.2671 kN*m}}
      - {given: {section: CT-150x100x20x6, M_ux: 1 kN*m}, expect: {M_p: 51.1839 kN*m, M_n: 51.1839 kN*m}}
      - {given: {section: CT-200x200x20x4, M_ux: 1 kN*m}, expect: {M_p: 93.7484 kN*m, M_n: 53.0802 kN*m}}
      - given: {section: CT-203x200x10x13}
        expect: {F_cr: 355 MPa, M_n: 39.4223 kN*m, M_p: 39.4223 kN*m, M_n_legs: not-applicable}
      - {given: {section: CT-207x200x10x13}, expect: {F_cr: 352.05 MPa, M_n: 40.6009 kN*m}}
      - {given: {section: CT-368x200x10x13}, expect: {F_cr: 231.027 MPa, M_n: 79.755 kN*m}}
      - {given: {section: CT-375x200x10x13}, expect: {F_cr: 226.987 MPa, M_n: 81.1819 kN*m}}
  - source: computed from the text; double angles, whose web legs buckle by 4.3.2.1.1.10(3)
    tolerance: 0.0001
    given: {F_y: 355 MPa, r_fillet: 0 mm, r_toe: 0 mm, gap: 10 mm, L_b: 0 m, M_ux: -1 kN*m}
    cases:
      - {given: {section: 2L-130x130x10}, expect: {M_p: 46.4062 kN*m, M_n_legs: not-applicable, M_n: 46.4062 kN*m}}
      - {given: {section: 2L-134x134x10}, expect: {M_p: 49.4119 kN*m, M_n_legs: 48.8312 kN*m, M_n: 48.8312 kN*m}}
      - {given: {section: 2L-110x110x5}, expect: {M_p: 17.1164 kN*m, M_n_legs: 9.97537 kN*m, M_n: 9.97537 kN*m}}
      - {given: {section: 2L-113x113x5}, expect: {M_p: 18.0838 kN*m, M_n_legs: 9.91358 kN*m, M_n: 9.91358 kN*m}}
      - {given: {section: 2L-100x100x10, M_ux: 1 kN*m}, expect: {M_p: 28.6732 kN*m, M_n_legs: not-applicable}}
      - given: {section: 2L-100x100x10, L_b: 20 m, I_y: 380 cm^4, J: 6.3 cm^4}
        expect: {M_n: 9.16847 kN*m, inelastic_buckling: pass}
  - source: computed from the text; the warning starts at 14.03 kN*m
    tolerance: 0.0001
    given: {section: 2L-100x100x10, F_y: 355 MPa, r_fillet: 0 mm, r_toe: 0 mm, gap: 10 mm, L_b: 7 m, I_y: 380 cm^4,
      J: 6.3 cm^4}
    cases:
      - {given: {M_ux: -14 kN*m}, expect: {M_n: 22.249 kN*m, inelastic_buckling: pass}}
      - {given: {M_ux: -14.1 kN*m}, expect: {inelastic_buckling: exceeded}}
      - {given: {M_ux: 14.1 kN*m}, expect: {inelastic_buckling: not-applicable}}
      - {given: {M_ux: -14.1 kN*m, L_b: 0 m}, expect: {inelastic_buckling: not-applicable}}
