# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: effective_width
clause: 5.7.2(1)
title: {ko: 양연지지판의 유효폭, en: Effective width of a stiffened element}
quantities:
  element: element_limits.element
  b: element_limits.b
  t: element_limits.t
  f: {name: {ko: 판요소의 압축응력, en: Stress in the element}, unit: MPa}
  b_e:
    cases:
      - when: element != "box-wall" and b/t >= 1.49*sqrt(E/f)
        eq: 5.7.2-2
        value: 1.92*t*sqrt(E/f)*(1 - 0.34/(b/t)*sqrt(E/f))
        at_most: b
      - when: element == "box-wall" and b/t >= 1.40*sqrt(E/f)
        eq: 5.7.2-3
        value: 1.92*t*sqrt(E/f)*(1 - 0.38/(b/t)*sqrt(E/f))
        at_most: b
      - value: b
        jump: 0.6%
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {t: 10 mm, f: 250 MPa}
    cases:
      - {given: {element: web, b: 110 mm}, expect: {b_e: 110 mm}}
      - {given: {element: web, b: 420 mm}, expect: {b_e: 420 mm}}
      - {given: {element: web, b: 435 mm}, expect: {b_e: 426.748 mm}}
      - {given: {element: web, b: 800 mm}, expect: {b_e: 482.892 mm}}
      - {given: {element: box-wall, b: 395 mm}, expect: {b_e: 395 mm}}
      - {given: {element: box-wall, b: 410 mm}, expect: {b_e: 403.884 mm}}
      - {given: {element: box-wall, b: 800 mm}, expect: {b_e: 475.02 mm}}
