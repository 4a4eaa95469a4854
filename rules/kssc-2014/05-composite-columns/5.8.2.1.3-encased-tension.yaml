# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: encased_tension
clause: "5.8.2.1.3"
title: {ko: 매입형 합성부재의 인장강도, en: Tensile strength of encased members}
quantities:
  phi_t: {name: {ko: 인장의 강도저항계수, en: Resistance factor for tension}, max: 1, value: 0.90}
  P_n:
    name: {ko: 공칭인장강도, en: Nominal tensile strength}
    eq: 5.8.2.1.3-1
    value: F_y*encased_section.A_s + F_yr*encased_section.A_sr
  phi_P_n: {name: {ko: 설계인장강도, en: Design tensile strength}, value: phi_t*P_n}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {section: BH-300x300x10x15, encased_section.bar: D25, encased_section.bars_per_face: 4, F_y: 315 MPa,
            F_yr: 400 MPa}
    cases:
      - {expect: {P_n: 6117.66 kN, phi_P_n: 5505.89 kN}}
