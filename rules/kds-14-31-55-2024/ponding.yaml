# yaml-language-server: $schema=../../grammar/clause.schema.json
carries: ponding
reword: {"11.1": 4.2.1, "11.2": 4.2.2}
drops: [simplified_ponding.framing, improved_ponding, simplified_ponding.deck_stiffness, simplified_ponding.C_p,
        simplified_ponding.C_s, simplified_ponding.I_d_min, improved_ponding.U_p, improved_ponding.U_s]
quantities:
  exempt: ponding_exemption.exempt
includes:
  - ponding_exemption
  - {use: simplified_ponding.framing, when: not exempt and procedure == "simplified"}
  - {use: improved_ponding, when: not exempt and procedure == "improved"}
  - {use: simplified_ponding.deck_stiffness, when: not exempt}
check:
  results:
    - exempt
    - {use: simplified_ponding.C_p, when: not exempt}
    - {use: simplified_ponding.C_s, when: not exempt}
    - {use: simplified_ponding.I_d_min, when: not exempt}
    - {use: improved_ponding.U_p, when: not exempt and procedure == "improved"}
    - {use: improved_ponding.U_s, when: not exempt and procedure == "improved"}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {L_p: 9 m, L_s: 7.5 m, S: 2.25 m, secondary: beam, I_s: 1.36e8 mm^4, I_d: 400000 mm^4/m}
    cases:
      - {given: {I_p: 4.78e8 mm^4}, expect: {verdict: pass, C_p: 0.0518841, C_s: 0.0263827, ratio: 0.302514}}
      - {given: {I_p: 1e8 mm^4, roof_slope: 19 mm/m}, expect: {verdict: fail, U_p: not-applicable, U_s: not-applicable}}
      - given: {I_p: 1e8 mm^4, roof_slope: 20 mm/m}
        expect: {verdict: computed, exempt: true, I_d_min: not-applicable}
      - {given: {I_p: 4.78e8 mm^4, I_d: 100000 mm^4/m}, expect: {verdict: fail, ratio: 1.00978}}
      - {given: {procedure: improved, drained: true}, expect: {verdict: computed}}
      - given: {procedure: improved, I_p: 1e8 mm^4, F_yp: 275 MPa, F_ys: 275 MPa, f_0p: 100 MPa, f_0s: 110 MPa,
                C_p_limit: 0.45, C_s_limit: 0.3}
        expect: {verdict: pass, U_p: 1.2, U_s: 1}
