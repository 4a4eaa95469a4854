# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_stud_fatigue
clause: "6.3.1.10.2"
title: {ko: 전단연결재의 피로강도, en: Fatigue resistance of a shear connector}
quantities:
  connector: girder_studs.connector
  d: stud_diameter
  w: girder_studs.L_channel
  N: fatigue_resistance.N
  finite_life: fatigue_resistance.finite_life
  alpha:
    name: {ko: 스터드의 피로강도 계수, en: Fatigue coefficient of a stud}
    unit: MPa
    signed: true
    eq: 6.3.1.10.2-3
    value: (238.0 - 29.5*log10(N))*MPa
  B:
    name: {ko: ㄷ형강의 피로강도 계수, en: Fatigue coefficient of a channel}
    unit: N/mm
    signed: true
    eq: 6.3.1.10.2-6
    value: (1641.6 - 189.2*log10(N))*MPa*mm
  Z_r:
    name: {ko: 전단연결재 1개의 전단피로강도, en: Fatigue resistance of one connector}
    unit: N
    reading:
      ko: log는 상용로그로 보았다. N이 없거나 붕괴유발부재(10.1.2.3)이면 무한수명으로 하고, 유한수명 강도는 무한수명 강도보다 낮추지 않는다.
      en: >-
        The logarithm is to base 10. Without N, or in a fracture-critical member (10.1.2.3), the life is infinite; a
        finite life never gives less than that.
    cases:
      - when: connector == "stud" and finite_life and alpha > 18.9*MPa
        eq: 6.3.1.10.2-2
        value: alpha*d**2
        overrides: true
      - {when: connector == "stud", eq: 6.3.1.10.2-1, value: 18.9*MPa*d**2}
      - when: connector == "channel" and finite_life and B > 183.9*MPa*mm
        eq: 6.3.1.10.2-5
        value: B*w
        overrides: true
      - {when: connector == "channel", eq: 6.3.1.10.2-4, value: 183.9*MPa*mm*w}
examples:
  - source: computed from the text, with log to base 10 and infinite life as the floor
    tolerance: 0.0001
    given: {d: 22 mm, w: 200 mm}
    cases:
      - {expect: {Z_r: 9.1476 kN}}
      - {given: {N: 2000000}, expect: {Z_r: 25.2259 kN}}
      - {given: {N: 26000000}, expect: {Z_r: 9.32101 kN}}
      - {given: {N: 28000000}, expect: {Z_r: 9.1476 kN}}
      - {given: {connector: channel}, expect: {Z_r: 36.78 kN}}
      - {given: {connector: channel, N: 2000000}, expect: {Z_r: 89.889 kN}}
      - {given: {connector: channel, N: 49000000}, expect: {Z_r: 37.323 kN}}
      - {given: {connector: channel, N: 53000000}, expect: {Z_r: 36.78 kN}}
      - {given: {N: 2000000, fatigue_resistance.fracture_critical: true}, expect: {Z_r: 9.1476 kN}}
      - {given: {connector: channel, N: 2000000, fatigue_resistance.fracture_critical: true}, expect: {Z_r: 36.78 kN}}
