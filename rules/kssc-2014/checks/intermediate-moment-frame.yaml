# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: intermediate_moment_frame
covers: ["12.2.4"]
title: {ko: 중간 모멘트골조의 보-기둥 접합부 검토, en: Joint of an intermediate moment frame}
includes:
  - frame_joint_details
  - seismic_steel
  - compactness
  - frame_joint.first.imf_beam
  - {use: frame_joint.second.imf_beam, when: frame_joint.two_sided}
  - plain_panel_zone
  - imf_continuity
requirements:
  ductile:
    name: {ko: 이 골조에는 내진용 강재가 필요하다, en: This frame needs a seismic steel}
    kind: input
    require: seismic_steel.ductile_system
check:
  needs: [frame_joint.first.reduced_connection_shear.V_u_connection]
  results:
    - plain_panel_zone.panel.phi_R_v
    - frame_joint.first.reduced_connection_shear.V_u_connection
    - frame_joint.first.beam_hinge.protected_length
    - frame_joint.first.imf_beam.L_b_max
    - frame_joint.first.smf_beam_bracing.P_bu
    - frame_joint.first.smf_beam_bracing.beta_bu
    - {use: frame_joint.second.smf_beam_bracing.P_bu, when: frame_joint.two_sided}
    - {use: frame_joint.second.smf_beam_bracing.beta_bu, when: frame_joint.two_sided}
    - frame_joint.F_yb
    - frame_joint.R_yb
    - {use: frame_joint.F_yb_2, when: frame_joint.two_sided}
    - {use: frame_joint.R_yb_2, when: frame_joint.two_sided}
  job: {section: H-400x400x13x21, grade: SHN490, P_u: 2000 kN, two_sided: false, beam: H-600x200x11x17,
        beam_grade: SHN400, L_h: 7 m, s_h: 300 mm, V_g: 120 kN, brace_spacing: 4 m, drift_angle: 0.02,
        M_test_ratio: 0.9,
        phi_V_n_connection: 600 kN, V_u_panel: 700 kN, continuity_plates: true, t_continuity: 12 mm}
