# yaml-language-server: $schema=../../grammar/clause.schema.json
id: load_combination
clause: "1.7"
title: {ko: 건축물의 하중조합, en: Load combinations for buildings}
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
  material:
    name:
      ko: 구조재료의 기준에 하중조합이 따로 있으면 그것을 따른다
      en: Where the standard of the material has its own combinations, those hold
    clause: 1.7(3)
    kind: manual
includes: [loads, strength_combinations, allowable_combinations, accidental_combinations]
check:
  needs: [U_max, U_min]
  results: [U_max, governs_max, U_min, governs_min]
  job: {D: 400, L: 180, L_r: 40, S: 60, W: 150, E: 220}
examples:
  - source: computed from the text
    tolerance: 0.000001
    given: {D: 410, L: 170, L_r: 31, S: 47, R: 23, W: 130, E: 190, F: 59, H: 83, T: 19, A_k: 290}
    cases:
      - {given: {combination: 1.7-1}, expect: {U_max: 789.4, U_min: 574}}
      - {given: {combination: 1.7-2-Lr}, expect: {U_max: 1005.9, U_min: 492}}
      - {given: {combination: 1.7-2-S}, expect: {U_max: 1013.9, U_min: 492}}
      - {given: {combination: 1.7-2-R}, expect: {U_max: 1001.9, U_min: 492}}
      - {given: {combination: 1.7-3-Lr-L}, expect: {U_max: 844.4, U_min: 492}}
      - {given: {combination: 1.7-3-Lr-W}, expect: {U_max: 739.4, U_min: 427}}
      - {given: {combination: 1.7-3-S-L}, expect: {U_max: 870, U_min: 492}}
      - {given: {combination: 1.7-3-S-W}, expect: {U_max: 765, U_min: 427}}
      - {given: {combination: 1.7-3-R-L}, expect: {U_max: 831.6, U_min: 492}}
      - {given: {combination: 1.7-3-R-W}, expect: {U_max: 726.6, U_min: 427}}
      - {given: {combination: 1.7-4-Lr}, expect: {U_max: 940.3, U_min: 362}}
      - {given: {combination: 1.7-4-S}, expect: {U_max: 948.3, U_min: 362}}
      - {given: {combination: 1.7-4-R}, expect: {U_max: 936.3, U_min: 362}}
      - {given: {combination: 1.7-5}, expect: {U_max: 994.2, U_min: 302}}
      - {given: {combination: 1.7-6}, expect: {U_max: 631.8, U_min: 239}}
      - {given: {combination: 1.7-7}, expect: {U_max: 691.8, U_min: 179}}
      - {given: {combination: 1.7-8}, expect: {U_max: 552, U_min: 410}}
      - {given: {combination: 1.7-9}, expect: {U_max: 741, U_min: 410}}
      - {given: {combination: 1.7-10-Lr}, expect: {U_max: 583, U_min: 410}}
      - {given: {combination: 1.7-10-S}, expect: {U_max: 599, U_min: 410}}
      - {given: {combination: 1.7-10-R}, expect: {U_max: 575, U_min: 410}}
      - {given: {combination: 1.7-11-Lr}, expect: {U_max: 717, U_min: 410}}
      - {given: {combination: 1.7-11-S}, expect: {U_max: 729, U_min: 410}}
      - {given: {combination: 1.7-11-R}, expect: {U_max: 711, U_min: 410}}
      - {given: {combination: 1.7-12-W}, expect: {U_max: 636.5, U_min: 325.5}}
      - {given: {combination: 1.7-12-E}, expect: {U_max: 685, U_min: 277}}
      - {given: {combination: 1.7-13-W-Lr}, expect: {U_max: 766.125, U_min: 346.625}}
      - {given: {combination: 1.7-13-W-S}, expect: {U_max: 778.125, U_min: 346.625}}
      - {given: {combination: 1.7-13-W-R}, expect: {U_max: 760.125, U_min: 346.625}}
      - {given: {combination: 1.7-13-E-Lr}, expect: {U_max: 802.5, U_min: 310.25}}
      - {given: {combination: 1.7-13-E-S}, expect: {U_max: 814.5, U_min: 310.25}}
      - {given: {combination: 1.7-13-E-R}, expect: {U_max: 796.5, U_min: 310.25}}
      - {given: {combination: 1.7-14}, expect: {U_max: 413.5, U_min: 161.5}}
      - {given: {combination: 1.7-15}, expect: {U_max: 462, U_min: 113}}
      - {given: {combination: 1.7-16}, expect: {U_max: 876.4, U_min: 369}}
      - {given: {combination: 1.7-17-Lr}, expect: {U_max: 583.2, U_min: 369}}
      - {given: {combination: 1.7-17-S}, expect: {U_max: 586.4, U_min: 369}}
      - {given: {combination: 1.7-17-R}, expect: {U_max: 581.6, U_min: 369}}
  - source: computed from the text; a permanent H is never absent
    tolerance: 0.000001
    given: {D: -410, L: -170, L_r: -31, S: -47, R: -23, W: -130, E: -190, F: -59, H: -83, T: -19, A_k: -290}
    cases:
      - {given: {}, expect: {U_max: -179, U_min: -1013.9, governs_max: 1.7-7, governs_min: 1.7-2-S}}
      - given: {limit_state: allowable-stress}
        expect: {U_max: -113, U_min: -814.5, governs_max: 1.7-15, governs_min: 1.7-13-E-S}
      - {given: {limit_state: accidental}, expect: {U_max: -369, U_min: -876.4, governs_min: 1.7-16}}
      - {given: {permanent_H: true}, expect: {U_max: -253.7, U_min: -1013.9, governs_max: 1.7-7, governs_min: 1.7-2-S}}
      - given: {permanent_H: true, limit_state: allowable-stress}
        expect: {U_max: -162.8, U_min: -814.5, governs_max: 1.7-15, governs_min: 1.7-13-E-S}
      - given: {combination: 1.7-2-Lr, reduce_L: true}
        expect: {U_max: -492, U_min: -1005.9, governs_max: 1.7-2-Lr, governs_min: 1.7-2-Lr}
      - given: {combination: 1.7-3-R-L, reduce_L: true}
        expect: {U_max: -492, U_min: -746.6, governs_max: 1.7-3-R-L, governs_min: 1.7-3-R-L}
      - given: {combination: 1.7-4-S, reduce_L: true}
        expect: {U_max: -362, U_min: -863.3, governs_max: 1.7-4-S, governs_min: 1.7-4-S}
      - given: {combination: 1.7-5, reduce_L: true}
        expect: {U_max: -302, U_min: -909.2, governs_max: 1.7-5, governs_min: 1.7-5}
  - source: computed from the text
    tolerance: 0.000001
    given: {limit_state: strength}
    cases:
      - {given: {D: -100, E: 40}, expect: {U_max: -50, U_min: -160, governs_max: 1.7-7, governs_min: 1.7-5}}
      - {given: {D: -100, W: -10}, expect: {U_max: -80, U_min: -140, governs_max: 1.7-6, governs_min: 1.7-1}}
      - given: {D: -100, S: 90, R: -40, W: -90}
        expect: {U_max: 69, U_min: -230, governs_max: 1.7-3-S-W, governs_min: 1.7-4-R}
      - given: {D: -100, L_r: 90, R: -10, W: 10}
        expect: {U_max: 29, U_min: -141, governs_max: 1.7-3-Lr-W, governs_min: 1.7-3-R-W}
      - {given: {D: -100, R: 40, T: 60}, expect: {U_max: -28, U_min: -140, governs_max: 1.7-2-R, governs_min: 1.7-1}}
      - {given: {D: -100, L: 20, R: 40}, expect: {U_max: -36, U_min: -140, governs_max: 1.7-3-R-L, governs_min: 1.7-1}}
      - {given: {D: -100, S: 60, F: 60}, expect: {U_max: -18, U_min: -140, governs_max: 1.7-2-S, governs_min: 1.7-1}}
      - {given: {D: -100, S: -10, W: 40}, expect: {U_max: -50, U_min: -165, governs_max: 1.7-6, governs_min: 1.7-4-S}}
      - given: {D: -100, L_r: -20, W: 150}
        expect: {U_max: 60, U_min: -280, governs_max: 1.7-6, governs_min: 1.7-4-Lr}
      - {given: {D: 100, L_r: -10, F: -40}, expect: {U_max: 140, U_min: 67, governs_max: 1.7-1, governs_min: 1.7-2-Lr}}
      - given: {D: 100, L: -20, S: -150}
        expect: {U_max: 140, U_min: -140, governs_max: 1.7-1, governs_min: 1.7-3-S-L}
      - given: {D: -100, L: 10, L_r: 90}
        expect: {U_max: 34, U_min: -140, governs_max: 1.7-3-Lr-L, governs_min: 1.7-1}
      - given: {D: 100, S: 90, L: 39, W: 40, reduce_L: true}
        expect: {U_max: 284, U_min: 50, governs_max: 1.7-3-S-W, governs_min: 1.7-6}
      - given: {D: 100, S: 90, L: 41, W: 40, reduce_L: true}
        expect: {U_max: 284.5, U_min: 50, governs_max: 1.7-3-S-L, governs_min: 1.7-6}
      - given: {D: 100, S: 90, L: 39, W: 80}
        expect: {U_max: 304, U_min: 10, governs_max: 1.7-3-S-W, governs_min: 1.7-6}
      - given: {D: 100, S: 90, L: 41, W: 80}
        expect: {U_max: 305, U_min: 10, governs_max: 1.7-3-S-L, governs_min: 1.7-6}
      - {given: {D: 100, L_r: 50, S: 49, R: 49}, expect: {U_max: 200, U_min: 90}}
      - {given: {D: 100, L_r: 50, S: 51, R: 50}, expect: {U_max: 201.6, U_min: 90}}
      - {given: {D: 100, L_r: 50, S: 51, R: 52}, expect: {U_max: 203.2, U_min: 90}}
      - {given: {D: 100, L_r: 50, S: 10, R: 51}, expect: {U_max: 201.6, U_min: 90}}
      - {given: {D: 100, H: 0.5}, expect: {U_max: 140.8, U_min: 90, governs_max: 1.7-1}}
      - {given: {D: 100, H: -0.5, permanent_H: true}, expect: {U_max: 139.55, U_min: 89.2, governs_max: 1.7-1}}
  - source: computed from the text
    tolerance: 0.000001
    given: {limit_state: allowable-stress}
    cases:
      - {given: {D: 100, W: -10}, expect: {U_max: 106.5, U_min: 53.5, governs_max: 1.7-12-W, governs_min: 1.7-14}}
      - {given: {D: -100, E: 60}, expect: {U_max: -18, U_min: -142, governs_max: 1.7-15, governs_min: 1.7-12-E}}
      - {given: {D: 100, L_r: 10, T: -90}, expect: {U_max: 110, U_min: 10, governs_max: 1.7-10-Lr, governs_min: 1.7-9}}
      - given: {D: 100, S: 60, R: -150}
        expect: {U_max: 160, U_min: -50, governs_max: 1.7-10-S, governs_min: 1.7-10-R}
      - given: {D: 100, S: 20, R: -90, W: 90}
        expect: {U_max: 158.875, U_min: -11.375, governs_max: 1.7-13-W-S, governs_min: 1.7-13-W-R}
      - given: {D: 100, L_r: 20, R: -90, E: 60}
        expect: {U_max: 146.5, U_min: 1, governs_max: 1.7-13-E-Lr, governs_min: 1.7-13-E-R}
      - given: {D: 100, L_r: 20, W: 20}
        expect: {U_max: 124.75, U_min: 47, governs_max: 1.7-13-W-Lr, governs_min: 1.7-14}
      - given: {D: 100, S: 10, E: -40}
        expect: {U_max: 128.5, U_min: 32, governs_max: 1.7-13-E-S, governs_min: 1.7-15}
      - given: {D: 100, R: 90, W: -40, T: 60}
        expect: {U_max: 212.5, U_min: 34, governs_max: 1.7-11-R, governs_min: 1.7-14}
      - given: {D: 100, L_r: 10, W: 10, T: 10}
        expect: {U_max: 115, U_min: 53.5, governs_max: 1.7-11-Lr, governs_min: 1.7-14}
      - given: {D: -100, L: -20, S: 150, T: 60}
        expect: {U_max: 57.5, U_min: -120, governs_max: 1.7-11-S, governs_min: 1.7-9}
      - {given: {D: 100, W: 69, E: 65}, expect: {U_max: 145.5, U_min: 14.5, governs_max: 1.7-12-E, governs_min: 1.7-15}}
      - given: {D: 100, W: 71, E: 65}
        expect: {U_max: 146.15, U_min: 13.85, governs_max: 1.7-12-W, governs_min: 1.7-14}
      - {given: {D: 100, L: 10, H: 0.5}, expect: {U_max: 110.5, U_min: 60, governs_max: 1.7-9}}
      - {given: {D: 100, L: 10, H: -0.5, permanent_H: true}, expect: {U_max: 109.7, U_min: 59.5, governs_max: 1.7-9}}
  - source: computed from the text
    tolerance: 0.000001
    given: {limit_state: accidental}
    cases:
      - given: {D: -100, L_r: 10, A_k: -10}
        expect: {U_max: -88, U_min: -130, governs_max: 1.7-17-Lr, governs_min: 1.7-16}
      - given: {D: -100, L_r: -90, R: 20}
        expect: {U_max: -86, U_min: -138, governs_max: 1.7-17-R, governs_min: 1.7-17-Lr}
  - source: computed from the text
    tolerance: 0.000001
    cases:
      - {given: {D: 100, L: 50}, expect: {U_max: 200, U_min: 90, verdict: computed}}
      - given: {combination: 1.7-6, D: 100, L: 50, W: 200}
        expect: {U_max: 290, U_min: -110, governs_max: 1.7-6, governs_min: 1.7-6, verdict: computed}
      - given: {combination: 1.7-14, D: 100, W: -200}
        expect: {U_max: 190, U_min: -70, governs_max: 1.7-14, governs_min: 1.7-14}
      - given: {combination: 1.7-17-S, D: 100, L_r: 50}
        expect: {U_max: 120, U_min: 90, governs_max: 1.7-17-S, governs_min: 1.7-17-S}
      - {given: {L: 100}, expect: {U_max: 160, U_min: 0}}
      - given: {combination: 1.7-16, D: 100}
        expect: {U_max: 120, U_min: 90, governs_max: 1.7-16, governs_min: 1.7-16}
      - {given: {limit_state: allowable-stress, D: 100}, expect: {U_max: 100, U_min: 60, governs_max: 1.7-8}}
      - {given: {combination: 1.7-9, limit_state: strength, D: 100}, expect: {verdict: refuse}}
