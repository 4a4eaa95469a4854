# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: composite_anchor
clause: "5.8.2.5"
title: {ko: 합성부재 안의 전단연결재 검토, en: Steel anchor in a composite member}
quantities:
  Q_rv: embedded_anchors.Q_rv
  Q_rt: embedded_anchors.Q_rt
  Q_cv: embedded_anchors.Q_cv
  Q_ct:
    name: {ko: 전단연결재 1개의 설계인장강도, en: Design tensile strength of one anchor}
    unit: N
    value: embedded_stud_tension.Q_ct
    guards:
      - require: embedded_anchors.anchor == "stud"
        else: out-of-scope
        why: {ko: ㄷ형강 전단연결재의 인장강도는 규정되어 있지 않다., en: No tensile strength is given for a channel anchor.}
includes: [embedded_anchors, embedded_stud_interaction, composite_materials.concrete]
requirements:
  shear: {name: {ko: 전단연결재의 전단, en: Shear on the anchor}, when: Q_rv > 0, require: Q_rv <= Q_cv}
  tension: {name: {ko: 전단연결재의 인장, en: Tension on the anchor}, when: Q_rt > 0, require: Q_rt <= Q_ct}
check:
  needs: [{use: Q_cv, when: Q_rt == 0}]
  results:
    - {use: Q_cv, when: embedded_anchors.loading != "tension"}
    - {use: Q_ct, when: Q_rt > 0}
    - embedded_stud_interaction.interaction
  job: {stud_diameter: 19 mm, stud_height: 100 mm, F_u_stud: 400 MPa, f_ck: 27 MPa, breakout: false,
        anchor_spacing: 150 mm, anchor_cover: 50 mm, Q_rv: 60 kN}
