# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: angle_shear
clause: "6.2.1.2.4"
title: {ko: 단일 ㄱ형강의 전단강도, en: Single angles in shear}
applies: shape == "L"
apply:
  leg: {clause: web_shear, with: {A_w: b*t, C_v: 1.0}}
quantities:
  b: b_l
  V_n: leg.V_n
requirements:
  stocky_leg:
    name: {ko: C_v = 1.0이 안전측인 다리의 폭두께비, en: Slenderness of a leg for which C_v = 1.0 is safe}
    kind: advice
    require: b/t <= 1.2*sqrt(E/F_y)
    reading:
      ko: 원문은 다리의 전단좌굴을 다루지 않는다. k_v = 1.2의 좌굴 한계를 넘으면 경고한다.
      en: The text ignores shear buckling of a leg; beyond the limit for k_v = 1.2 there is a warning.
examples:
  - source: computed from the text; the advice stops at b/t = 1.2 sqrt(E/F_y) = 30.6
    tolerance: 0.0001
    given: {F_y: 315 MPa, r_fillet: 0 mm}
    cases:
      - {given: {section: L-100x75x7}, expect: {V_n: 132.3 kN}}
      - {given: {section: L-150x150x5}, expect: {stocky_leg: pass}}
      - {given: {section: L-156x156x5}, expect: {V_n: 147.42 kN, stocky_leg: exceeded}}
      - {given: {section: H-400x200x8x13}, expect: {applies: false}}
