# yaml-language-server: $schema=../../grammar/clause.schema.json
id: load_combination
clause: "4.1"
title: {ko: 교량의 하중조합, en: Load combinations for bridges}
apply:
  reversed: {clause: envelope, name: {ko: 부호를 바꾼 효과, en: effects reversed}, with: {sense: -1}}
quantities:
  U_max: {name: {ko: 최대 조합하중효과, en: Greatest combined effect}, signed: true, value: envelope.U}
  U_min: {name: {ko: 최소 조합하중효과, en: Least combined effect}, signed: true, value: 0 - reversed.U}
  governs_max:
    name: {ko: 최대 효과를 주는 조합, en: Combination of the greatest effect}
    type: text
    value: envelope.governs
  governs_min:
    name: {ko: 최소 효과를 주는 조합, en: Combination of the least effect}
    type: text
    value: reversed.governs
requirements:
  rail_loads:
    name: {ko: 'LF, SB, LR, DR은 철도교(bridge: rail)에만 준다', en: 'LF, SB, LR and DR need bridge: rail'}
    kind: input
    require: bridge == "rail" or (LF == 0 and SB == 0 and LR == 0 and DR == 0)
  road_loads:
    name: {ko: 철도교의 표에는 BR과 FR이 없다, en: The table for railways has no BR or FR}
    kind: input
    require: bridge == "road" or (BR == 0 and FR == 0)
  live_loads:
    name:
      ko: 활하중은 다차로재하계수를 곱한 값이며, 극한 II에는 발주자의 특수차량, 피로에는 피로설계하중을 쓴다
      en: Live loads include multiple presence; strength II takes the owner's special vehicle, and fatigue its own load
    clause: 4.1(3)
    kind: manual
  both_ways:
    name:
      ko: 풍하중과 지진하중 말고는 준 부호로만 작용한다. 온도나 제동처럼 방향이 바뀌는 하중은 반대 부호로도 검토한다
      en: Only wind and earthquake are reversed here. Check loads such as temperature and braking with each sign
    clause: 4.1(4)
    kind: manual
  slopes:
    name: {ko: 사면의 전체 안정성은 사용 I로 검토한다, en: The overall stability of slopes is checked under service I}
    clause: 4.1(6)
    kind: manual
    when: earth_structure == "overall-stability"
check:
  needs: [U_max, U_min]
  results: [U_max, governs_max, U_min, governs_min]
  job: {bridge: road, DC: 4200, DW: 900, LL: 2600, IM: 520, WS: 300, WL: 80, TU: 150}
