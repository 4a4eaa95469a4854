# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: embedded_channel
renumber: {4.8.3.4: 4.1.8.3(5)}
apply:
  in_solid_concrete:
    clause: slab_channel_strength
    with: {slab.deck: '"none"', t_f_anchor: t_f_anchor, t_w_anchor: t_w_anchor, L_a: L_a}
quantities:
  Q_n: in_solid_concrete.Q_n
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {t_f_anchor: 10 mm, t_w_anchor: 6 mm, L_a: 200 mm, f_ck: 30 MPa, E_c: 27500 MPa}
    cases:
      - {expect: {Q_n: 708.47 kN, Q_cv: 531.353 kN}}
