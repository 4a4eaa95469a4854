# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: effective_width
clause: 4.2.7(2)
title: {ko: 세장판요소의 유효폭, en: Effective width of a slender element}
quantities:
  element: element_limits.element
  b: element_limits.b
  t: element_limits.t
  lambda: element_limits.lambda
  lambda_r: element_limits.lambda_r
  F_cr: {typical: [30, 400]}
  c_1: {name: {ko: 유효폭 불완전 조정계수, en: Imperfection factor for the effective width}, max: 0.25, uncovered: true}
  c_2_table: {name: {ko: 표의 조정계수 c_2, en: Factor c_2 as tabulated}, uncovered: true}
  c_2:
    name: {ko: 탄성국부좌굴응력의 조정계수, en: Factor for the elastic local buckling stress}
    cases:
      - {when: given(c_1), eq: 4.2-21, value: (1 - sqrt(1 - 4*c_1))/(2*c_1)}
      - {value: c_2_table}
  F_el:
    name: {ko: 탄성국부좌굴응력, en: Elastic local buckling stress}
    unit: MPa
    eq: 4.2-22
    value: (c_2*lambda_r/lambda)**2*F_y
  b_e:
    cases:
      - when: lambda <= lambda_r*sqrt(F_y/F_cr)
        means: {ko: 판의 전체 폭이 유효, en: the whole width is effective}
        eq: 4.2-19
        value: b
      - when: lambda > lambda_r*sqrt(F_y/F_cr)
        means: {ko: 국부좌굴로 유효폭만 저항, en: only the effective width resists after local buckling}
        eq: 4.2-20
        value: b*(1 - c_1*sqrt(F_el/F_cr))*sqrt(F_el/F_cr)
        at_most: b # the rounded factors start a little above it
        jump: 0.1%
  A_lost: {name: {ko: 유효폭 밖의 단면적, en: Area beyond the effective width}, unit: mm^2, min: 0, value: (b - b_e)*t}
tables:
  - table: 4.2-4
    by: [element]
    gives: [c_1, c_2_table]
    rows:
      - [[web, cover-plate, other-stiffened], 0.18, 1.31]
      - [box-wall, 0.20, 1.38]
      - [[rolled-flange, welded-flange, leg, stem], 0.22, 1.49]
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {F_y: 355 MPa, F_cr: 250 MPa, t: 10 mm}
    cases:
      - {given: {element: web, b: 425 mm}, expect: {F_el: 442.952 MPa, b_e: 425 mm, A_lost: 0 mm^2}}
      - {given: {element: web, b: 440 mm}, expect: {F_el: 413.265 MPa, b_e: 434.792 mm, A_lost: 52.0812 mm^2}}
      - {given: {element: box-wall, b: 600 mm}, expect: {F_el: 217.736 MPa, b_e: 455.433 mm, A_lost: 1445.67 mm^2}}
      - {given: {element: cover-plate, b: 600 mm}, expect: {F_el: 196.207 MPa, b_e: 446.782 mm, A_lost: 1532.18 mm^2}}
      - {given: {element: rolled-flange, b: 250 mm}, expect: {F_el: 233.931 MPa, b_e: 190.367 mm, A_lost: 596.327 mm^2}}
      - {given: {element: leg, b: 200 mm}, expect: {F_el: 236.024 MPa, b_e: 152.789 mm, A_lost: 472.109 mm^2}}
      - {given: {element: stem, b: 300 mm}, expect: {F_el: 291.388 MPa, b_e: 246.956 mm, A_lost: 530.442 mm^2}}
      - given: {element: other-stiffened, b: 600 mm}
        expect: {F_el: 222.245 MPa, b_e: 469.705 mm, A_lost: 1302.95 mm^2}
      - {given: {element: web, b: 432 mm}, expect: {b_e: 432 mm}}
      - {given: {c_1: 0.21}, expect: {c_2: 1.42857}}
