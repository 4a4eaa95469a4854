# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: embedded_channel
clause: "4.1.8.3(5)"
apply:
  in_solid_concrete:
    clause: slab_channel_strength
    with: {slab.deck: '"none"', t_f_anchor: t_f_anchor, t_w_anchor: t_w_anchor, L_a: L_a}
quantities:
  Q_n: in_solid_concrete.Q_n
