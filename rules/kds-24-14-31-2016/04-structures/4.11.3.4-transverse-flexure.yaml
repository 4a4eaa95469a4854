# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: deck_transverse_flexure
clause: "4.11.3.4"
title: {ko: 강바닥판의 횡방향휨, en: Transverse flexure of an orthotropic deck}
quantities:
  L_rib: orthotropic_analysis.L_rib
  a: orthotropic_details.a
  M_fb: {name: {ko: 가로보의 모멘트, en: Moment in the floor beam}, unit: N*mm, signed: true, demand: true}
  M_rb: {name: {ko: 가로보의 설계휨강도, en: Design flexural strength of the floor beam}, unit: N*mm}
  M_ft:
    name: {ko: 차륜하중에 의한 바닥강판의 횡방향 모멘트, en: Transverse moment in the plate from the wheel}
    unit: N*mm
    signed: true
    demand: true
  M_rt: {name: {ko: 바닥강판의 횡방향 설계휨강도, en: Transverse design flexural strength of the plate}, unit: N*mm}
  plate_counts:
    name: {ko: 바닥강판의 항을 넣는지 여부, en: The term for the plate is taken}
    help: {ko: 생략할 수 있어도 M_ft를 입력하면 넣는다., en: 'Where it may be left out, it is still taken if M_ft is given.'}
    type: flag
    value: given(M_ft) or L_rib < 3*a
  interaction:
    name: {ko: 가로보와 바닥강판의 휨 조합, en: Bending of floor beam and plate together}
    min: 0
    cases:
      - {when: plate_counts, value: abs(M_fb)/M_rb + abs(M_ft)/M_rt}
      - {value: abs(M_fb)/M_rb, jump: 100%}
requirements:
  flexure: {name: {ko: 횡방향휨, en: Transverse flexure}, eq: 4.11-3, require: interaction <= 1.0}
check:
  results: [interaction]
  job: {L_rib: 3 m, a: 320 mm, M_fb: 900 kN*m, M_rb: 1200 kN*m}
examples:
  - source: computed from the text
    given: {a: 320 mm, M_fb: 600 kN*m, M_rb: 800 kN*m, M_rt: 10 kN*m}
    cases:
      - {given: {L_rib: 960 mm}, expect: {interaction: 0.75, ratio: 0.75, verdict: pass}}
      - {given: {L_rib: 950 mm}, expect: {interaction: incomplete}}
      - {given: {L_rib: 950 mm, M_ft: 3 kN*m}, expect: {interaction: 1.05, verdict: fail}}
      - {given: {L_rib: 3 m, M_fb: -600 kN*m}, expect: {interaction: 0.75}}
      - {given: {L_rib: 900 mm, M_fb: -600 kN*m, M_ft: -2 kN*m}, expect: {interaction: 0.95}}
