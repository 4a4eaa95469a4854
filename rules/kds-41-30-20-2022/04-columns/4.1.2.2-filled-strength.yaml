# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: filled_strength
renumber: {4.4.2.2: 4.1.2.2(2), 4.4-10: 4.1-10, 4.4-12: 4.1-12, 4.4-14: 4.1-14, 4.4-15: 4.1-15, 4.4-9: 4.1-9,
           4.4-11: 4.1-11, 4.4-13: 4.1-13, 4.4-17: 4.1-17, 4.4-16: 4.1-16}
mended: [lambda_p]
quantities:
  # The bars count at their yield strength here; in KDS 14 31 80 they are transformed into concrete.
  P_p: {eq: 4.1-10, value: F_y*A_s + filled_section.P_yr + C_2*f_ck*A_c}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {F_y: 325 MPa, f_ck: 30 MPa, E_c: 27500 MPa, L: 4000 mm, filled_section.A_sr: 4000 mm^2,
            filled_section.I_sr: 1e8 mm^4, F_yr: 400 MPa}
    cases:
      - given: {section: P-600x14}
        expect: {wall_class: compact, P_p: 18389.1 kN, P_no: 18389.1 kN, phi_P_n: 13306.4 kN}
      - given: {section: B-400x400x12}
        expect: {wall_class: compact, P_p: 10658.4 kN, P_no: 10658.4 kN, phi_P_n: 7604.42 kN}
      - given: {section: B-500x500x8}
        expect: {wall_class: noncompact, P_p: 12210.7 kN, P_no: 11948.8 kN, phi_P_n: 8653.25 kN}
      - given: {section: P-1000x7}
        expect: {wall_class: slender, P_p: 29774.4 kN, P_no: 22930.7 kN, phi_P_n: 17005.2 kN}
