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
