# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: anchor_rods
clause: "9.1.9"
title: {ko: 앵커볼트, en: Anchor rods}
apply:
  rods:
    clause: bolt_interaction
    name: {ko: 앵커볼트, en: anchor rods}
    with: {N_b: anchors, T_u: T_u, d_b: d_anchor, bolt_strength.N_s: 1, bolt_strength.joint_length: anchor_span}
quantities:
  anchors: {name: {ko: 힘을 고르게 나누어 받는 앵커볼트의 수, en: Anchor rods that share the forces equally}, type: count}
  d_anchor: {name: {ko: 앵커볼트의 공칭직경, en: Nominal diameter of an anchor rod}, unit: mm, typical: [16, 64]}
  anchor_span:
    name: {ko: 전단력 방향으로 양 끝 앵커볼트 사이의 거리, en: First to last rod along the shear}
    unit: mm
    min: 0
    cases:
      - {when: V_u != 0, value: ask}
      - default: 0
  T_u:
    name: {ko: 앵커볼트 전체의 소요인장력, en: Tension on all these rods}
    help: {ko: 지레작용을 포함한다., en: It includes prying.}
    unit: N
    min: 0
    demand: true
    default: 0
includes: [rods]
requirements:
  anchorage:
    name:
      ko: 콘크리트 안의 정착은 콘크리트구조기준(2012) 부록 II로 검토한다
      en: The anchorage in the concrete meets appendix II of the concrete code (2012)
    kind: manual
    clause: 9.1.9(2)
check:
  needs: [rods.phi_R_n_tension]
  results: [rods.phi_R_n_tension, {use: rods.phi_R_n_shear, when: V_u != 0}]
  job: {bolt_grade: SS400, anchors: 4, d_anchor: 24 mm, anchor_span: 400 mm, T_u: 200 kN, V_u: 80 kN}
examples:
  - source: computed from the text
    given: {anchors: 4, d_anchor: 24 mm, bolt_grade: SS400}
    cases:
      - {given: {T_u: 400 kN}, expect: {phi_R_n_tension: 407.15 kN, verdict: pass, ratio: 0.98244}}
      - {given: {V_u: 210 kN}, expect: {verdict: incomplete}}
      - {expect: {verdict: computed, anchor_span: 0 mm}}
      - {given: {T_u: 415 kN}, expect: {verdict: fail, ratio: 1.0193}}
      - {given: {V_u: 210 kN, anchor_span: 400 mm}, expect: {phi_R_n_shear: 217.15 kN, verdict: pass, ratio: 0.96709}}
      - {given: {V_u: 210 kN, anchor_span: 820 mm}, expect: {phi_R_n_shear: 184.57 kN, verdict: fail}}
      - {given: {V_u: 210 kN, anchor_span: 400 mm, threads: excluded}, expect: {phi_R_n_shear: 271.43 kN}}
      - given: {T_u: 260 kN, V_u: 150 kN, anchor_span: 400 mm}
        expect: {phi_R_n_tension: 248.05 kN, verdict: fail, ratio: 1.0482}
