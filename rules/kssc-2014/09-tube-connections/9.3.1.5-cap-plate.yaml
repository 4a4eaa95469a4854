# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: cap_plate
clause: "9.3.1.5"
title: {ko: 각형강관 단부의 마구리판, en: Cap plate on a rectangular tube}
applies: shape == "B" and tube_plate.plate == "cap"
apply:
  side: {clause: capped_wall, name: {ko: 폭 H인 벽체, en: wall of width H}, with: {B: H}}
quantities:
  t_p: tube_plate.t_p
  N: tube_plate.N
  phi_R_n:
    name: {ko: 접합부의 설계강도, en: Design strength of the joint}
    unit: N
    jump: 100%
    cases:
      - {when: 5*t_p + N < B, value: 2*capped_wall.phi_R_n}
      - {when: 5*t_p + N >= B, value: '2*capped_wall.phi_R_n + 2*min(capped_wall.phi_R_n, side.phi_R_n)'}
    reading:
      ko: 네 벽체가 저항할 때 폭 H인 벽체는 B와 H로 구한 강도 중 작은 값으로 보았다.
      en: Where four walls act, those of width H take the lesser of the strengths found with B and with H.
requirements:
  on_the_tube:
    name: {ko: 하중지지길이는 강관의 폭 이하이다, en: The load lies within the width of the tube}
    kind: scope
    require: N <= B
    reading:
      ko: 벽체보다 긴 지지길이는 다루지 않는 것으로 보았다.
      en: A bearing length beyond the wall is taken as not covered.
examples:
  - source: computed from the text; a wall of width H is never taken as stronger than one of width B
    tolerance: 0.0001
    given: {section: B-200x200x9, grade: SPSR400, plate: cap, force: compression, t_p: 20 mm}
    cases:
      - {given: {N: 98 mm}, expect: {applies: true, phi_R_n: 812.06 kN}}
      - {given: {N: 100 mm}, expect: {phi_R_n: 1640.5 kN}}
      - {given: {section: B-150x200x9, N: 120 mm}, expect: {phi_R_n: 1435.5 kN}}
      - {given: {section: B-300x200x9, N: 200 mm}, expect: {phi_R_n: 1640.5 kN, on_the_tube: pass}}
      - {given: {N: 204 mm}, expect: {on_the_tube: out-of-scope}}
      - {given: {section: P-216.3x8}, expect: {applies: false}}
