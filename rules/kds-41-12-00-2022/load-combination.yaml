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
