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
        t_continuity: 12 mm}
