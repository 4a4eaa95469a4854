# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: joint_bracing
clause: "C12.1.1.6.1"
title: {ko: 보-기둥 접합부의 횡지지, en: Lateral bracing of the joint}
quantities:
  joint_braced: {name: {ko: 접합부의 횡지지 여부, en: The joint is braced out of the plane of the frame}, type: flag}
  P_yf:
    name: {ko: 보플랜지의 항복강도, en: Yield strength of a beam flange}
    unit: N
    greatest: [frame_joint.first.P_yf, {when: frame_joint.two_sided, value: frame_joint.second.P_yf}]
  P_u_joint_brace:
    name: {ko: 기둥 플랜지 횡지지의 소요강도, en: Required strength of a brace to a column flange}
    unit: N
    value: 0.02*P_yf
  phi_R_n_joint_brace: {name: {ko: 기둥 플랜지 횡지지의 설계강도, en: Design strength of a brace to a column flange}, unit: N}
includes: [{use: unbraced_joint, when: not joint_braced}]
requirements:
  top_only:
    name: {ko: 보의 상부플랜지 위치에서 기둥 플랜지를 횡지지한다, en: The column flanges are braced at the top flange of the beams}
    kind: manual
    when: joint_braced and column_moment_ratio.stays_elastic
  both_levels:
    name: {ko: 보의 상하 플랜지 위치에서 기둥 플랜지를 횡지지한다, en: The column flanges are braced at both flanges of the beams}
    kind: manual
    when: joint_braced and not column_moment_ratio.stays_elastic
    erratum: {ko: 원문의 상부플랜지는 상하플랜지이다(2024년판)., en: The text has the top flange; the 2024 edition has both.}
  strength:
    name: {ko: 기둥 플랜지 횡지지의 강도, en: Strength of a brace to a column flange}
    when: joint_braced and not column_moment_ratio.stays_elastic
    require: P_u_joint_brace <= phi_R_n_joint_brace
examples:
  - source: computed from the text
    given: {section: BH-428x407x20x35, grade: SN490B, two_sided: false, beam: BH-600x200x11x17, beam_grade: SN400B,
            L_h: 7 m, s_h: 300 mm, V_g: 120 kN, joint_braced: true, column_moment_ratio.moment_ratio: 2}
    cases:
      - given: {phi_R_n_joint_brace: 16 kN}
        expect: {P_u_joint_brace: 15.98 kN, strength: pass, both_levels: manual, top_only: not-applicable}
      - given: {two_sided: true, beam_2: BH-500x220x10x19, beam_grade_2: SN490B, L_h_2: 6 m, s_h_2: 250 mm,
                V_g_2: 100 kN, phi_R_n_joint_brace: 27 kN}
        expect: {P_u_joint_brace: 27.17 kN, strength: fail}
      - {expect: {strength: incomplete}}
      - {given: {column_moment_ratio.moment_ratio: 2.05}, expect: {top_only: manual, both_levels: not-applicable}}
