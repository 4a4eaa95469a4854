# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: composite_special_moment_frame
clause: "C12.2.2"
covers: [12.3.4]
title: {ko: 합성 특수 모멘트골조, en: Composite special moment frame}
apply:
  frame:
    clause: composite_seismic
    with:
      system: special-moment-frame
      member_kind: column
      composite_moment_connection.beam_hinges: true
      special_ties.ratio_waived: composite_moment_ratio.exempt
quantities:
  part:
    name: {ko: 검토할 부분, en: Part that is checked}
    help: {ko: 한 번에 한 부분을 검토하며 section은 그 부재의 강재이다., en: 'A job checks one part, whose steel is the section.'}
    choices: [column, beam, connection]
  b: encased_section.b
  h: encased_section.h
  P_uc: composite_interaction.P_uc
  P_ut: composite_interaction.P_ut
includes:
  - frame
  - {use: frame.seismic_encased_column, when: part == "column" and is_H}
  - {use: frame.seismic_filled_column, when: part == "column" and not is_H}
  - {use: composite_moment_ratio, when: part == "column"}
  - {use: frame.composite_special_beam, when: part == "beam"}
  - {use: frame.composite_moment_connection, when: part == "connection"}
requirements:
  concrete_columns:
    name:
      ko: 철근콘크리트 기둥은 콘크리트구조기준의 특수 모멘트골조 규정을 만족한다
      en: Reinforced concrete columns meet the concrete code's rules for special moment frames
    kind: manual
    clause: C12.2.2.1
  drift:
    name: {ko: 접합부의 층간변위각 성능, en: Drift angle that the connection sustains}
    kind: detailing
    clause: C12.2.2.3
    when: part == "connection"
    require: composite_moment_connection.drift_angle >= 0.04
  tests:
    name:
      ko: 보 플랜지가 끊기는 접합부는 반복하중 실험으로, 보가 기둥을 관통하는 접합부는 실험이나 다른 자료로 층간변위각을 입증한다
      en: >-
        Cyclic tests prove the drift angle where the beam flanges are interrupted; for a through beam, other data may
        do
    kind: manual
    clause: C12.2.2.3
    when: part == "connection"
check:
  results:
    - {use: composite_interaction.phi_P_n, when: part == "column"}
    - {use: composite_moment_ratio.sum_M_pc, when: part == "column"}
    - {use: composite_moment_ratio.sum_M_pb, when: part == "column"}
    - {use: composite_moment_ratio.moment_ratio, when: part == "column"}
    - {use: frame.seismic_beam.phi_M_n, when: part == "beam"}
    - {use: composite_special_beam.Y_PNA, when: part == "beam"}
    - {use: composite_special_beam.Y_PNA_max, when: part == "beam"}
    - {use: frame.composite_moment_connection.M_hinge, when: part == "connection"}
    - {use: frame.composite_moment_connection.V_hinge, when: part == "connection"}
  job: {part: column, section: B-400x400x16, grade: SN490, f_ck: 27 MPa, E_c: 28000 MPa, L: 4 m, P_uc: 2000 kN,
        M_ux: 250 kN*m, V_u: 300 kN, beam_kind: steel, beam: H-500x200x10x16, beam_grade: SHN490, two_sided: false,
        column_above: true, L_h: 7 m, s_h: 250 mm, V_g: 120 kN}
