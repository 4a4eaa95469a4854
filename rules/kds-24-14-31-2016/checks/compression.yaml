# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: compression
clause: "4.5"
title: {ko: 교량 압축부재 검토, en: Bridge member in compression}
apply:
  strut: {clause: steel.compression, with: {structure: '"bridge"', phi_c: phi_c}}
quantities:
  phi_c: factors.phi_c
includes: [strut, section_thickness, bridge_limit_states]
check:
  needs: [strut.compressive_strength.phi_P_n]
  results: [strut]
  job: {section: H-300x300x10x15, grade: SM490, L: 4 m, P_u: 1800 kN}
examples:
  - source: nominal strengths from the examples of kssc-2014, with the factors of 4.1.4.2
    given: {section: H-300x300x10x15, grade: SM490, L: 4 m}
    cases:
      - {given: {P_u: 2800 kN}, expect: {phi_P_n: 2822.6 kN, ratio: 0.992, verdict: pass}}
      - {given: {P_u: 2850 kN}, expect: {verdict: fail}}
      - {given: {limit_state: extreme-event}, expect: {phi_P_n: 3136.2 kN}}
      - {given: {grade: SS490}, expect: {steels.bridge_grade: fail}}
