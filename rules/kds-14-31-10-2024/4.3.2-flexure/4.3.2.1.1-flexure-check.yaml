# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: flexure
includes:
  - tee_flexure.inelastic_buckling
  - {use: reversed.tee_flexure.inelastic_buckling, when: reverses}
job: {grade: SM355}
examples:
  - source: computed from the text; SM355 has 355 MPa up to 16 mm, and then 345 MPa
    tolerance: 0.0001
    cases:
      - given: {section: H-500x200x10x16, grade: SM355, L_b: 3 m, M_ux: 400 kN*m}
        expect: {verdict: pass, ratio: 0.657916, phi_M_nx: 607.98 kN*m}
      - given: {section: H-500x200x10x16, grade: SS275, L_b: 8 m, M_ux: 270 kN*m}
        expect: {verdict: fail, ratio: 1.15473, phi_M_nx: 233.82 kN*m}
      - given: {section: H-600x200x11x17, grade: SM355, L_b: 0 m, M_ux: 930 kN*m}
        expect: {verdict: fail, ratio: 1.00552, phi_M_nx: 924.891 kN*m}
      - given: {section: H-600x200x11x17, grade: SHN355, L_b: 0 m, M_ux: 930 kN*m}
        expect: {verdict: pass, ratio: 0.977199, phi_M_nx: 951.699 kN*m}
      - given: {section: CT-200x200x8x13, r_fillet: 0 mm, grade: SS275, L_b: 0 m, M_ux: -19 kN*m}
        expect: {verdict: pass, ratio: 0.899759}
  - source: computed from the text; double angles with their web legs in compression
    tolerance: 0.0001
    given: {section: 2L-100x100x10, grade: SM355, r_fillet: 0 mm, r_toe: 0 mm, gap: 10 mm, L_b: 7 m}
    cases:
      - given: {I_y: 380 cm^4, J: 6.3 cm^4, M_ux: -19 kN*m}
        expect: {verdict: pass, ratio: 0.948857, tee_flexure.inelastic_buckling: exceeded}
      - given: {I_y: 380 cm^4, J: 6.3 cm^4, M_ux: 5 kN*m, M_ux_reverse: -21 kN*m}
        expect: {verdict: fail, ratio: 1.04874, "tee_flexure.inelastic_buckling[reversed]": exceeded}
      - {given: {section: 2L-150x90x9, L_b: 0 m, M_ux: -39 kN*m}, expect: {verdict: pass, ratio: 0.994833}}
