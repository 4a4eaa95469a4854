# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: amplified_seismic_load
clause: "12.1.3"
title: {ko: 증폭지진하중, en: Amplified seismic load}
quantities:
  Omega_0:
    name: {ko: 초과강도계수, en: Overstrength factor}
    help: {ko: 건축구조기준에 따른다., en: It comes from the building code.}
    min: 1
    typical: [2, 3]
  E_h: {name: {ko: 지진하중에 의한 횡력, en: Lateral force of the earthquake}, unit: N}
  E_m: {name: {ko: 증폭지진하중, en: Amplified seismic load}, unit: N, value: Omega_0*E_h}
check:
  needs: [E_m]
  results: [E_m]
  job: {Omega_0: 3, E_h: 500 kN}
examples:
  - source: computed from the text
    cases:
      - {given: {Omega_0: 3, E_h: 450 kN}, expect: {E_m: 1350 kN, verdict: computed}}
      - {given: {E_h: 450 kN}, expect: {verdict: incomplete}}
