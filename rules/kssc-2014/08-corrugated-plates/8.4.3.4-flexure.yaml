# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: corrugated_box_flexure
clause: "8.4.3.4"
title: {ko: 박스형 구조물의 휨강도, en: Flexural strength of a box}
apply:
  box: {clause: corrugated_factors, name: {ko: 박스형, en: box}, with: {form: '"box"'}}
quantities:
  F_y: corrugated_plate.F_y
  Z: corrugated_plate.Z
  Z_haunch: {name: {ko: 어깨부의 소성단면계수, en: Plastic modulus at the haunch}, unit: mm^3/mm, default: Z}
  M_pf:
    name: {ko: 정점부의 소성설계모멘트, en: Design plastic moment at the crown}
    eq: 8.4.3.4-1
    unit: kN*m/m
    value: box.phi_h*Z*F_y
  M_pf_haunch:
    name: {ko: 어깨부의 소성설계모멘트, en: Design plastic moment at the haunch}
    unit: kN*m/m
    value: box.phi_h*Z_haunch*F_y
requirements:
  crown: {name: {ko: 정점부의 휨, en: Flexure at the crown}, require: corrugated_box_moments.M_cf <= M_pf}
  haunch: {name: {ko: 어깨부의 휨, en: Flexure at the haunch}, require: corrugated_box_moments.M_hf <= M_pf_haunch}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {F_y: 275 MPa, Z: 290 mm^3/mm, corrugated_box_moments.M_cf: 70 kN*m/m,
            corrugated_box_moments.M_hf: 50 kN*m/m}
    cases:
      - {expect: {M_pf: 71.775 kN*m/m, crown: 0.97527, haunch: 0.696621}}
      - {given: {Z_haunch: 200 mm^3/mm}, expect: {M_pf_haunch: 49.5 kN*m/m, haunch: fail}}
