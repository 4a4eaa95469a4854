# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: tensile_strength
clause: "4.3"
title: {ko: 인장강도, en: Tensile strength}
quantities:
  phi_t_yield: {name: {ko: 항복의 강도저항계수, en: Resistance factor for yielding}, clause: "4.3.1", max: 1, value: 0.90}
  P_n_yield:
    name: {ko: 총단면 항복의 공칭인장강도, en: Nominal strength in yielding of the gross section}
    clause: "4.3.1"
    printed: P_n
    unit: N
    eq: 4.3.1-1
    value: F_y*A_g
  phi_P_n_yield:
    name: {ko: 총단면의 항복, en: Yielding of the gross section}
    clause: "4.3.1"
    unit: N
    value: phi_t_yield*P_n_yield
  phi_t_rupture: {name: {ko: 파단의 강도저항계수, en: Resistance factor for rupture}, clause: "4.3.2", max: 1, value: 0.75}
  P_n_rupture:
    name: {ko: 유효순단면 파단의 공칭인장강도, en: Nominal strength in rupture of the net section}
    clause: "4.3.2"
    printed: P_n
    unit: N
    eq: 4.3.2-1
    value: F_u*A_e
  phi_P_n_rupture:
    name: {ko: 유효순단면의 파단, en: Rupture of the effective net section}
    clause: "4.3.2"
    unit: N
    value: phi_t_rupture*P_n_rupture
  phi_P_n:
    name: {ko: 설계인장강도, en: Design tensile strength}
    least: [phi_P_n_yield, phi_P_n_rupture]
# Two requirements, so that yielding can fail a member whose connection is not yet known.
requirements:
  yielding:
    name: {ko: 총단면의 인장항복, en: Tensile yielding}
    clause: "4.3.1"
    when: P_u > 0 and not given(phi_P_n)
    require: P_u <= phi_P_n_yield
  rupture:
    name: {ko: 유효순단면의 인장파단, en: Tensile rupture}
    clause: "4.3.2"
    when: P_u > 0 and not given(phi_P_n)
    require: P_u <= phi_P_n_rupture
  given_strength:
    name: {ko: 인장, en: Tension}
    when: P_u > 0 and given(phi_P_n)
    require: P_u <= phi_P_n
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {section: PL-12x200, F_y: 235 MPa, F_u: 400 MPa, connected: all, P_u: 450 kN}
    cases:
      - given: {bolt: M20, lines: 2}
        expect: {P_n_yield: 564 kN, P_n_rupture: 748.8 kN, phi_P_n: 507.6 kN, yielding: 0.886525, rupture: 0.801282}
      - given: {bolt: M24, lines: 3}
        expect: {phi_P_n: 428.4 kN, yielding: pass, rupture: fail, given_strength: not-applicable}
      - {given: {phi_P_n: 500 kN}, expect: {given_strength: 0.9}}
