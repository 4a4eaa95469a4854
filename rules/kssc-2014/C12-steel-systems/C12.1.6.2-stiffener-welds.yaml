# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: link_stiffener_welds
clause: C12.1.6.2(4)
title: {ko: 링크보강재의 용접, en: Welds of a link stiffener}
quantities:
  A_st: {name: {ko: 보강재의 단면적, en: Area of the stiffener}, unit: mm^2}
  F_yst:
    name: {ko: 보강재의 항복강도, en: Yield strength of the stiffener}
    unit: MPa
    reading: {ko: 식의 F_y는 보강재의 것으로 보았다., en: The F_y of the formula is taken as that of the stiffener.}
  R_web: {name: {ko: 웨브 쪽 용접의 소요강도, en: Required strength of the weld to the web}, unit: N, value: A_st*F_yst}
  R_flange:
    name: {ko: 플랜지 쪽 용접의 소요강도, en: Required strength of the weld to a flange}
    unit: N
    value: A_st*F_yst/4
requirements:
  welds:
    name: {ko: 보강재의 용접은 그 소요강도로 설계한다, en: The welds of each stiffener are designed for their required strengths}
    kind: manual
examples:
  - source: computed from the text
    cases:
      - {given: {A_st: 900 mm^2, F_yst: 325 MPa}, expect: {R_web: 292.5 kN, R_flange: 73.125 kN}}
