# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: filled_column
clause: "4.5"
title: {ko: 교량의 충전형 합성기둥 검토, en: Filled column of a bridge}
apply:
  column:
    clause: steel.filled_column
    with:
      structure: '"bridge"'
      phi_c: factors.phi_c
      composite_buckling.phi_c: phi_c
      filled_tension.phi_t: factors.phi_y
quantities:
  phi_c: factors.phi_c_composite
includes: [column, section_thickness, bridge_limit_states]
check:
  needs: [{use: column.filled_strength.phi_P_n, when: column.compressed}]
  results: [column]
  job: {section: B-400x400x12, grade: SM490, f_ck: 30 MPa, E_c: 27500 MPa, L: 4 m, P_u: 5000 kN}
examples:
  - source: nominal strengths from the examples of kssc-2014, with the factors of 4.1.4.2
    given: {section: B-400x400x12, F_y: 325 MPa, f_ck: 30 MPa, E_c: 27500 MPa, L: 4 m}
    cases:
      - {given: {P_u: 7800 kN}, expect: {phi_P_n: 7843.5 kN, ratio: 0.99445, verdict: pass}}
      - {given: {P_u: 7900 kN}, expect: {verdict: fail}}
      - {given: {P_ut: 5000 kN}, expect: {phi_P_nt: 5250.3 kN}}
      - {given: {P_u: 5000 kN, f_ck: 60 MPa}, expect: {verdict: out-of-scope}}
