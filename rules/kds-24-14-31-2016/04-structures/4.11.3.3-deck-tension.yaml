# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: deck_tension
clause: 4.11.3.3(2)
title: {ko: 전체인장과 국부휨을 받는 강바닥판, en: Orthotropic deck in global tension and local bending}
apply:
  pulled:
    clause: steel.tensile_strength
    with: {A_g: A_d_eff, A_e: A_d_net, F_y: deck_rib.F_y_deck, F_u: deck_rib.F_u_deck,
           phi_t_yield: factors.phi_y, phi_t_rupture: factors.phi_u}
quantities:
  A_d_eff: deck_rib.A_d_eff
  P_u: deck_rib.P_u
  M_ur: deck_rib.M_ur
  M_rr: deck_rib.M_rr
  A_d_net:
    name: {ko: 세로리브와 바닥강판의 유효순단면적, en: Effective net area of the rib with its plate}
    help: {ko: 볼트이음에서는 구멍을 뺀다., en: At a bolted splice it loses the holes.}
    unit: mm^2
    default: A_d_eff
  P_r: {name: {ko: 바닥판의 설계인장강도, en: Design tensile strength of the deck}, unit: N, value: pulled.phi_P_n}
  interaction: {name: {ko: 인장과 국부휨의 조합, en: Tension with local bending}, min: 0, value: P_u/P_r + abs(M_ur)/M_rr}
requirements:
  combined: {name: {ko: 전체인장과 국부휨, en: Global tension with local bending}, eq: 4.11-1, require: interaction <= 1.33}
  # The 1.33 is for the sum: neither effect may exceed its own strength.
  tension: {name: {ko: 전체인장, en: Global tension}, clause: "4.4", require: P_u <= P_r}
  bending: {name: {ko: 리브의 국부휨, en: Local bending of the rib}, clause: 4.10.5.3(6), require: abs(M_ur) <= M_rr}
  net_within_gross:
    name: {ko: 순단면적은 총단면적 이하이다, en: The net area cannot exceed the gross area}
    kind: input
    require: A_d_net <= A_d_eff
examples:
  - source: computed from the text
    given: {grade: SM490, orthotropic_details.t_d: 14 mm, orthotropic_details.t_r: 8 mm, A_d_eff: 14000 mm^2,
            deck_rib.S_rib: 600000 mm^3, deck_rib.f_g: 150 MPa, deck_rib.f_vg: 30 MPa}
    cases:
      - given: {M_ur: 150 kN*m}
        expect: {P_r: 4189.5 kN, interaction: 1.3241, combined: 0.99558, tension: 0.53048, bending: 0.79365}
      - {given: {A_d_net: 10000 mm^2}, expect: {P_r: 3920 kN, net_within_gross: pass}}
      - {given: {A_d_net: 14100 mm^2}, expect: {net_within_gross: refuse}}
      - {given: {M_ur: -189 kN*m}, expect: {bending: 1, interaction: 1.5305}}
