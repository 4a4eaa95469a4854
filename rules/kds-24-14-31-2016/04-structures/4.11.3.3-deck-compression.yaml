# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: deck_compression
clause: 4.11.3.3(3)
title: {ko: 전체압축과 국부휨을 받는 강바닥판, en: Orthotropic deck in global compression and local bending}
apply:
  column: {clause: steel.flexural_buckling, with: {KL_r: KL_r, F_y: deck_rib.F_y_deck, A_g: deck_rib.A_d_eff}}
  bent:
    clause: steel.beam_column
    with: {P_u: deck_rib.P_u, P_r: P_r, M_ux: abs(deck_rib.M_ur), M_rx: deck_rib.M_rr, M_uy: 0}
quantities:
  r_rib:
    name: {ko: 세로리브와 유효폭 바닥강판의 단면2차반경, en: Radius of gyration of a rib with its effective plate}
    unit: mm
    typical: [50, 150]
  KL_r: {name: {ko: 리브의 세장비, en: Slenderness of the rib}, value: orthotropic_analysis.L_rib/r_rib}
  P_r:
    name: {ko: 바닥판의 설계압축강도, en: Design compressive strength of the deck}
    unit: N
    value: factors.phi_c*column.P_n
    reading:
      ko: 가로보 사이에 단순지지된 기둥으로 보고, 전단을 포함한 식 4.11-2의 힘과 국부휨을 조합한다.
      en: The rib is a column pinned at the floor beams, under its local moment and the force of Eq. 4.11-2.
includes: [bent]
requirements:
  stocky_plates:
    name:
      ko: 리브와 유효폭의 판은 세장판이 아니고, M_ur은 2차효과를 포함한다
      en: No plate of the rib or its effective width is slender, and M_ur includes second-order effects
    kind: manual
examples:
  - source: computed from the text
    given: {grade: SM490, orthotropic_details.t_d: 14 mm, orthotropic_details.t_r: 8 mm, deck_rib.A_d_eff: 14000 mm^2,
            deck_rib.S_rib: 600000 mm^3, deck_rib.f_g: 150 MPa, deck_rib.f_vg: 30 MPa, orthotropic_analysis.L_rib: 3 m,
            r_rib: 90 mm}
    cases:
      - {given: {deck_rib.M_ur: -60 kN*m}, expect: {KL_r: 33.333, P_r: 3691.8 kN, beam_column.interaction: 0.88418}}
