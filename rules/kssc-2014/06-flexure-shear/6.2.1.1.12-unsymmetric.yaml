# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: unsymmetric_flexure
clause: "6.2.1.1.12"
title: {ko: 비대칭 단면, en: Unsymmetric sections}
applies: shape == "other"
quantities:
  S: S_x
  F_cr_lateral: {name: {ko: 해석으로 구한 횡비틀림좌굴응력, en: Lateral buckling stress from an analysis}, printed: F_cr, unit: MPa}
  F_cr_local: {name: {ko: 해석으로 구한 국부좌굴응력, en: Local buckling stress from an analysis}, printed: F_cr, unit: MPa}
  F_n:
    name: {ko: 공칭휨응력, en: Nominal flexural stress}
    unit: MPa
    least:
      - {name: {ko: 항복, en: yielding}, eq: 6.2.1.1.12-2, value: F_y}
      - {name: {ko: 횡비틀림좌굴, en: lateral-torsional buckling}, eq: 6.2.1.1.12-3, value: F_cr_lateral, at_most: F_y}
      - {name: {ko: 국부좌굴, en: local buckling}, eq: 6.2.1.1.12-4, value: F_cr_local, at_most: F_y}
  M_n: {eq: 6.2.1.1.12-1, value: F_n*S}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {shape: other, F_y: 315 MPa, S: 200000 mm^3}
    cases:
      - {given: {F_cr_lateral: 400 MPa, F_cr_local: 350 MPa}, expect: {F_n: 315 MPa, M_n: 63 kN*m}}
      - {given: {F_cr_lateral: 250 MPa, F_cr_local: 300 MPa}, expect: {F_n: 250 MPa, M_n: 50 kN*m}}
      - {given: {F_cr_lateral: 300 MPa, F_cr_local: 220 MPa}, expect: {F_n: 220 MPa, M_n: 44 kN*m}}
      - {given: {F_cr_lateral: 250 MPa}, expect: {M_n: incomplete}}
      - {given: {F_cr_local: 250 MPa}, expect: {M_n: incomplete}}
  - source: computed from the text
    tolerance: 0.0001
    cases:
      - {given: {section: L-100x100x7}, expect: {applies: false}}
