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
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {stud_diameter: 19 mm, F_u_stud: 400 MPa, stud_height: 160 mm, f_ck: 27 MPa, breakout: false,
            anchor_spacing: 480 mm, anchor_edge: 240 mm}
    cases:
      - {expect: {verdict: computed, Q_cv: 73.7175 kN}}
      - {given: {Q_rv: 72 kN}, expect: {verdict: pass, ratio: 0.976702, tension: not-applicable}}
      - {given: {Q_rv: 75 kN}, expect: {verdict: fail}}
      - {given: {Q_rt: 84 kN}, expect: {verdict: pass, ratio: 0.987554, shear: not-applicable}}
      - {given: {Q_rt: 87 kN}, expect: {verdict: fail}}
      - {given: {Q_rt: 55 kN, Q_rv: 51 kN}, expect: {verdict: fail, ratio: 1.02468}}
      - {given: {Q_rv: 10 kN, f_ck: 18 MPa}, expect: {verdict: out-of-scope}}
  - source: computed from the text
    tolerance: 0.0001
    given: {anchor: channel, t_f_anchor: 7.5 mm, t_w_anchor: 5 mm, L_a: 150 mm, f_ck: 27 MPa, E_c: 26700 MPa}
    cases:
      - {given: {Q_rv: 200 kN}, expect: {verdict: pass, ratio: 0.697941}}
      - {given: {Q_rt: 10 kN}, expect: {Q_ct: out-of-scope}}
  - source: computed from the text
    tolerance: 0.0001
    given: {stud_diameter: 19 mm, F_u_stud: 400 MPa}
    cases:
      - {expect: {verdict: incomplete}}
