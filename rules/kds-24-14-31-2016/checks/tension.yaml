# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: tension
clause: "4.4"
title: {ko: 교량 인장부재 검토, en: Bridge member in tension}
apply:
  tie:
    clause: steel.tension
    with:
      structure: '"bridge"'
      tensile_strength.phi_t_yield: factors.phi_y
      tensile_strength.phi_t_rupture: factors.phi_u
includes: [tie, section_thickness, bridge_limit_states]
check:
  needs: [tie.tensile_strength.phi_P_n]
  results: [tie]
  job: {section: L-120x120x8, grade: SM400, L: 3 m, connected: one-leg, bolt: M20, rows: 4, pitch: 70 mm, P_u: 300 kN}
examples:
  - source: computed from the text, with 0.95 on yielding and 0.80 on rupture
    given: {shape: L, b_l: 100 mm, b_s: 100 mm, t: 10 mm, grade: SM490, L: 2 m, connected: one-leg, bolt: M20, rows: 3,
            pitch: 60 mm}
    cases:
      - given: {P_u: 495 kN}
        expect: {phi_P_n_yield: 568.58 kN, phi_P_n_rupture: 501.14 kN, ratio: 0.98775, verdict: pass}
      - {given: {P_u: 505 kN}, expect: {verdict: fail}}
      - {given: {limit_state: extreme-event}, expect: {phi_P_n_yield: 598.5 kN, phi_P_n_rupture: 626.43 kN}}
      - {given: {t: 7 mm, P_u: 100 kN}, expect: {verdict: fail}}
      - {given: {grade: SS490}, expect: {steels.bridge_grade: fail}}
