# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: half_through_truss
clause: "4.11.2.9"
title: {ko: 중로교 상현재의 횡지지, en: Lateral support of the top chord of a half-through truss}
quantities:
  L_panel:
    name: {ko: 격점 하나가 분담하는 상현재의 길이, en: Length of top chord for each panel point}
    unit: mm
    typical: [3000, 9000]
  gamma_p:
    name: {ko: 영구하중의 하중계수, en: Load factor for permanent load}
    help: {ko: KDS 24 12 11의 극한한계상태조합 I의 값이다., en: It is that of strength combination I in KDS 24 12 11.}
    min: 1
  H_u:
    name: {ko: 상현재 격점의 계수 횡력, en: Factored lateral force at a panel point of the top chord}
    unit: N
    value: gamma_p*4.38*MPa*mm*L_panel
  H_r:
    name: {ko: 그 횡력에 대한 설계강도, en: Design strength against that force}
    help: {ko: 수직재와 가로보와 연결부 중 최솟값이다., en: 'It is the least of the vertical, the floor beam and their joints.'}
    unit: N
requirements:
  frame: {name: {ko: 수직재와 가로보의 횡강도, en: Lateral strength of the vertical and floor beam}, require: H_u <= H_r}
  top_chord:
    name: {ko: 상현재는 격점에서 탄성지지된 기둥으로 설계한다, en: The top chord is designed as a column on elastic supports}
    kind: manual
examples:
  - source: computed from the text
    given: {L_panel: 6 m, gamma_p: 1.25}
    cases:
      - {given: {H_r: 40 kN}, expect: {H_u: 32.85 kN, frame: 0.82125}}
