# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: pile_buckling
clause: "8.3.3.3"
title: {ko: 말뚝의 등가길이, en: Equivalent length of a pile}
quantities:
  L_free: {name: {ko: 수중 또는 대기 중의 비지지길이, en: Unbraced length in water or air}, unit: mm, min: 0}
  battered: {name: {ko: 경사말뚝인지 여부, en: The pile is battered}, type: flag, default: false}
  soil: {name: {ko: 지반의 종류, en: Kind of soil}, choices: [clay, sand]}
  S_u: {name: {ko: 점성토의 비배수전단강도, en: Undrained shear strength of the clay}, unit: MPa, typical: [0.01, 0.2]}
  E_s: {name: {ko: 점성토의 변형계수, en: Modulus of the clay}, unit: MPa, value: 67*S_u}
  sand_density: {name: {ko: 사질토의 밀도, en: Density of the sand}, choices: [loose, medium, dense]}
  submerged: {name: {ko: 사질토의 포화 여부, en: The sand is saturated}, type: flag, default: true}
  n_h: {name: {ko: 깊이에 따른 변형계수 증가율, en: Rise of the modulus of the sand with depth}, unit: MPa/mm}
  I_p:
    name: {ko: 말뚝의 단면2차모멘트, en: Moment of inertia of the pile}
    unit: mm^4
    value: max(I_x, I_y)
    reading: {ko: 고정점이 깊어지는 강축의 값을 두 축에 쓴다., en: 'The stiffer axis, which fixes deeper, serves for both.'}
  L_fixity:
    name: {ko: 고정점까지의 매입깊이, en: Depth to fixity}
    help: {ko: 수직말뚝은 P-Δ 해석으로 구한다., en: For a vertical pile it comes from a P-Δ analysis.}
    unit: mm
    cases:
      - {when: not battered, value: ask}
      - {when: battered and soil == "clay", eq: 8.3.3.3-1, value: 1.4*(E*I_p/E_s)**0.25}
      - when: battered and soil == "sand"
        eq: 8.3.3.3-2
        value: 1.8*(E*I_p/n_h)**0.2
        erratum:
          ko: 원문의 지수 0.25로는 길이의 차원이 되지 않는다. 괄호 안이 길이의 5제곱이므로 0.2이다.
          en: The printed power 0.25 gives no length; the ratio is a length to the fifth, so it is 0.2.
  L_equivalent: {name: {ko: 말뚝의 등가길이, en: Equivalent length of the pile}, unit: mm, value: L_free + L_fixity}
tables:
  - table: 8.3.3.3-1
    when: not submerged
    by: [sand_density]
    gives: [n_h]
    rows:
      - [loose, 0.0094]
      - [medium, 0.025]
      - [dense, 0.063]
  - table: 8.3.3.3-1
    when: submerged
    by: [sand_density]
    gives: [n_h]
    rows:
      - [loose, 0.0047]
      - [medium, 0.013]
      - [dense, 0.031]
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {I_x: 6e8 mm^4, I_y: 2e8 mm^4, L_free: 3 m}
    cases:
      - {given: {battered: true, soil: clay, S_u: 0.05 MPa}, expect: {E_s: 3.35 MPa, L_fixity: 3446.22 mm}}
      - {given: {soil: clay, S_u: 0.05 MPa}, expect: {L_fixity: incomplete}}
      - {given: {battered: false, L_fixity: 2 m}, expect: {L_equivalent: 5 m}}
  - source: computed from the text, with the exponent 0.2 that makes Eq. 8.3.3.3-2 a length
    tolerance: 0.0001
    given: {I_p: 2e8 mm^4, battered: true, soil: sand}
    cases:
      - {given: {sand_density: loose, submerged: false}, expect: {n_h: 0.0094 MPa/mm, L_fixity: 2416.59 mm}}
      - {given: {sand_density: loose}, expect: {n_h: 0.0047 MPa/mm, L_fixity: 2775.94 mm}}
      - {given: {sand_density: medium, submerged: false}, expect: {n_h: 0.025 MPa/mm, L_fixity: 1987.2 mm}}
      - {given: {sand_density: medium}, expect: {n_h: 0.013 MPa/mm, L_fixity: 2264.86 mm}}
      - {given: {sand_density: dense, submerged: false}, expect: {n_h: 0.063 MPa/mm, L_fixity: 1651.81 mm}}
      - {given: {sand_density: dense}, expect: {n_h: 0.031 MPa/mm, L_fixity: 1903.52 mm}}
