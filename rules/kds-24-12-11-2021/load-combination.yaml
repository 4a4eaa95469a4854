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
  creep:
    name:
      ko: 변형량에는 CR과 SH에도 큰 계수를 쓴다고 하나 표에는 TU의 것만 있다. 이를 따로 고려한다
      en: Deformations take the larger of two factors on CR and SH too, but only TU has such a pair. Allow for that
    clause: 4.1(5)
    kind: manual
    when: deformation and (CR != 0 or SH != 0)
  slopes:
    name: {ko: 사면의 전체 안정성은 사용 I로 검토한다, en: The overall stability of slopes is checked under service I}
    clause: 4.1(6)
    kind: manual
    when: earth_structure == "overall-stability"
check:
  needs: [U_max, U_min]
  results: [U_max, governs_max, U_min, governs_min]
  job: {bridge: road, DC: 4200, DW: 900, LL: 2600, IM: 520, WS: 300, WL: 80, TU: 150}
examples:
  - source: >-
      computed from the text, with the readings on strength IV and construction; an unknown structure takes the extreme
      factors of table 4.1-2
    tolerance: 0.000001
    given: {DC: 970, DD: 53, DW: 210, EH: 130, EV: 170, ES: 61, EL: 29, PS: 310, CR: 43, SH: 37, LL: 590, IM: 110,
            PL: 47, LS: 31, CF: 23, WA: 71, BP: 19, WP: 13, WS: 89, WL: 17, TU: 67, TG: 41, GD: 11, SD: 59, EQ: 430,
            IC: 79, CT: 230, CV: 350, Q_c: 97, BR: 73, FR: 7, gamma_SD: 0.8, gamma_EQ: 0.3}
    cases:
      - {given: {combination: strength-I}, expect: {U_max: 4452.6, U_min: 1573.1}}
      - {given: {combination: strength-II}, expect: {U_max: 4103, U_min: 1573.1}}
      - {given: {combination: strength-III}, expect: {U_max: 3004, U_min: 1448.5}}
      - {given: {combination: strength-IV}, expect: {U_max: 3085.9, U_min: 1325.25}}
      - {given: {combination: strength-V}, expect: {U_max: 4155.6, U_min: 1520.5}}
      - {given: {combination: extreme-I}, expect: {U_max: 3482.1, U_min: 1143.1}}
      - {given: {combination: extreme-II-IC}, expect: {U_max: 3305.9, U_min: 1573.1}}
      - {given: {combination: extreme-II-CT}, expect: {U_max: 3456.9, U_min: 1573.1}}
      - {given: {combination: extreme-II-CV}, expect: {U_max: 3576.9, U_min: 1573.1}}
      - {given: {combination: service-I}, expect: {U_max: 3184.2, U_min: 1969.3}}
      - {given: {combination: service-I-no-live}, expect: {U_max: 2313.7, U_min: 1986.3}}
      - {given: {combination: service-II}, expect: {U_max: 3326.2, U_min: 2013}}
      - {given: {combination: service-III}, expect: {U_max: 2965.7, U_min: 2013}}
      - {given: {combination: service-III-no-live}, expect: {U_max: 2287, U_min: 2013}}
      - {given: {combination: service-IV}, expect: {U_max: 2322.3, U_min: 1950.7}}
      - {given: {combination: service-V}, expect: {U_max: 2046.5, U_min: 2013}}
      - {given: {combination: service-segmental}, expect: {U_max: 2043, U_min: 1931}}
      - {given: {combination: fatigue}, expect: {U_max: 542.25, U_min: 0}}
      - {given: {combination: construction}, expect: {U_max: 4837, U_min: 1280}}
      - {given: {combination: strength-I, gamma_TG: 0.7}, expect: {U_max: 4481.3, U_min: 1573.1}}
      - {given: {combination: strength-II, gamma_TG: 0.7}, expect: {U_max: 4131.7, U_min: 1573.1}}
      - {given: {combination: strength-III, gamma_TG: 0.7}, expect: {U_max: 3032.7, U_min: 1448.5}}
      - {given: {combination: strength-IV, gamma_TG: 0.7}, expect: {U_max: 3085.9, U_min: 1325.25}}
      - {given: {combination: strength-V, gamma_TG: 0.7}, expect: {U_max: 4184.3, U_min: 1520.5}}
      - {given: {combination: service-I, gamma_TG: 0.7}, expect: {U_max: 3192.4, U_min: 1969.3}}
      - {given: {combination: strength-I, deformation: true}, expect: {U_max: 4499.5, U_min: 1573.1}}
      - {given: {combination: service-I, deformation: true}, expect: {U_max: 3197.6, U_min: 1969.3}}
      - {given: {combination: service-V, deformation: true}, expect: {U_max: 2046.5, U_min: 2013}}
      - {given: {combination: strength-I, eta: 1.05}, expect: {U_max: 4675.23, U_min: 1498.19048}}
      - {given: {combination: service-I, eta: 1.05}, expect: {U_max: 3343.41, U_min: 1871.25786}}
      - {given: {combination: service-segmental, eta: 1.05}, expect: {U_max: 2145.15, U_min: 1839.04762}}
      - {given: {combination: construction, eta: 1.05}, expect: {U_max: 5078.85, U_min: 1164.13691}}
      - {given: {combination: strength-I, eta: 0.95}, expect: {U_max: 4229.97, U_min: 1494.445}}
      - {given: {combination: strength-I, eta: 0.95, eta_min: 1}, expect: {U_max: 4229.97, U_min: 1573.1}}
  - source: computed from the text, with CF in the first of the two columns and LR in the second
    tolerance: 0.000001
    given: {bridge: rail, DC: 970, DD: 53, DW: 210, EH: 130, EV: 170, ES: 61, EL: 29, PS: 310, CR: 43, SH: 37, LL: 590,
            IM: 110, PL: 47, LS: 31, CF: 23, WA: 71, BP: 19, WP: 13, WS: 89, WL: 17, TU: 67, TG: 41, GD: 11, SD: 59,
            EQ: 430, IC: 79, CT: 230, CV: 350, Q_c: 97, LF: 7, SB: 73, LR: 83, DR: 190, gamma_SD: 0.8, gamma_EQ: 0.3,
            LF_column: CF, SB_column: LR}
    cases:
      - {given: {combination: strength-I}, expect: {U_max: 4352.2, U_min: 1573.1}}
      - {given: {combination: strength-II}, expect: {U_max: 4002.1, U_min: 1573.1}}
      - {given: {combination: strength-III}, expect: {U_max: 2992.55, U_min: 1452.95}}
      - {given: {combination: strength-IV}, expect: {U_max: 3078.9, U_min: 1325.25}}
      - {given: {combination: strength-V}, expect: {U_max: 4305.75, U_min: 1487.85}}
      - {given: {combination: extreme-I}, expect: {U_max: 3446.3, U_min: 1143.1}}
      - {given: {combination: extreme-II-IC}, expect: {U_max: 3250.9, U_min: 1573.1}}
      - {given: {combination: extreme-II-CT}, expect: {U_max: 3401.9, U_min: 1573.1}}
      - {given: {combination: extreme-II-CV}, expect: {U_max: 3521.9, U_min: 1573.1}}
      - {given: {combination: extreme-III}, expect: {U_max: 2981, U_min: 2013}}
      - {given: {combination: service-I}, expect: {U_max: 3267.2, U_min: 1969.3}}
      - {given: {combination: service-I-no-live}, expect: {U_max: 2389.7, U_min: 1986.3}}
      - {given: {combination: service-II}, expect: {U_max: 3436.2, U_min: 2013}}
      - {given: {combination: service-III}, expect: {U_max: 3223.5, U_min: 2013}}
      - {given: {combination: service-III-no-live}, expect: {U_max: 2363, U_min: 2013}}
      - {given: {combination: service-IV}, expect: {U_max: 2315.3, U_min: 1950.7}}
      - {given: {combination: service-V}, expect: {U_max: 2046.5, U_min: 2013}}
      - {given: {combination: service-segmental}, expect: {U_max: 2043, U_min: 1931}}
      - {given: {combination: fatigue}, expect: {U_max: 723, U_min: 0}}
      - {given: {combination: construction}, expect: {U_max: 5110, U_min: 1280}}
      - {given: {combination: strength-I, gamma_TG: 0.7}, expect: {U_max: 4380.9, U_min: 1573.1}}
      - {given: {combination: strength-II, gamma_TG: 0.7}, expect: {U_max: 4030.8, U_min: 1573.1}}
      - {given: {combination: strength-III, gamma_TG: 0.7}, expect: {U_max: 3021.25, U_min: 1452.95}}
      - {given: {combination: strength-IV, gamma_TG: 0.7}, expect: {U_max: 3078.9, U_min: 1325.25}}
      - {given: {combination: strength-V, gamma_TG: 0.7}, expect: {U_max: 4334.45, U_min: 1487.85}}
      - {given: {combination: strength-I, LF_column: LR, SB_column: CF}, expect: {U_max: 4441.3, U_min: 1573.1}}
      - {given: {combination: strength-V, LF_column: LR, SB_column: CF}, expect: {U_max: 4302.45, U_min: 1487.85}}
  - source: computed from the text
    tolerance: 0.000001
    given: {DC: -970, DD: -53, DW: -210, EH: -130, EV: -170, ES: -61, EL: -29, PS: -310, CR: -43, SH: -37, LL: -590,
            IM: -110, PL: -47, LS: -31, CF: -23, WA: -71, BP: -19, WP: -13, WS: -89, WL: -17, TU: -67, TG: -41, GD: -11,
            SD: -59, EQ: -430, IC: -79, CT: -230, CV: -350, Q_c: -97, BR: -73, FR: -7, gamma_SD: 0.8, gamma_EQ: 0.3}
    cases:
      - given: {limit_state: strength}
        expect: {U_max: -1325.25, U_min: -4452.6, governs_max: strength-IV, governs_min: strength-I}
      - given: {limit_state: extreme}
        expect: {U_max: -1143.1, U_min: -3576.9, governs_max: extreme-I, governs_min: extreme-II-CV}
      - given: {limit_state: service}
        expect: {U_max: -1931, U_min: -3326.2, governs_max: service-segmental, governs_min: service-II}
      - {given: {limit_state: fatigue}, expect: {U_max: 0, U_min: -542.25, governs_max: fatigue, governs_min: fatigue}}
      - given: {limit_state: construction}
        expect: {U_max: -1280, U_min: -4837, governs_max: construction, governs_min: construction}
  - source: computed from the text
    tolerance: 0.000001
    given: {DC: 970, DD: 53, DW: 210, EH: 130, EV: 170, ES: 61, EL: 29, PS: 310, CR: 43, SH: 37,
            combination: strength-I}
    cases:
      - {given: {earth_pressure: at-rest}, expect: {U_max: 2660.4, U_min: 1573.1}}
      - {given: {earth_structure: wall-or-abutment}, expect: {U_max: 2577.9, U_min: 1590.1}}
      - {given: {earth_structure: rigid-culvert}, expect: {U_max: 2569.4, U_min: 1573.1}}
      - {given: {earth_structure: rigid-frame}, expect: {U_max: 2577.9, U_min: 1573.1}}
      - {given: {earth_structure: flexible-steel-box}, expect: {U_max: 2603.4, U_min: 1573.1}}
      - {given: {structure: segmental}, expect: {U_max: 2679.9, U_min: 1760.1}}
      - {given: {structure: superstructure}, expect: {U_max: 2659.9, U_min: 1768.1}}
      - {given: {structure: substructure-gross}, expect: {U_max: 2464.9, U_min: 1573.1}}
      - {given: {structure: substructure-effective}, expect: {U_max: 2659.9, U_min: 1768.1}}
      - {given: {structure: steel-substructure}, expect: {U_max: 2659.9, U_min: 1768.1}}
      - {given: {combination: strength-IV, structure: segmental}, expect: {U_max: 2942.4, U_min: 1325.25}}
  - source: computed from the text, for effects smaller than one unit
    tolerance: 0.000001
    cases:
      - given: {DC: 0.5, DD: 0.5, DW: 0.5, EH: 0.5, EV: 0.5, ES: 0.5, EL: 0.5, PS: 0.5, CR: 0.5, SH: 0.5, LL: 0.5,
                SD: 0.5, gamma_SD: 1, combination: strength-I}
        expect: {U_max: 8.4, U_min: 3.525}
      - {given: {bridge: rail, LF: 0.5, SB: 0.5, combination: service-I}, expect: {U_max: 1, U_min: 0}}
  - source: computed from the text
    tolerance: 0.000001
    cases:
      - given: {DC: 100, LL: 50, WS: -80}
        expect: {U_max: 237, U_min: -22, governs_max: strength-III, governs_min: strength-III}
      - given: {DC: 100, LL: -50, IM: -10}
        expect: {U_max: 150, U_min: -18, governs_max: strength-IV, governs_min: strength-I}
      - given: {DC: 100, LL: 50, WS: 60, WL: 10}
        expect: {U_max: 229, U_min: 6, governs_max: strength-V, governs_min: strength-III}
      - given: {DC: 100, LL: 50, IM: -10}
        expect: {U_max: 215, U_min: 72, governs_max: strength-I, governs_min: strength-I}
      - given: {limit_state: extreme, DC: 100, EQ: 50, IC: 60}
        expect: {U_max: 185, U_min: 40, governs_max: extreme-II-IC, governs_min: extreme-I}
      - given: {limit_state: extreme, DC: 100, CT: 70, CV: -40}
        expect: {U_max: 195, U_min: 50, governs_max: extreme-II-CT, governs_min: extreme-II-CV}
      - given: {limit_state: extreme, DC: 100, bridge: rail, LL: 80, DR: 30, gamma_EQ: 0, EQ: 5}
        expect: {U_max: 210, U_min: 85, governs_max: extreme-III, governs_min: extreme-I}
      - given: {limit_state: service, DC: 100, LL: 50, WS: 40}
        expect: {U_max: 165, U_min: 72, governs_max: service-II, governs_min: service-IV}
      - given: {limit_state: service, DC: 100, LL: 50, TG: -20, WS: 10, WL: 5}
        expect: {U_max: 165, U_min: 77, governs_max: service-II, governs_min: service-I-no-live}
      - given: {limit_state: service, DC: 100, DD: -30, TG: 20, WL: 15}
        expect: {U_max: 120, U_min: 55, governs_max: service-segmental, governs_min: service-I}
      - given: {limit_state: service, DC: 100, DD: -30, TG: 20, WL: 15, structure: superstructure}
        expect: {U_max: 95, U_min: 55, governs_max: service-I, governs_min: service-I}
      - given: {limit_state: service, DC: 100, DD: -30, structure: segmental}
        expect: {U_max: 100, U_min: 70, governs_max: service-segmental}
      - given: {combination: strength-V, WS: -50, WL: -10}
        expect: {U_max: 30, U_min: -30, governs_max: strength-V, governs_min: strength-V}
      - given: {combination: construction, DC: 100}
        expect: {U_max: 125, U_min: 90, governs_max: construction, governs_min: construction}
  - source: computed from the text
    tolerance: 0.000001
    cases:
      - {given: {DC: 100, DW: 20, LL: 60}, expect: {U_max: 263, U_min: 103, governs_max: strength-I, verdict: computed}}
      - given: {combination: service-II, DC: 100, LL: -60}
        expect: {U_max: 100, U_min: 22, governs_max: service-II, governs_min: service-II, verdict: computed}
      - given: {combination: service-I, bridge: rail, LF: 1, SB: 1}
        expect: {U_max: 2, U_min: 0, governs_max: service-I, governs_min: service-I}
      - {given: {bridge: rail, DC: 100}, expect: {U_max: 150, U_min: 90}}
      - given: {limit_state: service, DC: 100, LL: 50, structure: segmental}
        expect: {U_max: 165, U_min: 100, governs_max: service-II}
      - {given: {DC: 100, SD: 10}, expect: {U_max: incomplete}}
      - {given: {limit_state: extreme, DC: 100, LL: 10}, expect: {U_max: incomplete}}
      - {given: {bridge: rail, SB: 10}, expect: {U_max: incomplete}}
      - {given: {EV: 100, earth_structure: overall-stability}, expect: {U_max: 100, U_min: incomplete, slopes: manual}}
      - {given: {combination: service-I, limit_state: strength}, expect: {verdict: refuse}}
      - {given: {combination: extreme-III}, expect: {verdict: refuse}}
      - {given: {DC: 100}, expect: {rail_loads: pass, road_loads: pass, slopes: not-applicable, creep: not-applicable}}
      - {given: {bridge: rail, DR: 10}, expect: {rail_loads: pass, road_loads: pass}}
      - {given: {LF: 10}, expect: {rail_loads: refuse}}
      - {given: {SB: 10}, expect: {rail_loads: refuse}}
      - {given: {LR: 10}, expect: {rail_loads: refuse}}
      - {given: {DR: 10}, expect: {rail_loads: refuse}}
      - {given: {bridge: rail, BR: 10}, expect: {road_loads: refuse}}
      - {given: {bridge: rail, FR: 10}, expect: {road_loads: refuse}}
      - {given: {deformation: true, CR: 10}, expect: {creep: manual}}
      - {given: {deformation: true, SH: -10}, expect: {creep: manual}}
      - {given: {deformation: true}, expect: {creep: not-applicable}}
