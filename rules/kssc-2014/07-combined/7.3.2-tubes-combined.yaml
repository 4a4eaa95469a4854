# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: tube_combined
clause: "7.3.2"
title: {ko: 비틀림과 전단 및 휨과 축력을 동시에 받는 강관, en: 'Tubes under torsion, shear, flexure and axial force'}
applies: shape in ["B", "P"]
quantities:
  P_u: combined.P_u
  P_r: combined.P_r
  M_r: phi_M_nx
  M_u:
    name: {ko: x축으로 환산한 소요휨강도, en: Moments as one about x}
    unit: N*mm
    min: 0
    cases:
      - {when: M_uy == 0, value: abs(M_ux)}
      - value: abs(M_ux) + abs(M_uy)*M_r/phi_M_ny
        reading: {ko: 두 축의 휨은 강도비를 더하였다., en: The ratios of the two moments are added.}
  V_r: phi_V_n
  V_u:
    name: {ko: 웨브 방향으로 환산한 소요전단강도, en: Shears as one along the web}
    unit: N
    min: 0
    cases:
      - {when: is_round or V_u_flange == 0, value: V_u_resultant}
      - value: max(abs(V_u), abs(V_u_flange)*V_r/phi_V_n_flange)
        reading: {ko: 각형강관의 두 전단력은 서로 다른 벽이 받으므로 강도비가 큰 쪽을 쓴다., en: 'The two shears of a box act in different walls, so the larger ratio counts.'}
  T_u: {value: abs(T_u)}
  T_r: tube_torsion.phi_T_n
requirements:
  interaction:
    name: {ko: 비틀림을 포함한 조합력, en: Interaction with torsion}
    when: ratio(T_u, T_r) > 0.2
    eq: 7.3.2-1
    require: (ratio(P_u, P_r) + ratio(M_u, M_r)) + (ratio(V_u, V_r) + ratio(T_u, T_r))**2 <= 1.0
