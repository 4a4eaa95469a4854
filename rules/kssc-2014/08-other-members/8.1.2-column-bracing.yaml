# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: column_bracing
clause: "8.1.2"
covers: ["8.1.2.1.1", "8.1.2.1.2", "8.1.2.2.1", "8.1.2.2.2"]
title: {ko: 기둥 안정용 가새, en: Stability bracing of columns}
quantities:
  brace_type: bracing.brace_type
  phi: bracing.phi
  P_u: # not marked as a demand, so that a job may ask only for what the brace needs
    name: {ko: 기둥의 소요압축강도, en: Required compressive strength of the column}
    unit: N
    typical: [100000, 10000000]
    erratum:
      ko: 원문의 기호 설명은 소요압축강도를 P_bu로 적는다. P_bu는 가새의 힘이고 기둥의 힘은 P_u이다.
      en: The legend calls the column's force P_bu. That is the force in the brace; the column's is P_u.
  L_b: {name: {ko: 가새 사이의 길이, en: Distance between braces}, unit: mm, typical: [1000, 8000]}
  L_q:
    name: {ko: K = 1인 기둥이 P_u를 받을 수 있는 최대 비지지길이, en: Longest unbraced length that carries P_u with K = 1}
    help: {ko: 생략하면 L_b를 쓴다., en: 'If it is left out, L_b is used.'}
    unit: mm
    typical: [1000, 8000]
  L_nodal:
    name: {ko: 절점구속 가새의 강성에 쓰는 길이, en: Length for the stiffness of a nodal brace}
    clause: 8.1.2.2.2
    printed: L_b
    unit: mm
    cases:
      - {when: given(L_q), value: 'max(L_b, L_q)'}
      - {value: L_b}
  P_bu:
    name: {ko: 가새의 소요강도, en: Required strength of the brace}
    unit: N
    cases:
      - {when: brace_type == "relative", eq: 8.1.2.1.1-1, value: 0.004*P_u}
      - {when: brace_type == "nodal", eq: 8.1.2.2.1-1, value: 0.01*P_u}
  beta_bu:
    name: {ko: 가새의 소요강성, en: Required stiffness of the brace}
    unit: N/mm
    cases:
      - {when: brace_type == "relative", eq: 8.1.2.1.2-1, value: 1/phi*(2*P_u/L_b)}
      - {when: brace_type == "nodal", eq: 8.1.2.2.2-1, value: 1/phi*(8*P_u/L_nodal)}
includes: [bracing]
requirements:
  strength:
    name: {ko: 가새의 강도, en: Strength of the brace}
    when: bracing.sized
    require: P_bu <= bracing.phi_R_n_brace
  stiffness:
    name: {ko: 가새의 강성, en: Stiffness of the brace}
    when: bracing.sized
    require: beta_bu <= bracing.beta_brace
  evenly_spaced:
    name: {ko: 절점구속 가새는 기둥을 따라 등간격이다, en: Nodal braces are evenly spaced along the column}
    kind: manual
    when: brace_type == "nodal"
check:
  needs: [P_bu, beta_bu]
  results: [P_bu, beta_bu]
  job: {brace_type: nodal, P_u: 1500 kN, L_b: 4 m, phi_R_n_brace: 60 kN, beta_brace: 8 kN/mm}
examples:
  - source: computed from the text
    given: {P_u: 1500 kN, L_b: 4 m}
    cases:
      - given: {brace_type: relative}
        expect: {P_bu: 6 kN, beta_bu: 1000 N/mm, evenly_spaced: not-applicable, verdict: computed}
      - {given: {brace_type: relative, L_q: 5 m}, expect: {beta_bu: 1000 N/mm}}
      - {given: {brace_type: nodal}, expect: {P_bu: 15 kN, beta_bu: 4000 N/mm, evenly_spaced: manual}}
      - {given: {brace_type: nodal, L_q: 5 m}, expect: {P_bu: 15 kN, beta_bu: 3200 N/mm}}
      - {given: {brace_type: nodal, L_q: 3 m}, expect: {beta_bu: 4000 N/mm}}
      - given: {brace_type: nodal, phi_R_n_brace: 15.3 kN, beta_brace: 4100 N/mm}
        expect: {strength: 0.980392, stiffness: 0.97561, verdict: pass}
      - given: {brace_type: nodal, phi_R_n_brace: 14.7 kN, beta_brace: 4100 N/mm}
        expect: {strength: fail, verdict: fail}
      - given: {brace_type: nodal, phi_R_n_brace: 15.3 kN, beta_brace: 3900 N/mm}
        expect: {stiffness: fail, verdict: fail}
      - {given: {brace_type: nodal, phi_R_n_brace: 15.3 kN}, expect: {verdict: incomplete}}
