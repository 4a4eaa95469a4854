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
    - {use: frame_joint.protected_length_2, when: frame_joint.two_sided}
    - frame_joint.first.imf_beam.L_b_max
    - frame_joint.first.smf_beam_bracing.P_bu
    - frame_joint.first.smf_beam_bracing.beta_bu
    - {use: frame_joint.P_bu_2, when: frame_joint.two_sided}
    - {use: frame_joint.beta_bu_2, when: frame_joint.two_sided}
    - frame_joint.F_yb
    - frame_joint.R_yb
    - {use: frame_joint.F_yb_2, when: frame_joint.two_sided}
    - {use: frame_joint.R_yb_2, when: frame_joint.two_sided}
  job: {section: H-400x400x13x21, grade: SHN490, P_u: 2000 kN, two_sided: false, beam: H-600x200x11x17,
        beam_grade: SHN400, L_h: 7 m, s_h: 300 mm, V_g: 120 kN, brace_spacing: 4 m, drift_angle: 0.02,
        M_test_ratio: 0.9, phi_V_n_connection: 600 kN, V_u_panel: 700 kN, continuity_plates: true,
        t_continuity: 12 mm}
examples:
  - source: computed from the text
    given: {section: BH-400x400x13x21, grade: SN490B, P_u: 2000 kN, two_sided: false, beam: BH-600x200x11x17,
            beam_grade: SN400B, L_h: 7 m, s_h: 300 mm, V_g: 120 kN, brace_spacing: 4 m, drift_angle: 0.02,
            M_test_ratio: 0.8, phi_V_n_connection: 600 kN, V_u_panel: 700 kN, continuity_plates: true,
            t_continuity: 9 mm}
    cases:
      - {expect: {phi_R_v: 912.6 kN, V_u_connection: 352.613 kN, ratio: 0.767039, verdict: pass}}
      - {given: {phi_V_n_connection: 320 kN}, expect: {verdict: fail}}
      - {given: {phi_V_n_connection: 320 kN, V_amplified: 300 kN}, expect: {ratio: 0.9375, verdict: pass}}
      - {given: {V_u_panel: 930 kN}, expect: {verdict: fail}}
      - {given: {drift_angle: 0.0195}, expect: {verdict: fail}}
      - {given: {brace_spacing: 6.2 m}, expect: {verdict: fail}}
      - {given: {section: BH-400x400x13x20}, expect: {verdict: fail}}
      - {given: {beam: BH-760x200x11x17}, expect: {verdict: fail}}
      - given: {two_sided: true, beam_2: BH-500x220x10x19, beam_grade_2: SN490B, L_h_2: 6 m, s_h_2: 250 mm,
                V_g_2: 100 kN}
        expect: {verdict: fail}
      - given: {two_sided: true, beam_2: BH-500x220x10x19, beam_grade_2: SN490B, L_h_2: 6 m, s_h_2: 250 mm,
                V_g_2: 100 kN, t_continuity: 19 mm}
        expect: {protected_length_2: 500 mm, P_bu_2: 37.819 kN, verdict: pass}
      - {given: {ductile_system: false}, expect: {ductile: refuse}}
