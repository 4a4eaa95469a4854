# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: brace_test_forces
clause: C.3.8
title: {ko: 가새실험의 최대하중, en: Peak forces in a brace test}
quantities:
  P_nominal: {name: {ko: 실험체 코아의 공칭강도, en: Nominal strength of the tested core}, unit: N}
  peaks: {name: {ko: 항복변형 이상인 각 주기, en: Each cycle at or beyond the yield deformation}, fields: [T_max, C_max]}
  T_max: {name: {ko: 주기의 최대인장력, en: Greatest tension in the cycle}, unit: N}
  C_max: {name: {ko: 주기의 최대압축력, en: Greatest compression in the cycle}, unit: N}
  P_min: {name: {ko: 가장 작은 최대하중, en: Least of the peak forces}, unit: N, over: peaks, least: "min(T_max, C_max)"}
  peak_ratio:
    name: {ko: 최대압축력 대 최대인장력의 최대비, en: Greatest ratio of peak compression to peak tension}
    over: peaks
    greatest: C_max/T_max
requirements:
  strength:
    name: {ko: 각 주기의 최대하중, en: Peak forces of each cycle}
    require: P_nominal <= P_min
    reading:
      ko: 가새실험에 대한 두 하중 조건은 부분골조실험의 가새에도 적용하였다.
      en: The two limits on the forces in brace tests are applied to the brace of a subassemblage too.
  symmetry: {name: {ko: 압축력과 인장력의 비, en: Ratio of compression to tension}, require: peak_ratio <= 1.3}
examples:
  - source: computed from the text
    given: {P_nominal: 1000 kN}
    cases:
      - given: {peaks: [{T_max: 1020 kN, C_max: 1050 kN}, {T_max: 1400 kN, C_max: 1750 kN}]}
        expect: {P_min: 1020 kN, peak_ratio: 1.25, strength: 0.980392, symmetry: 0.961538}
      - given: {peaks: [{T_max: 1020 kN, C_max: 980 kN}, {T_max: 1400 kN, C_max: 1850 kN}]}
        expect: {P_min: 980 kN, strength: fail, symmetry: fail}
