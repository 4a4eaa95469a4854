# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: transfer_mechanisms
renumber: {4.4.3.3: 4.1.6.3, 4.4-22: 4.1-29, 4.4-23: 4.1-30}
quantities:
  R_c:
    erratum:
      ko: 원문이 가리키는 4.1.8.3의 (1), (4), (5)는 각각 (2), (5), (6)이다.
      en: For strength and spacing the text points to (1), (4) and (5) of 4.1.8.3; they are (2), (5) and (6).
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {mechanism: anchors, anchors: 8, stud_diameter: 22 mm, F_u_stud: 400 MPa,
            embedded_stud_shear.breakout: false}
    cases:
      - {expect: {R_c: 790.676 kN}}
