# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: bolted_joint
title: {ko: 볼트접합 검토, en: Bolted joint}
apply:
  details: {clause: joint_details, with: {t_ply: t_ply}}
  general: {clause: joint_general, with: {phi_R_n_joint: phi_R_n_joint}}
  short: {clause: bolt_strength, name: {ko: 짧은 접합부, en: short joint}, with: {joint_length: 0*mm}}
  needed: {clause: bolt_strength, name: {ko: 소요 볼트 수, en: bolts needed}, with: {joint_length: (rows_short - 1)*pitch}}
quantities:
  joint: bolt_use.joint
  T_u: bolt_interaction.T_u
  t_ply:
    name: {ko: 볼트머리나 너트가 접하는 판의 두께, en: Thickness of the ply under the head or nut}
    unit: mm
    default: t/bolt_strength.N_s
  phi_R_n:
    min: 0
    least: [bolt_slip.phi_R_n_slip, bolt_interaction.phi_R_n_shear, hole_bearing.phi_R_n_bearing]
  tension_only: {name: {ko: 인장만 받는지 여부, en: There is tension alone}, type: flag, value: T_u > 0 and V_u == 0}
  phi_R_n_joint:
    name: {ko: 하중 방향의 설계강도, en: Design strength in the direction of the load}
    unit: N
    min: 0
    cases:
      - {when: tension_only, value: bolt_interaction.phi_R_n_tension}
      - {value: phi_R_n}
  V_line: {name: {ko: 볼트 한 열의 전단력, en: Shear on one line of bolts}, unit: N, min: 0, value: abs(V_u)/lines}
  rows_short:
    name: {ko: 접합부 길이를 무시한 한 열의 소요 볼트 수, en: 'Bolts needed in a line, the length of the joint aside'}
    type: count
    greatest:
      - {name: {ko: 미끄럼, en: Slip}, when: joint == "slip-critical", value: ceiling(V_line/bolt_slip.phi_r_n)}
      - {name: {ko: 전단, en: Shear}, value: ceiling(V_line/short.phi_r_nv)}
      - name: {ko: 지압, en: Bearing}
        when: V_line > hole_bearing.phi_r_n_end
        jump: 100%
        value: 1 + ceiling((V_line - hole_bearing.phi_r_n_end)/hole_bearing.phi_r_n_inner)
  bolts_req:
    name: {ko: 소요 볼트 수, en: Bolts needed}
    type: count
    when: V_u != 0 and T_u == 0 and (given(pitch) or (V_line <= hole_bearing.phi_r_n_end and rows_short == 1))
    cases:
      - {when: rows_short == 1, value: lines}
      - {value: 'lines*max(rows_short, ceiling(V_line/needed.phi_r_nv))'}
includes:
  - bolt_slip
  - bolt_interaction
  - hole_bearing
  - details
  - bolt_use
  - {use: bearing_bolt_limits, when: joint == "bearing"}
  - general
requirements:
  plies:
    name:
      ko: t는 지압에 약한 쪽 판의 두께 합이고, 접합되는 부재의 강도는 9.1.4로 따로 검토한다
      en: The plies of the weaker side in bearing add up to t, and the parts joined are checked separately by 9.1.4
    kind: manual
  regular:
    name: {ko: 볼트의 배치는 holes가 아닌 rows와 lines로 입력한다, en: 'Give the bolts as rows and lines, not as holes'}
    kind: input
    require: not given(holes)
check:
  needs: [phi_R_n_joint]
  results:
    - {use: bolt_slip.phi_R_n_slip, when: joint == "slip-critical" and not tension_only}
    - bolt_interaction.phi_R_n_shear
    - {use: hole_bearing.phi_R_n_bearing, when: not tension_only}
    - {use: phi_R_n, when: not tension_only}
    - bolts_req
    - {use: bolt_interaction.f_v, when: T_u > 0}
    - {use: bolt_interaction.F_nt_prime, when: T_u > 0}
    - {use: bolt_interaction.phi_R_n_tension, when: T_u > 0}
    - {use: bolt_interaction.negligible, when: T_u > 0}
  job: {joint: slip-critical, bolt: M20, bolt_grade: F10T, surface: blasted, rows: 3, lines: 2, pitch: 70 mm,
        gauge: 80 mm, end_distance: 40 mm, edge_distance: 40 mm, grade: SM490, t: 12 mm, V_u: 400 kN}
