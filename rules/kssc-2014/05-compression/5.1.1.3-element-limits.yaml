# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: element_limits
clause: "5.1.1.3"
title: {ko: 압축판요소의 폭두께비, en: Width-to-thickness limits in compression}
quantities:
  element:
    name: {ko: 판요소의 구분, en: Kind of plate element}
    choices: [rolled-flange, welded-flange, leg, stem, web, box-wall, cover-plate, other-stiffened, pipe-wall]
  b: {name: {ko: 판요소의 폭, en: Width of the element}, unit: mm, typical: [30, 1500]}
  t: {name: {ko: 판요소의 두께, en: Thickness of the element}, unit: mm, typical: [3, 30]}
  lambda: b/t
  k_c:
    name: {ko: 플랜지의 좌굴계수, en: Buckling coefficient of a flange}
    shared: true
    table: 5.1.1.3-1
    value: 4/sqrt(h/t_w)
    at_least: 0.35
    at_most: 0.76
  lambda_r: {name: {ko: 비세장판의 한계 폭두께비, en: Limit for a nonslender element}}
tables:
  - table: 5.1.1.3-1
    by: [element]
    gives: [lambda_r]
    rows:
      - [rolled-flange, 0.56*sqrt(E/F_y)]
      - [welded-flange, 0.64*sqrt(k_c*E/F_y)]
      - [leg, 0.45*sqrt(E/F_y), {erratum: {ko: 원문의 I형강은 ㄱ형강이다., en: The text has an I shape for an angle.}}]
      - [stem, 0.75*sqrt(E/F_y)]
      - [[web, other-stiffened], 1.49*sqrt(E/F_y)]
      - [[box-wall, cover-plate], 1.40*sqrt(E/F_y)]
      - [pipe-wall, 0.11*E/F_y]
examples:
  - source: computed from the table
    tolerance: 0.0001
    given: {F_y: 315 MPa}
    cases:
      - {given: {element: rolled-flange, b: 150 mm, t: 12 mm}, expect: {lambda: 12.5, lambda_r: 14.286}}
      - {given: {element: leg}, expect: {lambda_r: 11.4798}}
      - {given: {element: stem}, expect: {lambda_r: 19.133}}
      - {given: {element: web}, expect: {lambda_r: 38.0109}}
      - {given: {element: box-wall}, expect: {lambda_r: 35.7149}}
      - {given: {element: cover-plate}, expect: {lambda_r: 35.7149}}
      - {given: {element: other-stiffened}, expect: {lambda_r: 38.0109}}
      - {given: {element: pipe-wall}, expect: {lambda_r: 71.5873}}
  - source: computed from the table
    tolerance: 0.0001
    given: {F_y: 315 MPa, element: welded-flange, t_w: 10 mm}
    cases:
      - {given: {h: 250 mm}, expect: {k_c: 0.76, lambda_r: 14.2334}}
      - {given: {h: 600 mm}, expect: {k_c: 0.516398, lambda_r: 11.7326}}
      - {given: {h: 1400 mm}, expect: {k_c: 0.35, lambda_r: 9.65908}}
