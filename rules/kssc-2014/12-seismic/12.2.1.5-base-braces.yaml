# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: base_braces
clause: "12.2.1.5"
title: {ko: 주각부에 전달되는 가새의 힘, en: Forces that braces bring to a column base}
quantities:
  braces:
    name: {ko: 주각부에 접합된 가새, en: Braces that meet the base}
    fields: [P_brace, theta, M_brace]
  P_brace: {name: {ko: 가새접합부의 소요축강도, en: Required axial strength of the brace connection}, unit: N}
  theta: {name: {ko: 가새가 수평과 이루는 각, en: Angle of the brace to the horizontal}, unit: deg, max: 90}
  M_brace: {name: {ko: 가새접합부의 소요휨강도, en: Required flexural strength of the brace connection}, unit: N*mm, min: 0}
  P_braces:
    name: {ko: 가새의 수직성분의 합, en: Vertical components of the braces}
    unit: N
    over: braces
    sum: P_brace*sin(theta)
  V_braces:
    name: {ko: 가새의 수평성분의 합, en: Horizontal components of the braces}
    unit: N
    min: 0
    over: braces
    sum: P_brace*cos(theta)
  M_braces: {name: {ko: 가새의 모멘트의 합, en: Moments of the braces}, unit: N*mm, min: 0, over: braces, sum: M_brace}
  braced: {name: {ko: 가새의 유무, en: Braces meet the base}, type: flag, default: given(braces)}
examples:
  - source: computed from the text
    given: {braces: [{P_brace: 1500 kN, theta: 40 deg, M_brace: 30 kN*m},
                     {P_brace: 800 kN, theta: 55 deg, M_brace: 20 kN*m}]}
    cases:
      - {expect: {P_braces: 1619.5 kN, V_braces: 1607.93 kN, M_braces: 50 kN*m}}
