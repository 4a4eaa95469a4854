# yaml-language-server: $schema=../../../grammar/carried.schema.json
carried:
  frame_joint: {}
  special_moment_frame: {12.2.3: 4.3, C12.1.1.4: 4.3.4, job: {grade: SHN355, beam_grade: SHN275, beam_grade_2: SHN275}}
  frame_beam: {C12.1.1.1.1: 4.3.1.1, C12.1.1.5: 4.3.5, C12.1.1.1.1-1: 4.3.1.1-1, C12.1.1.2.1: 4.3.2.1}
  frame_joint_details: {C12.1.1.1.3: 4.3.1.3, C12.1.2.1.3: 4.4.1.3, C12.1.3.1.3: 4.5.1.3}
  beam_hinge: {C12.1.1.1.4: 4.3.1.4, C12.1.2.1.4: 4.4.1.4, C12.1.2.3.2: 4.4.3.2, C12.1.1.3.2: 4.3.3.2}
  smf_panel_zone: {C12.1.1.2.1: 4.3.2.1}
  panel_thickness: {C12.1.1.2.2: 4.3.2.2, C12.1.1.2.2-1: 4.3.2.2-1}
  panel_doublers: {C12.1.1.2.3: 4.3.2.3}
  smf_beam: {C12.1.1.3: 4.3.3, C12.1.1.3.1: 4.3.3.1}
  column_moment_ratio: {C12.1.1.5: 4.3.5, C12.1.1.5-1: 4.3.5-1, C12.1.1.6.1: 4.3.6.1, reword: {(1)①: (2)①가,
    (1)②: (2)①나, strong-storey는 (2)이다. (1)에서: strong-storey는 (2)②이다. ①에서, is (2). For (1): is (2)②. For ①}}
  joint_bracing: {C12.1.1.6.1: 4.3.6.1, mended: [both_levels]}
  unbraced_joint: {C12.1.1.6.2: 4.3.6.2, reword: {제7장으로: KDS 14 31 10 4.4로, chapter 7: KDS 14 31 10 4.4}}
  smf_beam_bracing: {C12.1.1.7: 4.3.7, mended: [places]}
  smf_splice: {C12.1.1.8: 4.3.8}
  intermediate_moment_frame: {12.2.4: 4.4, job: {section: H-414x405x18x28, grade: SHN355, beam_grade: SHN275}}
  reduced_connection_shear: {C12.1.2.1.1: 4.4.1.1}
  plain_panel_zone: {C12.1.2.2: 4.4.2, C12.1.3.2: 4.5.2}
  imf_continuity: {C12.1.2.4: 4.4.4}
  imf_splice: {C12.1.2.8: 4.4.8}
  ordinary_moment_frame: {12.2.5: 4.5, job: {grade: SM355, beam_grade: SM275}}
  omf_connection: {C12.1.3.1: 4.5.1, C12.1.3.1.1: 4.5.1.1, C12.1.3.1.2: 4.5.1.2, C12.1.3.1.1-1: 4.5.1.1-1,
    reword: {제9장: KDS 14 31 25, chapter 9: KDS 14 31 25}}
  omf_continuity: {C12.1.3.4: 4.5.4, C12.1.3.4-1: 4.5.4-1, C12.1.3.4-2: 4.5.4-2, C12.1.3: 4.5, C12.1.2.5: 4.4.5,
    C12.1.2.6: 4.4.6, C12.1.3.5: 4.5.5, C12.1.3.6: 4.5.6, C12.1.3.7: 4.5.7}
  seismic_column_splice: {C12.1.3.8: 4.5.8, 12.2.2.2: 4.2.2, job: {phi_M_n_splice: 1500 kN*m, grade: SHN355,
    larger_grade: SHN355}}
