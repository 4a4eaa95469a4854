# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: composite_moment_ratio
clause: "C12.2.2.4"
title: {ko: 합성기둥의 기둥-보 모멘트비, en: Ratio of composite column to beam moments}
apply:
  above:
    clause: composite_interaction
    name: {ko: 위층 기둥, en: column above}
    with: {P_uc: P_uc_above, P_ut: P_ut_above}
  steel_beams: {clause: column_moment_ratio, with: {d_column: d_column}}
  joint:
    clause: column_moment_ratio
    with:
      M_pc_below: composite_interaction.about_x.phi_M_n_loaded
      M_pc_above: above.about_x.phi_M_n_loaded
      sum_M_pb: sum_M_pb
      lightly_loaded: lightly_loaded
quantities:
  P_uc: composite_interaction.P_uc
  P_ut: composite_interaction.P_ut
  P_uc_above: {name: {ko: 위층 기둥의 압축력, en: Compression in the column above}, unit: N, min: 0, default: P_uc}
  P_ut_above:
    name: {ko: 위층 기둥의 인장력, en: Tension in the column above}
    unit: N
    min: 0
    cases:
      - {when: P_uc_above > 0, value: 0}
      - {value: P_ut, jump: 100%}
  d_column:
    name: {ko: 기둥의 춤, en: Depth of the column}
    unit: mm
    cases:
      - {when: is_H, value: encased_section.h}
      - {value: column_moment_ratio.d_column}
  sum_M_pb:
    name: {ko: 기둥 중심에서 보 예상모멘트의 합, en: Sum of the expected beam moments at the column centre line}
    help:
      ko: 합성보는 합성작용을 포함한 1.1 R_y M_n에 전단에 의한 증가분을 더한다.
      en: For composite beams, 1.1 R_y M_n with composite action, plus the moment from shear.
    unit: N*mm
    cases:
      - {when: seismic_beam.beam_kind == "steel", value: steel_beams.sum_M_pb}
      - {value: ask}
  lightly_loaded:
    name: {ko: 축력이 작은지 여부, en: The axial force is light}
    clause: C12.2.2.4(2)
    type: flag
    value: max(P_uc, P_uc_above) <= 0.1*F_y*A_g
    reading:
      ko: P_c는 강구조 규정의 정의대로 강재만의 항복강도로 보았다.
      en: 'P_c is the yield strength of the steel alone, as in the steel rule.'
  sum_M_pc: joint.sum_M_pc
  moment_ratio: joint.moment_ratio
  exempt: joint.exempt
includes:
  - joint
  - {use: frame_joint, when: seismic_beam.beam_kind == "steel" and not exempt}
examples:
  - source: computed from the text by plastic stresses, with no gain from compression and P_c of the steel alone
    given: {section: B-400x400x16, t_des: 16 mm, r_corner: 0 mm, grade: SN490, f_ck: 27 MPa, E_c: 28000 MPa, L: 4 m,
            seismic_beam.beam_kind: steel, frame_joint.beam: H-500x200x10x16, frame_joint.beam_grade: SHN490,
            frame_joint.two_sided: false, frame_joint.column_above: true, frame_joint.L_h: 7 m, frame_joint.s_h: 250 mm,
            frame_joint.V_g: 120 kN}
    cases:
      - given: {P_uc: 4500 kN, P_uc_above: 2000 kN}
        expect: {sum_M_pc: 1947.35 kN*m, sum_M_pb: 1019.37 kN*m, moment_ratio: 1.91035, exempt: false}
      - {given: {P_uc: 4500 kN}, expect: {sum_M_pc: 1640.19 kN*m}}
      - {given: {P_ut: 2000 kN}, expect: {sum_M_pc: 1889.99 kN*m}}
      - {given: {P_ut: 2000 kN, P_uc_above: 4500 kN}, expect: {sum_M_pc: 1765.09 kN*m}}
      - given: {P_uc: 790 kN, frame_joint.column_above: false, column_moment_ratio.exemption: top-storey}
        expect: {exempt: true}
      - given: {P_uc: 810 kN, frame_joint.column_above: false, column_moment_ratio.exemption: top-storey}
        expect: {exempt: false}
      - {given: {P_uc: 500 kN, P_uc_above: 810 kN}, expect: {lightly_loaded: false}}
      - {given: {seismic_beam.beam_kind: composite}, expect: {sum_M_pb: incomplete}}
  - source: computed from the text
    given: {section: H-300x300x10x15, encased_section.h: 600 mm, seismic_beam.beam_kind: steel,
            frame_joint.beam: H-500x200x10x16, frame_joint.beam_grade: SHN490, frame_joint.two_sided: false,
            frame_joint.column_above: true, frame_joint.L_h: 7 m, frame_joint.s_h: 250 mm, frame_joint.V_g: 120 kN}
    cases:
      - {expect: {d_column: 600 mm, sum_M_pb: 1055.8 kN*m}}
