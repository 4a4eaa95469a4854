# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: bolt_prying
clause: 4.1.3(5)
title: {ko: 프라잉을 포함한 볼트의 인장 검토, en: Bolt in tension with prying}
apply:
  one_bolt: {clause: steel.bolt_strength, with: {phi: factors.phi_t}}
quantities:
  P_u: prying.P_u
  a: prying.a
  b: prying.b
  t: prying.t
requirements:
  tension: {name: {ko: 볼트의 인장, en: Tension in the bolt}, clause: "4.9", require: prying.T_bolt <= one_bolt.phi_r_nt}
  rest_of_joint:
    name:
      ko: 전단과 배치는 bolted-joint로, 반복하중은 bolt-fatigue로, 판의 휨은 따로 검토한다
      en: >-
        Shear and layout are checked by bolted-joint, repeated load by bolt-fatigue, and the plate's bending separately
    kind: manual
includes: [bolt_use.temporary_only, bridge_limit_states]
check:
  results: [prying.Q_u, prying.T_bolt, one_bolt.phi_r_nt]
  job: {bolt: M22, bolt_grade: F10T, a: 45 mm, b: 50 mm, t: 25 mm, P_u: 140 kN}
examples:
  - source: computed from the text
    given: {bolt: M22, bolt_grade: F10T, a: 45 mm, b: 50 mm, t: 25 mm}
    cases:
      - {given: {P_u: 165 kN}, expect: {Q_u: 60.89 kN, phi_r_nt: 228.08 kN, ratio: 0.9904, verdict: pass}}
      - {given: {P_u: 168 kN}, expect: {verdict: fail}}
