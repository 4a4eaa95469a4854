# yaml-language-server: $schema=../../grammar/clause.schema.json
carries: load_induced_fatigue
renumber: {10.1.2.2: 4.1.2.2, 10.1.2.1: 4.1.2.1(2), 10.1.2.2-1: 4.1-1, 10.1.1: 4.1.1}
quantities:
  Delta_f:
    help:
      ko: >-
        피로설계하중이 지날 때의 값이다. 하중계수를 곱하지 않고, 잔류응력은 넣지 않는다. 상세 2.5와 7.2에서는 U로
        나누기 전의 총단면(2.2나 2.3의 볼트이음은 순단면) 응력이며, 편심모멘트는 넣지 않는다.
      en: >-
        For one passage of the fatigue load, without the load factor or residual stress. In details 2.5 and 7.2 it is
        on the gross area (the net, if bolted as 2.2 or 2.3), before U and without the moment of eccentricity.
  gamma_Delta_f:
    cases:
      - {when: fatigue_detail.has_shear_lag, value: gamma*Delta_f/fatigue_detail.U_fatigue}
      - {value: gamma*Delta_f}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {gamma: 0.75, Delta_f: 20 MPa, x_connection: 30 mm, L_connection: 200 mm}
    cases:
      - {given: {detail: "7.3", t_member: 10 mm}, expect: {gamma_Delta_f: 15 MPa, stress_range: 0.967742}}
      - {given: {detail: "7.2"}, expect: {gamma_Delta_f: 17.6471 MPa, stress_range: fail}}
      - {given: {detail: "2.5", bolted_as: "2.1"}, expect: {stress_range: 0.320856}}
