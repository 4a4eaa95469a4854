# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: orthotropic_deck
clause: "4.11.3.1"
covers: ["4.11.3.2", "4.11.3.5"]
title: {ko: 강바닥판 검토, en: Rib and plate of an orthotropic deck}
quantities:
  global_force: {name: {ko: 바닥판의 전체 축력, en: Global force in the deck}, choices: [tension, compression]}
  a: orthotropic_details.a
  has_tyre:
    name: {ko: 차륜의 분포폭을 구하는지 여부, en: The spread of a wheel is wanted}
    type: flag
    value: given(orthotropic_analysis.b_tyre) or given(orthotropic_analysis.l_tyre)
  P_r:
    name: {ko: 바닥판의 설계축강도, en: Design axial strength of the deck}
    unit: N
    one_of:
      - {when: global_force == "tension", value: deck_tension.P_r}
      - {when: global_force == "compression", value: deck_compression.P_r}
includes:
  - deck_rib
  - {use: deck_tension, when: global_force == "tension"}
  - {use: deck_compression, when: global_force == "compression"}
  - orthotropic_details
  - orthotropic_analysis
  - deck_general
  - bridge_limit_states
requirements:
  distortion:
    name: {ko: 박스거더교의 해석은 단면의 뒤틀림을 고려한다, en: The analysis of a box girder allows for distortion of its section}
    kind: manual
  diaphragms:
    name:
      ko: 지점마다 다이아프램이나 수직브레이싱을 두고, 중간의 것은 해석에 따라 배치한다
      en: Each support has a diaphragm or cross frame, and those between are placed as the analysis needs
    kind: manual
    clause: "4.11.3.5"
  other_checks:
    name:
      ko: 횡방향휨은 deck-transverse-flexure로, 처짐은 deck-deflection으로 따로 검토한다
      en: Transverse flexure is checked by deck-transverse-flexure, and deflection by deck-deflection
    kind: manual
check:
  needs: [P_r]
  results:
    - deck_rib.P_u
    - P_r
    - deck_rib.M_rr
    - {use: deck_tension.interaction, when: global_force == "tension"}
    - orthotropic_details.t_d_min
    - orthotropic_details.rib_stiffness
    - {use: orthotropic_analysis.b_wheel, when: has_tyre}
    - {use: orthotropic_analysis.l_wheel, when: has_tyre}
  job: {grade: SM490, rib: closed, t_d: 14 mm, t_r: 8 mm, a: 320 mm, h_prime: 250 mm, L_rib: 3 m, A_d_eff: 14000 mm^2,
        S_rib: 600000 mm^3, global_force: tension, f_g: 150 MPa, f_vg: 30 MPa, M_ur: 90 kN*m}
examples:
  - source: computed from the text
    given: {grade: SM490, rib: closed, t_d: 14 mm, t_r: 8 mm, a: 320 mm, h_prime: 250 mm, L_rib: 3 m,
            A_d_eff: 14000 mm^2, S_rib: 600000 mm^3, f_g: 150 MPa, f_vg: 30 MPa}
    cases:
      - given: {global_force: tension, M_ur: 150 kN*m}
        expect: {P_r: 4189.5 kN, ratio: 0.99558, interaction: 1.3241, has_tyre: false, verdict: pass}
      - {given: {global_force: tension, M_ur: 155 kN*m}, expect: {verdict: fail}}
      - given: {global_force: compression, r_rib: 90 mm, M_ur: 80 kN*m}
        expect: {P_r: 3691.8 kN, ratio: 0.97824, verdict: pass}
      - {given: {global_force: compression, r_rib: 90 mm, M_ur: 90 kN*m}, expect: {verdict: fail}}
      - {given: {global_force: tension, M_ur: 50 kN*m, t_r: 6.5 mm}, expect: {verdict: fail}}
      - {given: {global_force: tension, M_ur: 50 kN*m, grade: SS490}, expect: {verdict: fail}}
      - {given: {b_tyre: 500 mm}, expect: {has_tyre: true}}
