# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: shear
job: {grade: SM355}
examples:
  - source: computed from the text
    tolerance: 0.0001
    cases:
      - given: {section: H-500x200x10x16, grade: SM355, V_u: 1050 kN}
        expect: {verdict: pass, ratio: 0.985915, phi_V_n: 1065 kN}
      - given: {section: H-600x200x11x17, grade: SS275, V_u: 1060 kN}
        expect: {verdict: fail, ratio: 1.0101, phi_V_n: 1049.4 kN}
      - given: {section: BH-1040x300x10x20, grade: SM355, V_u: 880 kN}
        expect: {verdict: pass, ratio: 0.988301, phi_V_n: 890.417 kN}
      - given: {section: L-100x100x10, grade: SS275, V_u: 140 kN}
        expect: {verdict: pass, ratio: 0.942761, phi_V_n: 148.5 kN}
