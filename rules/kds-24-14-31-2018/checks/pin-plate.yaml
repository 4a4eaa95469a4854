# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: pin_plate
job: {grade: SM355}
examples:
  - source: computed from the text, with the bearing strength of a bridge pin
    given: {section: PL-25x180, grade: SM355, d_pin: 40 mm, d_hole: 40.5 mm, a: 80 mm}
    cases:
      - given: {P_u: 515 kN}
        expect: {phi_P_n_rupture: 1293.6 kN, phi_P_n_shear: 1176 kN, phi_P_n_bearing: 517.5 kN,
                 phi_P_n_yield: 1474.9 kN, verdict: pass}
      - {given: {P_u: 520 kN}, expect: {verdict: fail}}
      - {given: {section: PL-90x180, grade: SM355-TMC}, expect: {phi_P_n_bearing: 1917 kN}}
