# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: bolts_with_welds
clause: "9.1.1.8"
title: {ko: 용접과 볼트의 병용, en: Bolts and fillet welds in one joint}
apply:
  details: {clause: joint_details, with: {t_ply: bolted_joint.t_ply}}
  general: {clause: joint_general, with: {phi_R_n_joint: phi_R_n}}
quantities:
  joint: bolt_use.joint
  sharing:
    name: {ko: 병용의 조건, en: How the bolts and welds work together}
    help:
      ko: parallel은 힘과 평행한 필릿용접이 있는 전단접합이고, retrofit은 기존 마찰접합에 용접을 더한 것이다.
      en: Parallel is a shear joint with fillet welds along the force; retrofit adds welds to a slip-critical joint.
    choices: [parallel, retrofit, other]
  V_existing: {name: {ko: 기존 볼트가 이미 받는 계수하중, en: Factored load that the bolts already carry}, unit: N}
  phi_R_n_bearing_type:
    name: {ko: 지압접합의 설계강도, en: Design strength as a bearing-type joint}
    unit: N
    least: [bolt_interaction.phi_R_n_shear, hole_bearing.phi_R_n_bearing]
  V_bolts:
    name: {ko: 볼트가 부담하는 힘, en: Share of the bolts}
    unit: N
    min: 0
    cases:
      - when: sharing == "parallel" and hole in ["standard", "short-slot-across"]
        value: min(0.50*phi_R_n_bearing_type, bolted_joint.phi_R_n)
      - when: sharing == "retrofit" and joint == "slip-critical"
        value: min(V_existing, bolted_joint.phi_R_n)
      - {value: 0}
  V_welds: {name: {ko: 용접이 부담하는 힘, en: Share of the welds}, unit: N, min: 0, value: abs(V_u) - V_bolts, at_least: 0}
  phi_R_n: V_bolts + fillet_weld_strength.phi_R_n
includes:
  - fillet_weld_limits
  - weld_strength
  - details
  - bolt_use
  - {use: bearing_bolt_limits, when: joint == "bearing"}
  - general
requirements:
  strength: {name: {ko: 볼트와 용접의 강도, en: Strength of bolts and welds}, when: V_u != 0, require: abs(V_u) <= phi_R_n}
  existing:
    name: {ko: 기존 하중에 대한 볼트의 강도, en: Strength of the bolts for the existing load}
    when: sharing == "retrofit" and joint == "slip-critical"
    require: V_existing <= bolted_joint.phi_R_n
  shear_only:
    name: {ko: 볼트는 전단만 받는다, en: The bolts carry shear alone}
    kind: scope
    when: given(bolt_interaction.T_u)
    require: bolt_interaction.T_u == 0
check:
  needs: [phi_R_n]
  results: [V_bolts, V_welds, phi_R_n]
  job: {sharing: parallel, joint: slip-critical, surface: blasted, bolt: M20, bolt_grade: F10T, rows: 2, lines: 2,
        pitch: 70 mm, end_distance: 40 mm, grade: SM490, t: 12 mm, s: 6 mm, l: 150 mm, welds: 2, V_u: 400 kN}
