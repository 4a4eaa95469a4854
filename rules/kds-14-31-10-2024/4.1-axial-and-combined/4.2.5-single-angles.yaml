# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: angle_strut
renumber: {5.5: 4.2.5, 5.5-1: 4.2-11, 5.5-2: 4.2-12, 5.5-3: 4.2-13, 5.5-4: 4.2-14}
covers: [4.2.5.1, 4.2.5.2]
reword: {제7장을: 4.4를, chapter 7: "4.4"}
mended: [angle_strut]
drops: [r_x]
quantities:
  r_a:
    name: {ko: 접합된 다리와 평행한 축의 단면2차반경, en: Radius of gyration about the axis parallel to the connected leg}
    unit: mm
    cases:
      - {when: not equal_legs and connected_leg == "long", value: r_y}
      - {value: r_x}
  KL_r_long:
    cases:
      - {when: truss == "planar" and L/r_a <= 80, eq: 4.2-11, value: 72 + 0.75*L/r_a}
      - when: truss == "planar" and L/r_a > 80
        eq: 4.2-12
        value: 32 + 1.25*L/r_a
        guards:
          - require: KL_r_long <= 200
            else: out-of-scope
            why: {ko: 200을 넘으면 4.4를 따른다, en: Beyond 200 the angle goes to 4.4}
      - {when: truss == "space" and L/r_a <= 75, eq: 4.2-13, value: 60 + 0.8*L/r_a}
      - when: truss == "space" and L/r_a > 75
        eq: 4.2-14
        value: 45 + L/r_a
        guards:
          - require: KL_r_long <= 200
            else: out-of-scope
            why: {ko: 200을 넘으면 4.4를 따른다, en: Beyond 200 the angle goes to 4.4}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {shape: L, b_l: 100 mm, b_s: 100 mm, t: 10 mm, r_a: 30 mm}
    cases:
      - {given: {truss: planar, L: 2370 mm}, expect: {KL_r: 131.25}}
      - {given: {truss: planar, L: 2430 mm}, expect: {KL_r: 133.25}}
      - {given: {truss: planar, L: 4020 mm}, expect: {KL_r: 199.5}}
      - {given: {truss: planar, L: 4050 mm}, expect: {KL_r: out-of-scope}}
      - {given: {truss: space, L: 2220 mm}, expect: {KL_r: 119.2}}
      - {given: {truss: space, L: 2280 mm}, expect: {KL_r: 121}}
      - {given: {truss: space, L: 4650 mm}, expect: {KL_r: 200}}
      - {given: {truss: space, L: 4680 mm}, expect: {KL_r: out-of-scope}}
  - source: computed from the text
    tolerance: 0.0001
    given: {shape: L, b_l: 125 mm, b_s: 90 mm, t: 10 mm, truss: planar, L: 2 m}
    cases:
      - {given: {connected_leg: long}, expect: {r_a: 26.3641 mm, KL_r: 128.895}}
      - {given: {connected_leg: short}, expect: {r_a: 39.7987 mm, KL_r: 113.406}}
