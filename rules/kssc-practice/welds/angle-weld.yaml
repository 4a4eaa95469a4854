# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: angle_weld
title: {ko: ㄱ형강의 균형 용접, en: Balanced welds of an angle}
applies: shape == "L"
apply:
  heel: {clause: steel.fillet_weld_strength, name: {ko: 등 쪽, en: heel}, with: {s: s, welds: 1, P_u: P_heel}}
  toe: {clause: steel.fillet_weld_strength, name: {ko: 끝 쪽, en: toe}, with: {s: s, welds: 1, P_u: P_toe}}
quantities:
  s: {name: {ko: 용접치수, en: Leg size of the welds}, unit: mm}
  P_u: {name: {ko: ㄱ형강의 계수축력, en: Factored force in the angle}, unit: N}
  long_leg_welded:
    name: {ko: 긴 다리를 용접하는지 여부, en: The long leg is welded}
    type: flag
    value: equal_legs or connected_leg == "long"
  b_welded:
    name: {ko: 용접하는 다리의 길이, en: Width of the welded leg}
    unit: mm
    cases:
      - {when: long_leg_welded, value: b_l}
      - {value: b_s}
  x_bar:
    name: {ko: 용접하는 다리를 따라 등에서 도심까지의 거리, en: Heel to centroid along the welded leg}
    unit: mm
    cases:
      - {when: long_leg_welded, value: geometry.y_bot}
      - {value: geometry.x_left}
  P_toe: {name: {ko: 끝 쪽 용접의 힘, en: Force in the toe weld}, unit: N, value: P_u*x_bar/b_welded}
  P_heel: {name: {ko: 등 쪽 용접의 힘, en: Force in the heel weld}, unit: N, value: P_u - P_toe}
  l_heel_req: {name: {ko: 등 쪽 용접의 소요 총길이, en: Overall length needed at the heel}, unit: mm, value: heel.l_req}
  l_toe_req: {name: {ko: 끝 쪽 용접의 소요 총길이, en: Overall length needed at the toe}, unit: mm, value: toe.l_req}
includes: [dimensions, weld_strength]
requirements:
  centroid:
    name: {ko: 도심은 다리의 폭 안에 있다, en: The centroid lies within the leg}
    kind: input
    require: x_bar < b_welded
  details:
    name:
      ko: 이 길이는 강도만으로 정한 것이다. 치수와 길이의 제한은 fillet-weld로 검토한다
      en: These lengths are for strength alone; check the limits on size and length with fillet-weld
    kind: manual
check:
  needs: [l_heel_req, l_toe_req]
  results: [P_heel, P_toe, l_heel_req, l_toe_req]
  job: {section: L-120x120x8, grade: SS400, s: 6 mm, P_u: 300 kN}
examples:
  - source: textbook exercise 11-1
    cases:
      - given: {section: L-120x120x8, x_bar: 32.4 mm, s: 8 mm, F_u: 420 MPa, P_u: 300 kN}
        expect: {P_heel: 219 kN, P_toe: 81 kN, l_heel_req: 222.9 mm, l_toe_req: 92.53 mm, verdict: computed}
  - source: computed by statics, for an angle with sharp corners
    given: {shape: L, b_l: 150 mm, b_s: 90 mm, t: 9 mm, grade: SS400, s: 6 mm, P_u: 300 kN}
    cases:
      - given: {connected_leg: long}
        expect: {x_bar: 50.2792 mm, P_toe: 100.558 kN, l_heel_req: 275.812 mm, l_toe_req: 145.014 mm}
      - given: {connected_leg: short}
        expect: {x_bar: 20.2792 mm, P_toe: 67.5974 kN, l_heel_req: 319.411 mm, l_toe_req: 101.415 mm}
      - {expect: {verdict: incomplete}}
      - {given: {connected_leg: short, x_bar: 90 mm}, expect: {centroid: refuse}}
  - source: the procedure is for single angles
    cases:
      - {given: {section: H-400x200x8x13}, expect: {applies: false}}
