# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: pile
clause: "4.12"
title: {ko: 교량의 강말뚝 검토, en: Steel pile of a bridge}
apply:
  driven_in: {clause: steel.pile_driving, with: {structure: '"bridge"'}}
  shaft:
    clause: steel.pile
    with:
      structure: '"bridge"'
      pile_factors.driven: pile_factors.driven and not factors.extreme # the range for driven piles does not hold then
      pile_factors.phi_c_axial: phi_c_axial
      pile_factors.phi_c_combined: phi_c_combined
      pile_factors.phi_f: factors.phi_f
      phi_c: phi_c_combined
      phi_b: factors.phi_f
      shear_strength.phi_v_general: factors.phi_v
      pile_driving.P_drive_max: bridge_pile_factors.phi_drive*driven_in.P_drive_max
      pile_driving.T_drive_max: bridge_pile_factors.phi_drive*driven_in.T_drive_max
  as_bridge: {clause: steel.bridge_steel_flexure, with: {structure: '"bridge"', L: shaft.L}}
  together:
    clause: steel.beam_column
    name: {ko: 교량 부재의 휨강도, en: flexural strength of a bridge member}
    with: {P_u: P_u, P_r: shaft.P_r, M_ux: M_larger, M_uy: abs(M_uy), M_rx: M_rx, M_ry: M_ry}
quantities:
  phi_c_axial: bridge_pile_factors.phi_c_axial
  phi_c_combined: bridge_pile_factors.phi_c_combined
  M_larger:
    name: {ko: 큰 쪽의 x축 모멘트, en: Larger moment about x}
    unit: N*mm
    min: 0
    greatest: [{value: abs(M_ux)}, {when: given(M_ux_reverse), value: abs(M_ux_reverse)}]
  M_rx:
    name: {ko: 교량 부재의 x축 설계휨강도, en: Design flexural strength about x as a bridge member}
    clause: "4.8"
    unit: N*mm
    value: factors.phi_f*as_bridge.M_nx
    reading:
      ko: 말뚝의 공칭휨강도는 정해져 있지 않다. 건축물의 규정과 4.8의 강도를 모두 만족하게 한다.
      en: No nominal flexural strength is named for a pile. That for buildings and that of 4.8 must both suffice.
  M_ry:
    name: {ko: 교량 부재의 y축 설계휨강도, en: Design flexural strength about y as a bridge member}
    clause: "4.8"
    unit: N*mm
    value: factors.phi_f*as_bridge.M_ny
includes: [shaft, {use: together, when: shaft.bends}, section_thickness, bridge_limit_states]
check:
  needs: [shaft.axial.compressive_strength.phi_P_n, P_u]
  results: [shaft, {use: M_rx, when: M_larger > 0}, {use: M_ry, when: M_uy != 0}]
  job: {section: P-508x12, grade: SKK400, L_free: 3 m, battered: true, soil: sand, sand_density: medium, K: 1.2,
        driving: good, P_u: 1500 kN, M_ux: 150 kN*m, P_drive: 3000 kN}
examples:
  - source: computed from the text
    given: {section: BH-300x300x10x15, grade: SM400, K: 1, L_free: 3 m, L_fixity: 2 m, driving: good}
    cases:
      - {given: {P_u: 1300 kN}, expect: {phi_P_n: 1336.4 kN, ratio: 0.97274, verdict: pass}}
      - {given: {P_u: 1350 kN}, expect: {verdict: fail}}
      - {given: {P_u: 1300 kN, driving: severe}, expect: {phi_P_n: 1113.7 kN, verdict: fail}}
      - given: {P_u: 800 kN, M_uy: 80 kN*m}
        expect: {P_r: 1559.2 kN, M_ry: 160.21 kN*m, ratio: 0.95695, verdict: pass}
      - {given: {P_u: 800 kN, P_drive: 2500 kN}, expect: {P_drive_max: 2474.6 kN, verdict: fail}}
      - {given: {P_u: 2200 kN, limit_state: extreme-event}, expect: {phi_P_n: 2227.4 kN, verdict: pass}}
      - {given: {grade: SS490}, expect: {steels.bridge_grade: fail}}
      - {given: {P_u: 0 kN, M_uy: -80 kN*m}, expect: {ratio: 0.49934}}
      - {given: {P_u: 800 kN, M_uy: -80 kN*m}, expect: {ratio: 0.95695, verdict: pass}}
  - source: computed from the text, for a pipe that 4.8 holds to first yield
    given: {shape: P, D: 600 mm, t: 9 mm, t_des: 9 mm, F_y: 235 MPa, K: 1, L_free: 3 m, L_fixity: 2 m, driving: good}
    cases:
      - given: {P_u: 1500 kN, M_ux: 320 kN*m}
        expect: {P_r: 3055.3 kN, M_rx: 571.63 kN*m, ratio: 0.98856, verdict: pass}
      - {given: {P_u: 1500 kN, M_ux: -350 kN*m}, expect: {verdict: fail}}
      - {given: {P_u: 1500 kN, M_ux: 100 kN*m, M_ux_reverse: -350 kN*m}, expect: {verdict: fail}}
      - {given: {P_u: 0 kN, M_ux: 590 kN*m}, expect: {verdict: fail}}
  - source: computed from the text, with a TMC plate over 80 mm, which only a bridge may have
    given: {section: BH-600x500x50x90, grade: SM490-TMC, K: 1, L_free: 3 m, L_fixity: 2 m, driving: good, P_u: 800 kN}
    cases:
      - {given: {P_drive: 2900 kN}, expect: {P_drive_max: 31468.5 kN, verdict: pass}}
      - {given: {P_drive: 31600 kN}, expect: {verdict: fail}}
