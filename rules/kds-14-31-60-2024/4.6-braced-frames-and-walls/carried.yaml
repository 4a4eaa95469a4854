# yaml-language-server: $schema=../../../grammar/carried.schema.json
carried:
  braced_frame: {C12.1.4.2.1: 4.6.2.1, C12.1.4.1.1: 4.6.1.1, reword: {건축구조기준: 시설물 기준,
    the Korean Building Code: the facility's code}}
  braced_frame_beam: {job: {grade: SN355, brace_grade: SNT275E}}
  braced_frame_column: {C12.1.4.1.4: 4.6.1.4, C12.1.8.3.5: 4.10.3.5, C12.1.8.3.1: 4.10.3.1, 12.2.1.4.1: 4.1.4.1,
    job: {grade: SN355}, reword: {12.2.1.4를: 4.1.4를, 12.2.1.4;: 4.1.4;}}
  special_braced_frame: {12.2.6: 4.6, C12.1.4: 4.6, job: {grade: SN355}}
  special_brace: {C12.1.4.1: 4.6.1, C12.1.4.1.1: 4.6.1.1, C12.1.4.1.2: 4.6.1.2, C12.1.4.1.4: 4.6.1.4,
    C12.1.4.3.2: 4.6.3.2, C12.1.4.1.1-1: 4.6.1.1-1}
  brace_line: {C12.1.4.1.3: 4.6.1.3}
  built_up_brace: {C12.1.4.1.5: 4.6.1.5}
  special_brace_connection: {C12.1.4.2: 4.6.2, C12.1.4.2.1: 4.6.2.1, C12.1.4.2.2: 4.6.2.2}
  brace_connection_compression: {C12.1.4.2.3: 4.6.2.3}
  frame_beam_bracing: {C12.1.4.3.1(3): 4.6.3.1(3), mended: [beta_b]}
  v_beam_length: {C12.1.4.3.1(2): 4.6.3.1(2), C12.1.4.3.1-1: 4.6.3.1-1, C12.1.4.3.1-2: 4.6.3.1-2}
  braced_frame_splice: {C12.1.4.4: 4.6.4, C12.1.7.4.3: 4.9.4.3, 12.2.1.4.1: 4.1.4.1, job: {grade: SN355,
    larger_grade: SN355}}
  special_brace_zone: {C12.1.4.5: 4.6.5}
  ordinary_braced_frame: {C12.1.5: 4.7, job: {grade: SNT275E}}
  ordinary_brace: {C12.1.5.1: 4.7.1}
  ordinary_brace_connection: {C12.1.5.3: 4.7.3}
  eccentric_braced_frame: {C12.1.6.1.1: 4.8(2), job: {F_yst: 355 MPa, grade: SN355}}
  link_strength: {C12.1.6.1.2: 4.8.1.2, C12.1.6.1.2-3: 4.8.1.2-3, C12.1.6.1.2-4: 4.8.1.2-4, C12.1.6.1.2-1: 4.8.1.2-1,
    C12.1.6.1.2-2: 4.8.1.2-2, C12.1.6.1.2-5: 4.8.1.2-5, C12.1.6.1.2-6: 4.8.1.2-6, C12.1.6.5.1: 4.8.5.1}
  link_rotation: {C12.1.6.1.3: 4.8.1.3}
  link_stiffeners: {C12.1.6.2: 4.8.2, C12.1.6.2(3): 4.8.2(3), C12.1.6.2(2): 4.8.2(2)}
  link_stiffener_welds: {C12.1.6.2(4): 4.8.2(4)}
  link_bracing: {C12.1.6.4: 4.8.4}
  eccentric_column: {C12.1.6.7: 4.8.7}
  restraining_system: {C12.1.7.1.2: 4.9.1.2, reword: {코아와 케이싱의 좌굴: 코아의 국부 및 전체좌굴,
    to buckle neither core nor casing: not to buckle the core locally or overall}}
  restrained_layout: {C12.1.7.3: 4.9.3}
  restrained_frame_members: {C12.1.7.4: 4.9.4, C12.1.7.4.1: 4.9.4.1, C12.1.7.4.2: 4.9.4.2}
  plate_shear_wall: {C12.1.8: 4.10, job: {t: 7 mm, V_u: 3300 kN, grade: SN275}}
  wall_web: {C12.1.8.1: 4.10.1, C12.1.8: 4.10, C12.1.8.1.1: 4.10.1.1, C12.1.8.1.2: 4.10.1.2, C12.1.8.1.3: 4.10.1.3,
    C12.1.8.3.7: 4.10.3.7, C12.1.8.1.1-2: 4.10.1.1-2, C12.1.8.1.1-1: 4.10.1.1-1}
  wall_web_forces: {C12.1.8.2: 4.10.2}
  shear_wall_beam: {C12.1.8.3.2: 4.10.3.2, C12.1.8.3.1: 4.10.3.1, C12.1.8.3.3: 4.10.3.3,
    job: {phi_M_n_connection: 1350 kN*m, phi_V_n_connection: 1100 kN, grade: SN355}}
  wall_beam_bracing: {C12.1.8.3.4: 4.10.3.4}
  shear_wall_joint: {C12.1.8.3.6: 4.10.3.6, C12.1.8.3.1: 4.10.3.1, job: {grade: SN355, beam_grade: SN355}}
