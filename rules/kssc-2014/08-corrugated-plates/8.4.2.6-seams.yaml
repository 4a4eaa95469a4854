# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: corrugated_seam
clause: "8.4.2.6"
title: {ko: 아치형 구조물의 이음부 강도, en: Seams of an arch}
quantities:
  S_s:
    name: {ko: 이음부의 공칭압축강도, en: Nominal strength of the seam in compression}
    help: {ko: 국내외 기준에 실린 값을 쓴다., en: Take it from a published standard.}
    unit: kN/m
    typical: [500, 3000]
  phi_S_s: {name: {ko: 이음부의 설계압축강도, en: Design strength of the seam}, unit: kN/m, value: corrugated_factors.phi_j*S_s}
requirements:
  seam: {name: {ko: 이음부 강도, en: Strength of the seam}, eq: 8.4.2.6-1, require: corrugated_thrust.T_f < phi_S_s}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {S_s: 1000 kN/m}
    cases:
      - {given: {corrugated_thrust.T_f: 690 kN/m}, expect: {phi_S_s: 700 kN/m, seam: pass}}
      - {given: {corrugated_thrust.T_f: 700 kN/m}, expect: {seam: fail}}
