# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: seismic_filled_column
renumber: {12.3.1.5: 4.2.6.5, 12.3.1.5(1): 4.2.6.5(1)①}
drops: [seismic_filled_wall.t_min]
check:
  results:
    - seismic_filled_wall.ductility
    - {use: seismic_filled_wall.lambda_max, when: seismic_filled_wall.ductility != "none"}
examples:
  - source: computed from Table 4.2-1 and its notes
    given: {grade: SN490, f_ck: 27 MPa, E_c: 28000 MPa, L: 4 m, section: B-400x400x9, t_des: 9 mm, P_uc: 1000 kN}
    cases:
      - {given: {system: intermediate-moment-frame}, expect: {verdict: pass, lambda_max: 56.7602}}
      - {given: {system: special-braced-frame}, expect: {verdict: fail, lambda_max: 35.1612}}
