# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: filled_tension
clause: "5.8.2.2.3"
title: {ko: 충전형 합성부재의 인장강도, en: Tensile strength of filled members}
quantities:
  phi_t: {name: {ko: 인장의 강도저항계수, en: Resistance factor for tension}, max: 1, value: 0.90}
  P_n:
    name: {ko: 공칭인장강도, en: Nominal tensile strength}
    eq: 5.8.2.2.3-1
    value: F_y*filled_section.A_s + filled_section.P_yr
  phi_P_n: {name: {ko: 설계인장강도, en: Design tensile strength}, value: phi_t*P_n}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {section: P-600x14, F_y: 325 MPa}
    cases:
      - {expect: {P_n: 7803.11 kN, phi_P_n: 7022.8 kN}}
      - {given: {filled_section.A_sr: 4000 mm^2, F_yr: 400 MPa}, expect: {P_n: 9403.11 kN, phi_P_n: 8462.8 kN}}
