# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: angle_strut
clause: "5.5"
title: {ko: 단일 ㄱ형강 압축부재, en: Single angles in compression}
applies: shape == "L" and truss != "none"
erratum: {ko: 5.5의 T형강은 모두 ㄱ형강이다., en: Throughout 5.5 the text has a tee for an angle.}
quantities:
  truss:
    name: {ko: ㄱ형강이 놓인 트러스, en: Truss that the angle is in}
    help:
      ko: 단일 부재는 planar이다. none은 하중이 도심에 작용하거나 편심을 모멘트로 입력하는 경우이다.
      en: A lone member is planar. With none, the load is concentric or its eccentricity is given as moments.
    choices: [planar, space, none]
    shared: true
  connected_leg: {name: {ko: 접합된 다리, en: Connected leg}, choices: [long, short], shared: true}
  end_bolts:
    name: {ko: 한 단부의 볼트 수, en: Number of bolts at one end}
    help: {ko: 적은 쪽 단부의 수이다. 용접이면 입력하지 않는다., en: At the end that has fewer. Leave it out for welded ends.}
    type: count
  bends: {name: {ko: 휨도 받는지 여부, en: The member also bends}, type: flag, value: false}
  beyond_assumptions:
    name: {ko: 휨이나 1보다 큰 K가 있는지 여부, en: 'It bends or has K above 1, so its minor axis is checked too'}
    type: flag
    value: bends or max(K_x, K_y) > 1
  L:
    name: {ko: 부재 길이, en: Length of the member}
    unit: mm
    value: max(L_x, L_y)
  r_x:
    name: {ko: 접합된 다리와 평행한 축의 단면2차반경, en: Radius of gyration about the axis parallel to the connected leg}
    unit: mm
    cases:
      - {when: not equal_legs and connected_leg == "long", value: r_y}
      - {value: r_x}
  KL_r_long:
    name: {ko: 긴 다리로 접합된 경우의 유효세장비, en: Effective slenderness when the long leg is connected}
    printed: KL_r
    cases:
      - {when: truss == "planar" and L/r_x <= 80, eq: 5.5-1, value: 72 + 0.75*L/r_x}
      - when: truss == "planar" and L/r_x > 80
        eq: 5.5-2
        value: 32 + 1.25*L/r_x
        guards:
          - require: KL_r_long <= 200
            else: out-of-scope
            why: {ko: 200을 넘으면 제7장을 따른다, en: Beyond 200 the angle goes to chapter 7}
      - {when: truss == "space" and L/r_x <= 75, eq: 5.5-3, value: 60 + 0.8*L/r_x}
      - when: truss == "space" and L/r_x > 75
        eq: 5.5-4
        value: 45 + L/r_x
        guards:
          - require: KL_r_long <= 200
            else: out-of-scope
            why: {ko: 200을 넘으면 제7장을 따른다, en: Beyond 200 the angle goes to chapter 7}
    reading:
      ko: 식의 "≤ 200"은 상한값이 아니라 적용 한계로 보았다.
      en: 'The "<= 200" of these equations is a limit of their validity, not a cap.'
  KL_r:
    guards:
      - require: b_l/b_s < 1.7
        else: out-of-scope
        why: {ko: 다리 길이의 비가 1.7 이상이면 제7장을 따른다, en: With legs in a ratio of 1.7 or more the angle goes to chapter 7}
    cases:
      - {when: equal_legs or connected_leg == "long", value: KL_r_long, overrides: true}
      - {when: truss == "planar", value: KL_r_long + 4*((b_l/b_s)**2 - 1), at_least: 0.95*L/r_z}
      - {when: truss == "space", value: KL_r_long + 6*((b_l/b_s)**2 - 1), at_least: 0.82*L/r_z}
requirements:
  short_leg:
    name: {ko: 짧은 다리로 접합된 ㄱ형강의 유효세장비, en: Effective slenderness of an angle held by its short leg}
    kind: scope
    when: not equal_legs and connected_leg == "short"
    require: KL_r <= 200
  two_bolts:
    name:
      ko: 단부의 볼트는 2개 이상이다. 1개이면 편심을 고려하여 제7장을 따른다
      en: Each bolted end has at least two bolts; with one, the eccentricity counts and chapter 7 applies
    kind: scope
    when: given(end_bolts)
    require: end_bolts >= 2
  end_conditions:
    name:
      ko: 양단에서 같은 다리를 용접하거나 볼트 2개 이상으로 접합하고, 부재 중간에 횡하중이 없다
      en: Both ends are held through the same leg, by welds or at least two bolts, and no load acts between them
    kind: manual
examples:
  - source: computed from the text
    given: {shape: L, b_l: 100 mm, b_s: 100 mm, t: 10 mm, r_x: 30 mm}
    cases:
      - {given: {truss: planar, L: 2.34 m}, expect: {KL_r: 130.5}}
      - {given: {truss: planar, L: 2.46 m}, expect: {KL_r: 134.5}}
      - {given: {truss: planar, L: 4.02 m}, expect: {KL_r: 199.5}}
      - {given: {truss: space, L: 2.19 m}, expect: {KL_r: 118.4}}
      - {given: {truss: space, L: 2.31 m}, expect: {KL_r: 122}}
      - {given: {truss: space, L: 4.62 m}, expect: {KL_r: 199}}
      - {given: {truss: planar, L: 4.08 m}, expect: {KL_r: out-of-scope}}
      - {given: {truss: space, L: 4.71 m}, expect: {KL_r: out-of-scope}}
  - source: computed from the text
    tolerance: 0.0001
    given: {shape: L, b_l: 125 mm, b_s: 75 mm, t: 10 mm}
    cases:
      - {given: {truss: planar, connected_leg: long, L: 2 m}, expect: {r_x: 21.0342 mm, KL_r: 150.854}}
      - {given: {truss: planar, connected_leg: short, L: 1 m}, expect: {r_x: 40.0452 mm, KL_r: 97.8399}}
      - {given: {truss: planar, connected_leg: short, L: 3 m}, expect: {r_x: 40.0452 mm, KL_r: 174.64}}
      - {given: {truss: space, connected_leg: long, L: 2 m}, expect: {r_x: 21.0342 mm, KL_r: 140.083}}
      - {given: {truss: space, connected_leg: short, L: 1 m}, expect: {r_x: 40.0452 mm, KL_r: 90.6441}}
      - {given: {truss: space, connected_leg: short, L: 3 m}, expect: {r_x: 40.0452 mm, KL_r: 150.742}}
      - {given: {b_l: 127.5 mm, truss: planar, connected_leg: long, L: 2 m}, expect: {KL_r: out-of-scope}}
  - source: by the reading that 5.5 assumes pinned ends and no bending
    given: {shape: L, b_l: 100 mm, b_s: 100 mm, t: 10 mm, truss: planar, L: 2 m}
    cases:
      - {given: {K: 1}, expect: {beyond_assumptions: false}}
      - {given: {K: 1.03}, expect: {beyond_assumptions: true}}
  - source: computed from the text # 32 + 1.25 L/r_x + 4 ((125/75)^2 - 1), against 200
    given: {shape: L, b_l: 125 mm, b_s: 75 mm, t: 10 mm, truss: planar, r_x: 40 mm, r_z: 30 mm}
    cases:
      - {given: {connected_leg: short, L: 5.1 m}, expect: {KL_r: 198.486, short_leg: pass}}
      - {given: {connected_leg: short, L: 5.2 m}, expect: {KL_r: 201.611, short_leg: out-of-scope}}
      - {given: {connected_leg: long, L: 2 m}, expect: {short_leg: not-applicable}}
  - source: read from the text
    given: {shape: L, truss: planar}
    cases:
      - {given: {end_bolts: 2}, expect: {two_bolts: pass}}
      - {given: {end_bolts: 1}, expect: {two_bolts: out-of-scope}}
      - {expect: {two_bolts: not-applicable}}
