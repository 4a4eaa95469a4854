# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: fillet_weld
clause: "4.9"
title: {ko: 교량의 필릿용접 검토, en: Fillet welds of a bridge}
apply:
  weld: {clause: steel.fillet_weld, with: {structure: '"bridge"', weld_strength.phi: factors.phi_e2}}
includes: [weld, bridge_limit_states]
check:
  needs: [weld.fillet_weld_strength.phi_R_n]
  results: [weld]
  job: {grade: SM490, t: 10 mm, t_edge: 10 mm, s: 6 mm, l: 150 mm, welds: 2, P_u: 220 kN}
examples:
  - source: computed from the text
    given: {grade: SM490, t: 10 mm, t_edge: 10 mm, s: 6 mm, l: 150 mm, welds: 2}
    cases:
      - {given: {P_u: 270 kN}, expect: {phi_R_n: 272.64 kN, ratio: 0.9903, verdict: pass}}
      - {given: {P_u: 275 kN}, expect: {verdict: fail}}
      - {given: {limit_state: extreme-event}, expect: {phi_R_n: 340.8 kN}}
      - {given: {grade: SM490C-TMC, t: 90 mm}, expect: {phi_R_n: 272.64 kN}} # over 80 mm, for a bridge only
