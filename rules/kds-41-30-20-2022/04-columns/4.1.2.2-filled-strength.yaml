# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: filled_strength
clause: "4.1.2.2(2)"
renumber:
  5.8.2.2.2-1: 4.1-9
  5.8.2.2.2-3: 4.1-11
  5.8.2.2.2-4: 4.1-12
  5.8.2.2.2-5: 4.1-13
  5.8.2.2.2-6: 4.1-14
  5.8.2.2.2-7: 4.1-15
  5.8.2.2.2-8: 4.1-16
  5.8.2.2.2-9: 4.1-17
quantities:
  # The bars count at their yield strength here; in 2014 they are transformed into concrete.
  P_p: {eq: 4.1-10, value: F_y*A_s + filled_section.P_yr + C_2*f_ck*A_c}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {F_y: 325 MPa, f_ck: 30 MPa, E_c: 27500 MPa, L: 4000 mm, filled_section.A_sr: 4000 mm^2,
            filled_section.I_sr: 1e8 mm^4, F_yr: 400 MPa}
    cases:
      - given: {section: P-600x14}
        expect: {wall_class: compact, P_p: 18389.1 kN, P_no: 18389.1 kN, phi_P_n: 13299.2 kN}
      - given: {section: B-400x400x12}
        expect: {wall_class: compact, P_p: 10658.4 kN, P_no: 10658.4 kN, phi_P_n: 7598.79 kN}
      - given: {section: B-500x500x8}
        expect: {wall_class: noncompact, P_p: 12210.7 kN, P_no: 11885 kN, phi_P_n: 8604.84 kN}
      - given: {section: P-1000x7}
        expect: {wall_class: slender, P_p: 29774.4 kN, P_no: 22900.3 kN, phi_P_n: 16981.1 kN}
