# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: tube_combined
clause: "7.3.2"
title: {ko: 비틀림과 전단 및 휨과 축력을 동시에 받는 강관, en: 'Tubes under torsion, shear, flexure and axial force'}
applies: shape in ["B", "P"]
quantities:
  P_u: combined.P_u
  P_r: combined.P_r
  M_r:
    name: {ko: 설계휨강도, en: Design flexural strength}
    unit: N*mm
    cases:
      - {when: M_ux == 0, value: phi_M_ny}
      - {value: phi_M_nx}
  M_u:
    name: {ko: 한 축으로 환산한 소요휨강도, en: The two moments as one}
    unit: N*mm
    min: 0
    cases:
      - {when: M_ux == 0 or M_uy == 0, value: abs(M_ux) + abs(M_uy)}
      - value: abs(M_ux) + abs(M_uy)*M_r/phi_M_ny
        reading: {ko: 두 축의 휨은 강도비를 더하였다., en: The ratios of the two moments are added.}
  V_r: phi_V_n
  V_both:
    name: {ko: 웨브 방향으로 환산한 소요전단강도, en: The two shears as one}
    printed: V_u
    unit: N
    min: 0
    cases:
      - {when: is_round or V_u_flange == 0, value: V_u_resultant}
      - value: max(abs(V_u), abs(V_u_flange)*V_r/phi_V_n_flange)
        reading:
          ko: 각형강관의 두 전단력은 서로 다른 벽이 받으므로 강도비가 큰 쪽을 쓴다.
          en: 'The two shears of a box act in different walls, so the larger ratio counts.'
  T_r: tube_torsion.phi_T_n
requirements:
  interaction:
    name: {ko: 비틀림을 포함한 조합력, en: Interaction with torsion}
    when: ratio(abs(T_u), T_r) > 0.2
    eq: 7.3.2-1
    require: (ratio(P_u, P_r) + ratio(M_u, M_r)) + (ratio(V_both, V_r) + ratio(abs(T_u), T_r))**2 <= 1.0
examples:
  - source: computed from the text; the two moment ratios add, and the larger shear ratio of a box counts
    tolerance: 0.0001
    given: {section: B-200x150x9, F_y: 235 MPa, L: 3 m, P_u: 200 kN, P_r: 1000 kN}
    cases:
      - given: {T_u: 25 kN*m, M_ux: -20 kN*m, V_u: 50 kN}
        expect: {M_r: 76.4721 kN*m, V_r: 371.52 kN, T_r: 57.3674 kN*m, interaction: 0.786855}
      - given: {T_u: -25 kN*m, M_ux: -20 kN*m, M_uy: -10 kN*m, V_u: -50 kN, V_u_flange: -30 kN}
        expect: {interaction: 0.946159}
      - {given: {T_u: 25 kN*m, V_u: 50 kN, V_u_flange: -60 kN}, expect: {interaction: 0.638168}}
      - {given: {T_u: 25 kN*m, M_ux: 46 kN*m}, expect: {interaction: pass}}
      - {given: {T_u: 25 kN*m, M_ux: 47 kN*m}, expect: {interaction: fail}}
      - {given: {T_u: 11.5 kN*m, M_ux: 20 kN*m}, expect: {interaction: pass}}
      - {given: {T_u: 11.4 kN*m, M_ux: 20 kN*m}, expect: {interaction: not-applicable}}
      - {given: {section: H-300x300x10x15}, expect: {applies: false}}
  - source: computed from the text; a pipe takes the resultant shear, and its two moments add on the safe side
    tolerance: 0.0001
    given: {section: P-216.3x8, F_y: 235 MPa, L: 3 m, L_v: 1.5 m, P_u: 200 kN, P_r: 1000 kN}
    cases:
      - given: {T_u: 25 kN*m, M_ux: 12 kN*m, M_uy: -16 kN*m, V_u: 30 kN, V_u_flange: 40 kN}
        expect: {M_u: 28 kN*m, V_both: 50 kN, interaction: 0.907882}
  - source: computed from the text # 10/40 + (20/50)^2
    given: {shape: B, M_uy: -10 kN*m, phi_M_ny: 40 kN*m, T_u: -20 kN*m, T_r: 50 kN*m}
    expect: {interaction: 0.41}
