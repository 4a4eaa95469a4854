# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: flexural_buckling
renumber: {5.3: 4.2.3, 5.3-1: 4.2-1, 5.3-2: 4.2-2, 5.3-3: 4.2-3, 5.3-4: 4.2-4}
mended: [F_e, F_cr]
quantities:
  L_c: {name: {ko: 유효길이, en: Effective length}, clause: 4.2.2, unit: mm, value: K*L}
  KL_r: L_c/r
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {F_y: 355 MPa, A_g: 11980 mm^2, r: 75.1 mm}
    cases:
      - given: {K: 0.5, L: 8 m}
        expect: {L_c: 4 m, KL_r: 53.2623, F_e: 730.599 MPa, F_cr: 289.67 MPa, P_n: 3470.25 kN}
      - {given: {L_c: 4 m}, expect: {L_c: 4 m, KL_r: 53.2623, F_e: 730.599 MPa, F_cr: 289.67 MPa, P_n: 3470.25 kN}}
      - {given: {L_c: 10 m}, expect: {L_c: 10 m, KL_r: 133.156, F_e: 116.896 MPa, F_cr: 102.518 MPa, P_n: 1228.16 kN}}
