# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: flexural_buckling
clause: "5.3"
title: {ko: 비세장판 단면 부재의 휨좌굴에 대한 압축강도, en: Flexural buckling of members without slender elements}
applies: section_class == "nonslender"
quantities:
  r: {name: {ko: 좌굴축의 단면2차반경, en: Radius of gyration about the axis of buckling}, unit: mm}
  KL_r: K*L/r
  F_e:
    eq: 5.3-4
    value: pi**2*E/KL_r**2
    erratum: {ko: 원문의 식에는 좌변 F_e가 빠져 있다., en: The text has lost the left-hand side F_e.}
  F_cr:
    cases:
      - when: F_y/F_e <= 2.25
        means: {ko: 비탄성좌굴 구간, en: inelastic buckling}
        eq: 5.3-2
        value: 0.658**(F_y/F_e)*F_y
        erratum:
          ko: 원문은 지수 F_y/F_e를 곱으로 적는다. 2024년판에서 거듭제곱임을 확인하였다.
          en: The scanned text has the exponent as a factor; the 2024 edition confirms the power.
      - when: F_y/F_e > 2.25
        means: {ko: 탄성좌굴 구간, en: elastic buckling}
        eq: 5.3-3
        value: 0.877*F_e
        jump: 0.05%
  P_n: {eq: 5.3-1, value: F_cr*A_g}
examples:
  - source: textbook exercise 6-3, recomputed from the text
    given: {E: 210000 MPa, F_y: 355 MPa, K: 0.5, L: 8 m, r: 75.1 mm, A_g: 11980 mm^2}
    expect: {F_cr: 289.7 MPa}
  - source: computed from the text
    tolerance: 0.0001
    given: {F_y: 315 MPa, r: 50 mm, A_g: 6000 mm^2}
    cases:
      - {given: {K: 0.8, L: 3 m}, expect: {KL_r: 48, F_e: 878.155 MPa, F_cr: 271.086 MPa, P_n: 1626.52 kN}}
      - {given: {K: 1, L: 5.9 m}, expect: {KL_r: 118, F_e: 145.308 MPa, F_cr: 127.133 MPa, P_n: 762.799 kN}}
      - {given: {K: 1, L: 6.14 m}, expect: {KL_r: 122.8, F_e: 134.17 MPa, F_cr: 117.667 MPa, P_n: 706.005 kN}}
      - {given: {K: 2, L: 4.5 m}, expect: {KL_r: 180, F_e: 62.4466 MPa, F_cr: 54.7656 MPa, P_n: 328.594 kN}}
  - source: computed from the text
    given: {F_y: 315 MPa}
    cases:
      - {given: {section: H-300x300x10x15}, expect: {applies: true}}
      - {given: {section: H-600x200x11x17}, expect: {applies: false}}
