# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: connection_element
clause: "4.9"
title: {ko: 교량의 접합부재 검토, en: Connecting plate or web of a bridge}
apply:
  plate:
    clause: steel.connection_element
    with:
      structure: '"bridge"'
      element_tension.phi_y: factors.phi_y
      element_tension.phi_u: factors.phi_u
      element_shear.phi_vy: factors.phi_v
      element_shear.phi_vu: phi_shear_rupture
      element_compression.phi_P_n: phi_c*plate.pushed.P_n
      block_shear.phi_bs: factors.phi_bs
  thin: {clause: least_thickness, with: {t_part: t}}
quantities:
  force: plate.force
  R_u: plate.R_u
  A_g: plate.A_g
  A_n: plate.A_n
  U: plate.U
  A_gv: plate.A_gv
  A_nv: plate.A_nv
  A_gv_block: plate.A_gv_block
  A_nv_block: plate.A_nv_block
  A_nt_block: plate.A_nt_block
  phi_c: factors.phi_c
  phi_shear_rupture:
    name: {ko: 전단파단의 저항계수, en: Resistance factor for rupture in shear}
    clause: "4.1.4.2"
    value: min(factors.phi_v, factors.phi_u)
    reading:
      ko: 전단파단의 계수가 따로 없어 전단과 순단면 파단의 계수 중 작은 값을 쓴다.
      en: No factor is named for rupture in shear. It takes the lesser of those for shear and for the net section.
includes: [plate, thin, bridge_limit_states]
check:
  needs: [plate.phi_R_n]
  results: [plate]
  job:
    {force: tension, grade: SM490, t: 12 mm, b: 200 mm, bolt: M20, rows: 3, lines: 2, pitch: 70 mm, gauge: 100 mm,
     end_distance: 40 mm, edge_distance: 50 mm, U_bs: 1, R_u: 500 kN}
examples:
  - source: nominal strengths from the examples of kssc-2014, with the factors of 4.1.4.2
    given: {force: tension, grade: SM400, b: 170 mm, U_bs: 1, t: 10 mm, bolt: M20, rows: 3, lines: 2, pitch: 70 mm,
            gauge: 80 mm, end_distance: 40 mm, edge_distance: 45 mm}
    cases:
      - given: {R_u: 375 kN}
        expect: {phi_R_n_yield: 379.52 kN, phi_R_n_rupture: 403.2 kN, phi_R_n_block: 497.44 kN, ratio: 0.98808,
                 verdict: pass}
      - {given: {R_u: 385 kN}, expect: {verdict: fail}}
      - {given: {force: shear, b: 220 mm, lines: 1}, expect: {phi_R_n_yield: 310.2 kN, phi_R_n_rupture: 295.68 kN}}
      - {given: {force: compression, K: 0.5, L: 100 mm}, expect: {phi_R_n: 359.55 kN}}
      - {given: {force: compression, K: 0.5, L: 100 mm, limit_state: extreme-event}, expect: {phi_R_n: 399.5 kN}}
      - {given: {grade: SS490}, expect: {steels.bridge_grade: fail}}
