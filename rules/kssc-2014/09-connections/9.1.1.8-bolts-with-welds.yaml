# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: bolts_with_welds
clause: "9.1.1.8"
title: {ko: 용접과 볼트의 병용, en: Bolts and fillet welds in one joint}
apply:
  details: {clause: joint_details, with: {t_ply: bolted_joint.t_ply}}
  general: {clause: joint_general, with: {phi_R_n_joint: phi_R_n}}
quantities:
  joint: bolt_use.joint
  T_u: bolt_interaction.T_u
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
  whole_load:
    name: {ko: V_u는 기존 하중을 포함한 전체 전단력이다, en: 'V_u is the whole shear, the existing load included'}
    kind: input
    when: sharing == "retrofit" and V_u != 0
    require: V_existing <= abs(V_u)
  shear_only:
    name: {ko: 볼트는 전단만 받는다, en: The bolts carry shear alone}
    kind: scope
    when: given(T_u)
    require: T_u == 0
check:
  needs: [phi_R_n]
  results: [V_bolts, V_welds, phi_R_n]
  job: {sharing: parallel, joint: slip-critical, surface: blasted, bolt: M20, bolt_grade: F10T, rows: 2, lines: 2,
        pitch: 70 mm, end_distance: 40 mm, grade: SM490, t: 12 mm, s: 6 mm, l: 150 mm, welds: 2, V_u: 400 kN}
examples:
  - source: computed from the text
    given: {joint: bearing, bolt: M20, bolt_grade: F10T, rows: 2, lines: 2, pitch: 70 mm, end_distance: 40 mm, t: 12 mm,
            F_u: 490 MPa, s: 6 mm, l: 150 mm, welds: 2}
    cases:
      - given: {sharing: parallel, V_u: -440 kN}
        expect: {V_bolts: 188.496 kN, V_welds: 251.504 kN, phi_R_n: 444.099 kN, ratio: 0.99077,
                 whole_load: not-applicable, verdict: pass}
      - given: {sharing: parallel, t: 6 mm, hole: short-slot-across, V_u: 100 kN}
        expect: {V_bolts: 182.574 kN, V_welds: 0 kN}
      - {given: {sharing: parallel, joint: slip-critical, mu: 0.25}, expect: {V_bolts: 164 kN}}
      - {given: {sharing: parallel, hole: oversize, V_u: 260 kN}, expect: {V_bolts: 0 kN, ratio: 1.0172, verdict: fail}}
      - {given: {sharing: other, joint: slip-critical}, expect: {V_bolts: 0 kN}}
      - {given: {sharing: retrofit, V_existing: 100 kN}, expect: {V_bolts: 0 kN, existing: not-applicable}}
      - given: {sharing: retrofit, joint: slip-critical, mu: 0.5, V_existing: 200 kN, V_u: -450 kN}
        expect: {V_bolts: 200 kN, existing: 0.609756, verdict: pass}
      - given: {sharing: retrofit, joint: slip-critical, mu: 0.5, V_existing: 335 kN, V_u: 450 kN}
        expect: {V_bolts: 328 kN, verdict: fail}
      - given: {sharing: retrofit, joint: slip-critical, V_existing: 200 kN, V_u: 195 kN}
        expect: {whole_load: refuse}
      - {given: {sharing: parallel, V_u: 300 kN, dynamic: true}, expect: {verdict: fail}}
      - {given: {sharing: parallel, V_u: 300 kN, T_u: 50 kN}, expect: {shear_only: out-of-scope}}
      - {given: {sharing: parallel, T_u: 0 kN}, expect: {shear_only: pass}}
