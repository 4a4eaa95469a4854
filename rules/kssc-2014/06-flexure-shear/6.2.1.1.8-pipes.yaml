# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: pipe_flexure
clause: "6.2.1.1.8"
title: {ko: 원형강관의 휨강도, en: Round tubes in flexure}
applies: shape == "P"
quantities:
  t: t_des
  S: S_x
  Z: Z_x
  M_p: {eq: 6.2.1.1.8-1, value: F_y*Z}
  F_cr: {eq: 6.2.1.1.8-4, value: 0.33*E/(D/t)}
  M_n_local:
    when: flange_class != "compact"
    cases:
      - {when: flange_class == "noncompact", eq: 6.2.1.1.8-2, value: (0.021*E/(D/t) + F_y)*S}
      - {when: flange_class == "slender", eq: 6.2.1.1.8-3, value: F_cr*S, jump: 0.35%}
  M_n:
    guards:
      - require: D/t < 0.45*E/F_y
        else: out-of-scope
        why: {ko: 이보다 얇은 원형강관은 규정이 없다, en: No provision covers so thin a pipe}
    least: [{name: {ko: 항복, en: yielding}, value: M_p}, {value: M_n_local, jump: 5%}]
examples:
  - source: computed from the text; design wall 0.93 t
    tolerance: 0.0001
    given: {F_y: 325 MPa}
    cases:
      - {given: {section: P-165.2x4.5}, expect: {applies: true, M_n_local: not-applicable, M_n: 35.27 kN*m}}
      - {given: {section: P-508x6}, expect: {M_p: 457.79 kN*m, M_n: 407.37 kN*m}}
      - {given: {section: P-1200x6}, expect: {F_cr: 314.57 MPa, M_n: 1957.7 kN*m}}
      - {given: {section: P-1560x6}, expect: {M_n: 2553.2 kN*m}}
      - {given: {section: P-1600x6}, expect: {M_n: out-of-scope}}
      - {given: {section: H-400x200x8x13}, expect: {applies: false}}
