# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: composite_anchor
clause: "4.1.8.3"
includes: [composite_scope]
check:
  needs: [{use: Q_cv, when: Q_rt == 0}]
  results:
    - {use: Q_cv, when: embedded_anchors.loading != "tension"}
    - {use: Q_ct, when: Q_rt > 0}
    - embedded_stud_interaction.interaction
  job: {stud_diameter: 19 mm, stud_height: 100 mm, F_u_stud: 400 MPa, f_ck: 27 MPa, breakout: false,
        anchor_spacing: 150 mm, anchor_cover: 50 mm, t_base: 15 mm, Q_rv: 60 kN}
