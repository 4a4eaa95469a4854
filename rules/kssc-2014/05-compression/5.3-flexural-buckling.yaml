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
        eq: 5.3-2
        value: 0.658**(F_y/F_e)*F_y
        erratum:
          ko: 원문은 지수 F_y/F_e를 곱으로 적는다. 2024년판에서 거듭제곱임을 확인하였다.
          en: The scanned text has the exponent as a factor; the 2024 edition confirms the power.
      - when: F_y/F_e > 2.25
        eq: 5.3-3
        value: 0.877*F_e
        jump: 0.05%
  P_n: {eq: 5.3-1, value: F_cr*A_g}
