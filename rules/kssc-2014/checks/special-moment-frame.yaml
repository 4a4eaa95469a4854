# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: special_moment_frame
covers: ["12.2.3"]
title: {ko: 특수 모멘트골조의 보-기둥 접합부 검토, en: Joint of a special moment frame}
apply:
  column:
    clause: seismic_compactness
    name: {ko: 기둥, en: column}
    with: {use: smf-column, stays_elastic: column_moment_ratio.stays_elastic}
includes:
  - frame_joint_details
  - seismic_steel
  - column
  - frame_joint.first.smf_beam
  - {use: frame_joint.second.smf_beam, when: frame_joint.two_sided}
  - column_moment_ratio
  - smf_panel_zone
  - joint_bracing
requirements:
  continuity:
    name: {ko: 연속판은 인증 접합부와 같다, en: The continuity plates match the certified connection}
    kind: manual
    clause: "C12.1.1.4"
  ductile:
    name: {ko: 이 골조에는 내진용 강재가 필요하다, en: This frame needs a seismic steel}
    kind: input
    require: seismic_steel.ductile_system
check:
  needs: [column_moment_ratio.moment_ratio]
  results:
    - column_moment_ratio.moment_ratio
    - smf_panel_zone.V_u_panel
    - smf_panel_zone.phi_R_v
    - frame_joint.first.smf_connection.V_u_connection
    - frame_joint.first.beam_hinge.protected_length
    - frame_joint.first.smf_beam_bracing.L_b_max
    - frame_joint.first.smf_beam_bracing.P_bu
    - frame_joint.first.smf_beam_bracing.beta_bu
    - {use: frame_joint.second.smf_beam_bracing.P_bu, when: frame_joint.two_sided}
    - {use: frame_joint.second.smf_beam_bracing.beta_bu, when: frame_joint.two_sided}
    - joint_bracing.P_u_joint_brace
    - {use: unbraced_joint.E_column, when: not joint_bracing.joint_braced}
    - frame_joint.F_yb
    - frame_joint.R_yb
    - {use: frame_joint.F_yb_2, when: frame_joint.two_sided}
    - {use: frame_joint.R_yb_2, when: frame_joint.two_sided}
    - frame_joint.Z_RBS
    - {use: frame_joint.Z_RBS_2, when: frame_joint.two_sided}
  job: {section: H-428x407x20x35, grade: SHN490, P_u: 2000 kN, column_above: true, two_sided: true,
        beam: H-600x200x11x17, beam_grade: SHN400, L_h: 7 m, s_h: 300 mm, V_g: 120 kN, brace_spacing: 2.5 m,
        beam_2: H-500x200x10x16, beam_grade_2: SHN400, L_h_2: 6 m, s_h_2: 250 mm, V_g_2: 100 kN,
        drift_angle: 0.04, M_test_ratio: 0.9, phi_V_n_connection: 600 kN, doublers: 2, t_doubler: 12 mm,
        continuity_plates: true, joint_braced: true}
