# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: ordinary_moment_frame
covers: ["12.2.5"]
title: {ko: 보통 모멘트골조의 보-기둥 접합부 검토, en: Joint of an ordinary moment frame}
includes:
  - frame_joint_details
  - omf_beam.material
  - frame_joint.first.omf_beam
  - {use: frame_joint.second.omf_beam, when: frame_joint.two_sided}
  - plain_panel_zone
  - {use: omf_continuity, when: not omf_beam.certified}
  - {use: imf_continuity, when: omf_beam.certified}
check:
  needs: [frame_joint.first.M_pe]
  results:
    - plain_panel_zone.panel.phi_R_v
    - {use: frame_joint.first.omf_connection.M_u_connection, when: not omf_beam.certified}
    - {use: frame_joint.first.omf_connection.V_u_connection, when: not omf_beam.certified}
    - {use: omf_continuity.plates_needed, when: not omf_beam.certified}
    - frame_joint.F_yb
    - frame_joint.R_yb
    - {use: frame_joint.F_yb_2, when: frame_joint.two_sided}
    - {use: frame_joint.R_yb_2, when: frame_joint.two_sided}
  job: {section: H-400x400x13x21, grade: SM490, P_u: 2000 kN, two_sided: false, beam: H-500x200x10x16,
        beam_grade: SS400, L_h: 7 m, V_g: 120 kN, restraint: full, tension_welds: complete-penetration,
        phi_M_n_connection: 800 kN*m, phi_V_n_connection: 500 kN, V_u_panel: 700 kN, continuity_plates: true,
        t_continuity: 12 mm, phi_R_n_contact: 900 kN, phi_R_n_flange_weld: 1000 kN, R_actual: 600 kN,
        phi_R_n_web_weld: 800 kN}
examples:
  - source: computed from the text
    given: {section: BH-400x400x13x21, grade: SM490, P_u: 2000 kN, two_sided: false, beam: BH-600x200x11x17,
            beam_grade: SS400, L_h: 7 m, V_g: 120 kN, phi_V_n_connection: 500 kN, V_u_panel: 700 kN,
            continuity_plates: true, t_continuity: 9 mm, restraint: full, tension_welds: complete-penetration,
            phi_M_n_connection: 1000 kN*m, phi_R_n_contact: 500 kN, phi_R_n_flange_weld: 600 kN,
            phi_R_n_web_weld: 1200 kN}
    cases:
      - expect: {M_u_connection: 962.171 kN*m, V_u_connection: 394.906 kN, plates_needed: true, ratio: 0.962171,
                 verdict: pass}
      - {given: {phi_M_n_connection: 950 kN*m}, expect: {verdict: fail}}
      - {given: {continuity_plates: false}, expect: {verdict: fail}}
      - {given: {t_continuity: 8 mm}, expect: {verdict: fail}}
      - {given: {phi_R_n_web_weld: 980 kN}, expect: {verdict: fail}}
      - {given: {V_u_panel: 930 kN}, expect: {verdict: fail}}
      - given: {two_sided: true, beam_2: BH-600x220x11x19, beam_grade_2: SS400, L_h_2: 7 m, V_g_2: 100 kN,
                t_continuity: 19 mm}
        expect: {verdict: fail}
  - source: computed from the text
    given: {section: BH-400x400x13x21, grade: SM490, P_u: 2000 kN, two_sided: false, beam: BH-600x200x11x17,
            beam_grade: SS400, L_h: 7 m, V_g: 120 kN, phi_V_n_connection: 500 kN, V_u_panel: 700 kN,
            continuity_plates: true, t_continuity: 9 mm, certified: true}
    cases:
      - {given: {drift_angle: 0.02, M_test_ratio: 0.8}, expect: {verdict: pass}}
      - {expect: {verdict: incomplete}}
      - {given: {drift_angle: 0.02, M_test_ratio: 0.8, t_continuity: 8 mm}, expect: {verdict: fail}}
