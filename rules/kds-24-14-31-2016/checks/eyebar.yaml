# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: eyebar
clause: "4.4"
title: {ko: 교량의 아이바 검토, en: Eyebar of a bridge}
apply:
  bar_body:
    clause: steel.eyebar
    with:
      structure: '"bridge"'
      tensile_strength.phi_t_yield: factors.phi_y
      tensile_strength.phi_t_rupture: factors.phi_u
applies: shape == "PL"
quantities:
  a: bar_body.a
includes: [bar_body, bridge_limit_states]
check:
  needs: [bar_body.phi_P_n]
  results: [bar_body]
  job: {section: PL-16x80, grade: SM490, d_pin: 75 mm, d_hole: 75.5 mm, D_head: 200 mm, P_u: 300 kN}
examples:
  - source: computed from the text
    given: {section: PL-20x120, grade: SM490, d_pin: 110 mm, d_hole: 110.5 mm, D_head: 300 mm}
    cases:
      - {given: {P_u: 710 kN}, expect: {phi_P_n: 718.2 kN, ratio: 0.98858, verdict: pass}}
      - {given: {P_u: 725 kN}, expect: {verdict: fail}}
      - {given: {F_y: 450 MPa, F_u: 520 MPa}, expect: {phi_P_n: 998.4 kN}}
      - {given: {section: RB-60}, expect: {applies: false}}
