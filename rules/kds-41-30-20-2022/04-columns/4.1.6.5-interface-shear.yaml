# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: interface_shear
renumber: {4.4.3.5: 4.1.6.5}
quantities:
  phi:
    name: {ko: 부착의 강도저항계수, en: Resistance factor for bond}
    max: 1
    value: direct_bond.phi
    reading:
      ko: 원문은 0.5이나 식 4.1-31과 2014년판, 2024년판은 0.45이다. 작은 값을 쓴다.
      en: The text has 0.5, but eq. 4.1-31 and the editions of 2014 and 2024 have 0.45. The lower is used.
examples:
  - source: computed from the text, with the 0.45 of eq. 4.1-31 for the printed 0.5
    tolerance: 0.0001
    given: {section: B-400x400x12, F_y: 325 MPa}
    cases:
      - {given: {v_u: 0.19 MPa}, expect: {phi_F_in: 0.18 MPa, strength: fail}}
