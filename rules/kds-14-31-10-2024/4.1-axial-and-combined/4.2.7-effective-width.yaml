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
      - {when: lambda <= lambda_r*sqrt(F_y/F_cr), eq: 4.2-19, value: b}
      - when: lambda > lambda_r*sqrt(F_y/F_cr)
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
