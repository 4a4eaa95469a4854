# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: truss_gusset
job: {grade: SM355}
examples:
  - source: computed from the text
    given: {grade: SM355, t: 12 mm, b: 800 mm, l_edge: 600 mm, P_u: 1200 kN, M_u: 200 kN*m, V_u: 900 kN}
    cases:
      - expect: {F_r: 355 MPa, F_vr: 209.35 MPa, F_vy: 151.67 MPa, l_edge_max: 601.23 mm, ratio: 0.79225, verdict: pass}
      - {given: {l_edge: 605 mm}, expect: {verdict: fail}}
      - {given: {grade: SM355-TMC, t: 90 mm}, expect: {F_r: 355 MPa}} # over 80 mm, for a bridge only
