# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: flexural_buckling
renumber: {5.3: 4.2.3, 5.3-1: 4.2-1, 5.3-2: 4.2-2, 5.3-3: 4.2-3, 5.3-4: 4.2-4}
mended: [F_e, F_cr]
quantities:
  L_c: {name: {ko: 유효길이, en: Effective length}, clause: 4.2.2, unit: mm, value: K*L}
  KL_r: L_c/r
