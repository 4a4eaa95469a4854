# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: composite_moment_ratio
clause: "C12.2.2.4"
title: {ko: 합성기둥의 기둥-보 모멘트비, en: Ratio of composite column to beam moments}
apply:
  above:
    clause: composite_interaction
    name: {ko: 위층 기둥, en: column above}
    with: {P_uc: P_uc_above, P_ut: P_ut}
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
