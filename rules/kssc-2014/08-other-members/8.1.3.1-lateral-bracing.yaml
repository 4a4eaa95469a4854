# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: beam_bracing
clause: "8.1.3.1"
covers: ["8.1.3.1.1", "8.1.3.1.2"]
title: {ko: 보의 횡좌굴 가새, en: Lateral bracing of beams}
quantities:
  brace_type: bracing.brace_type
  phi: bracing.phi
  M_u: braced_beam.M_u
  L_b: braced_beam.L_b
  L_q: braced_beam.L_q
  L_nodal:
    name: {ko: 절점가새의 식에 쓰는 길이, en: Length for the formulas of a nodal brace}
    clause: 8.1.3.1.2
    printed: L_b
    unit: mm
    cases:
      - {when: given(L_q), value: 'max(L_b, L_q)'}
      - {value: L_b}
  near_inflection:
    name: {ko: 복곡률 보의 변곡점에 가장 가까운 가새인지 여부, en: The brace is the nearest to an inflection point}
    type: flag
  C_d:
    name: {ko: 곡률에 따른 계수, en: Factor for double curvature}
    clause: 8.1.3.1.1
    min: 1
    max: 2
    cases:
      - {when: near_inflection, value: 2.0}
      - {value: 1.0}
  P_bu:
    name: {ko: 가새의 소요강도, en: Required strength of the brace}
    unit: N
    cases:
      - {when: brace_type == "relative", eq: 8.1.3.1.1-1, value: 0.008*M_u*C_d/h_o}
      - {when: brace_type == "nodal", eq: 8.1.3.1.2-1, value: 0.02*M_u*C_d/h_o}
  beta_bu:
    name: {ko: 가새의 소요강성, en: Required stiffness of the brace}
    unit: N/mm
    cases:
      - {when: brace_type == "relative", eq: 8.1.3.1.1-2, value: 1/phi*(4*M_u*C_d/(L_b*h_o))}
      - {when: brace_type == "nodal", eq: 8.1.3.1.2-2, value: 1/phi*(10*M_u*C_d/(L_nodal*h_o))}
includes: [bracing, braced_beam]
requirements:
  strength:
    name: {ko: 가새의 강도, en: Strength of the brace}
    when: bracing.sized
    require: P_bu <= bracing.phi_R_n_brace
  stiffness:
    name: {ko: 가새의 강성, en: Stiffness of the brace}
    when: bracing.sized
    require: beta_bu <= bracing.beta_brace
  attachment:
    name:
      ko: 가새는 압축플랜지 가까이에, 캔틸레버 끝에서는 인장플랜지 가까이에, 변곡점 부근에서는 두 플랜지에 붙인다
      en: >-
        The brace holds the compression flange; at the tip of a cantilever, the tension flange; near an inflection
        point, both
    kind: manual
check:
  needs: [P_bu, beta_bu]
  results: [C_d, P_bu, beta_bu]
  job: {section: H-500x200x10x16, brace_type: nodal, near_inflection: false, M_u: 400 kN*m, L_b: 3 m,
        phi_R_n_brace: 60 kN, beta_brace: 8 kN/mm}
examples:
  - source: computed from the text
    given: {section: H-500x200x10x16, M_u: 400 kN*m, L_b: 3 m}
    cases:
      - given: {brace_type: relative, near_inflection: false}
        expect: {C_d: 1, P_bu: 6.61157 kN, beta_bu: 1469.24 N/mm, verdict: computed}
      - given: {brace_type: relative, near_inflection: true, L_q: 4 m}
        expect: {C_d: 2, P_bu: 13.2231 kN, beta_bu: 2938.48 N/mm}
      - {given: {brace_type: nodal, near_inflection: false}, expect: {C_d: 1, P_bu: 16.5289 kN, beta_bu: 3673.09 N/mm}}
      - given: {brace_type: nodal, near_inflection: true, L_q: 4 m}
        expect: {C_d: 2, P_bu: 33.0579 kN, beta_bu: 5509.64 N/mm}
      - given: {brace_type: nodal, near_inflection: false, L_q: 2 m}
        expect: {C_d: 1, P_bu: 16.5289 kN, beta_bu: 3673.09 N/mm}
      - {given: {brace_type: nodal}, expect: {verdict: incomplete}}
  - source: computed from the text
    given: {section: H-500x200x10x16, M_u: 400 kN*m, L_b: 3 m, brace_type: nodal, near_inflection: false}
    cases:
      - given: {phi_R_n_brace: 17 kN, beta_brace: 3750 N/mm}
        expect: {strength: 0.97229, stiffness: 0.979492, verdict: pass}
      - {given: {phi_R_n_brace: 16 kN, beta_brace: 3750 N/mm}, expect: {strength: fail, verdict: fail}}
      - {given: {phi_R_n_brace: 17 kN, beta_brace: 3600 N/mm}, expect: {stiffness: fail, verdict: fail}}
      - {given: {phi_R_n_brace: 17 kN}, expect: {verdict: incomplete}}
