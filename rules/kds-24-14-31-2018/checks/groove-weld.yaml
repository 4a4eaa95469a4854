# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: groove_weld
job: {grade: SM355}
examples:
  - source: computed from the text
    given: {penetration: complete, t: 20 mm, l_e: 300 mm, grade: SM355}
    cases:
      - {given: {force: tension, P_u: 1960 kN}, expect: {phi_P_n: 1966.5 kN, phi_V_n: 1499.4 kN, verdict: pass}}
      - {given: {force: compression}, expect: {phi_P_n: 1863 kN}}
      - {given: {V_u: 1510 kN}, expect: {verdict: fail}}
      - {given: {grade: SM355-TMC, t: 90 mm, force: tension}, expect: {phi_P_n: 9105.8 kN, phi_V_n: 6747.3 kN}}
  - source: computed from the text
    given: {penetration: partial, process: GMAW, position: flat, groove: bevel-45, groove_depth: 12 mm, t: 20 mm,
            l_e: 300 mm, grade: SM355}
    cases:
      - {given: {force: tension}, expect: {phi_P_n: 846.72 kN, phi_V_n: 846.72 kN}}
      - {given: {force: compression}, expect: {phi_P_n: 1428.8 kN}}
      - {given: {force: fitted-column}, expect: {phi_P_n: 2794.5 kN}}
      - {given: {force: fitted-column, limit_state: extreme-event}, expect: {phi_P_n: 3726 kN}}
