# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: special_moment_frame
covers: ["12.2.3"]
title: {ko: 특수 모멘트골조의 보-기둥 접합부 검토, en: Joint of a special moment frame}
apply:
  column:
    clause: seismic_compactness
    name: {ko: 기둥, en: column}
    with: {use: smf-column, P_u: column_moment_ratio.P_uc_below, stays_elastic: column_moment_ratio.stays_elastic}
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
    - {use: frame_joint.protected_length_2, when: frame_joint.two_sided}
    - frame_joint.first.smf_beam_bracing.L_b_max
    - frame_joint.first.smf_beam_bracing.P_bu
    - frame_joint.first.smf_beam_bracing.beta_bu
    - {use: frame_joint.P_bu_2, when: frame_joint.two_sided}
    - {use: frame_joint.beta_bu_2, when: frame_joint.two_sided}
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
        continuity_plates: true, joint_braced: true, phi_R_n_joint_brace: 50 kN}
examples:
  - source: computed from the text
    given: {section: BH-428x407x20x35, grade: SN490B, P_u: 2000 kN, column_above: true, two_sided: false,
            continuity_plates: true, joint_braced: true, beam: BH-600x200x11x17, beam_grade: SN400B, L_h: 7 m,
            s_h: 300 mm, V_g: 120 kN, brace_spacing: 2.5 m, drift_angle: 0.04, M_test_ratio: 0.9,
            phi_V_n_connection: 600 kN}
    cases:
      - {expect: {moment_ratio: 3.37093, V_u_panel: 1577.92 kN, ratio: 0.945317, verdict: pass}}
      - given: {two_sided: true, beam_2: BH-500x220x10x19, beam_grade_2: SN490B, L_h_2: 6 m, s_h_2: 250 mm,
                V_g_2: 100 kN, doublers: 2, t_doubler: 16 mm, phi_R_n_joint_brace: 50 kN}
        expect: {moment_ratio: 1.52723, ratio: 0.894782, verdict: pass}
      - given: {two_sided: true, beam_2: BH-500x220x10x19, beam_grade_2: SN490B, L_h_2: 6 m, s_h_2: 250 mm,
                V_g_2: 100 kN, doublers: 2, t_doubler: 16 mm}
        expect: {verdict: incomplete}
      - given: {two_sided: true, beam_2: BH-500x220x10x19, beam_grade_2: SN490B, L_h_2: 6 m, s_h_2: 250 mm,
                V_g_2: 100 kN, phi_R_n_joint_brace: 50 kN}
        expect: {ratio: 2.32643, verdict: fail}
      - given: {two_sided: true, beam_2: BH-500x220x10x19, beam_grade_2: SN490B, L_h_2: 6 m, s_h_2: 250 mm,
                V_g_2: 100 kN, doublers: 2, t_doubler: 16 mm, phi_R_n_joint_brace: 50 kN, Z_RBS: 2e6 mm^3}
        expect: {moment_ratio: 1.75166}
      - given: {two_sided: true, beam_2: BH-500x220x10x19, beam_grade_2: SM490, L_h_2: 6 m, s_h_2: 250 mm,
                V_g_2: 100 kN, doublers: 2, t_doubler: 16 mm, phi_R_n_joint_brace: 50 kN}
        expect: {verdict: fail}
      - given: {two_sided: true, beam_2: BH-500x300x10x14, beam_grade_2: SN490B, L_h_2: 6 m, s_h_2: 250 mm,
                V_g_2: 100 kN, doublers: 2, t_doubler: 16 mm, phi_R_n_joint_brace: 50 kN}
        expect: {verdict: fail}
      - {given: {beam_grade: SM400}, expect: {verdict: fail}}
      - {given: {grade: SM490}, expect: {verdict: fail}}
      - {given: {brace_spacing: 3.2 m}, expect: {verdict: fail}}
      - {given: {drift_angle: 0.03}, expect: {verdict: fail}}
      - {given: {section: BH-500x400x20x22}, expect: {verdict: pass}}
      - {given: {section: BH-500x400x20x22, column_above: false, phi_R_n_joint_brace: 50 kN}, expect: {verdict: fail}}
      - {given: {joint_braced: false, L: 6.4 m, Omega_0: 3, E_h: 400 kN}, expect: {E_column: 1200 kN, verdict: fail}}
      - {given: {ductile_system: false}, expect: {ductile: refuse}}
