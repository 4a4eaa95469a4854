# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: frame_joint
title: {ko: 모멘트골조의 보-기둥 접합부, en: Beam-to-column joint of a moment frame}
# The job's section is the column, which bends about x.
apply:
  first:
    clause: frame_beam
    name: {ko: 보, en: beam}
    separate: true
    with: {section: beam, grade: beam_grade, L_h: L_h, s_h: s_h, V_g: V_g, P_u: P_u_beam,
           M_p_column: M_p_column}
  second:
    clause: frame_beam
    name: {ko: 반대쪽 보, en: second beam}
    separate: true
    with: {section: beam_2, grade: beam_grade_2, L_h: L_h_2, s_h: s_h_2, V_g: V_g_2, P_u: P_u_beam,
           M_p_column: M_p_column}
quantities:
  two_sided: {name: {ko: 기둥 양쪽에 보가 강접되는지 여부, en: Beams frame into both flanges of the column}, type: flag}
  column_above: {name: {ko: 기둥이 접합부 위로 이어지는지 여부, en: The column continues above the joint}, type: flag}
  continuity_plates: {name: {ko: 연속판의 유무, en: The column has continuity plates}, type: flag}
  M_p_column: {name: {ko: 기둥의 소성모멘트, en: Plastic moment of the column}, unit: N*mm, value: F_y*Z_x}
  beam: {name: {ko: 보의 단면, en: Section of the beam}, type: section}
  beam_grade: {name: {ko: 보의 강종, en: Grade of the beam}, type: text}
  L_h: {name: {ko: 보 소성힌지 사이의 거리, en: Distance between the plastic hinges}, unit: mm, typical: [4000, 12000]}
  s_h: {name: {ko: 기둥면에서 소성힌지까지의 거리, en: Column face to the plastic hinge}, unit: mm, min: 0, typical: [100, 800]}
  V_g:
    name: {ko: 지진하중 조합의 중력하중에 의한 보 단부 전단력, en: End shear from the gravity loads of the seismic combination}
    unit: N
    min: 0
  P_u_beam: {name: {ko: 보의 압축력, en: Compression in the beams}, unit: N, min: 0, default: 0}
  beam_2: {name: {ko: 반대쪽 보의 단면, en: Section of the second beam}, type: section}
  beam_grade_2: {name: {ko: 반대쪽 보의 강종, en: Grade of the second beam}, type: text}
  L_h_2: {name: {ko: 반대쪽 보의 L_h, en: L_h of the second beam}, unit: mm}
  s_h_2: {name: {ko: 반대쪽 보의 s_h, en: s_h of the second beam}, unit: mm, min: 0}
  V_g_2: {name: {ko: 반대쪽 보의 V_g, en: V_g of the second beam}, unit: N, min: 0}
  F_yb: first.F_y
  R_yb: first.R_y
  Z_RBS: first.Z_RBS
  F_yb_2: second.F_y
  R_yb_2: second.R_y
  Z_RBS_2: second.Z_RBS
  protected_length_2: second.beam_hinge.protected_length
  P_bu_2: second.smf_beam_bracing.P_bu
  beta_bu_2: second.smf_beam_bracing.beta_bu
  t_bf:
    name: {ko: 가장 두꺼운 보플랜지의 두께, en: Thickest beam flange}
    unit: mm
    greatest: [first.flange_thickness, {when: two_sided, value: second.flange_thickness}]
requirements:
  one_beam:
    name: {ko: 반대쪽 보는 양측 접합부에만 입력한다, en: Only a two-sided joint has a second beam}
    kind: input
    when: given(beam_2)
    require: two_sided
includes: [dimensions, steel_strengths, steels, first, {use: second, when: two_sided}]
examples:
  - source: computed from the text
    given: {section: BH-428x407x20x35, grade: SN490B, two_sided: false, beam: BH-600x200x11x17, beam_grade: SN400B,
            L_h: 7 m, s_h: 300 mm, V_g: 120 kN}
    cases:
      - {expect: {M_p_column: 2027.71 kN*m, F_yb: 235 MPa, R_yb: 1.1, t_bf: 17 mm, P_u_beam: 0 kN}}
      - given: {two_sided: true, beam_2: BH-500x220x10x19, beam_grade_2: SN490B, L_h_2: 6 m, s_h_2: 250 mm,
                V_g_2: 100 kN}
        expect: {F_yb_2: 325 MPa, t_bf: 19 mm}
      - {given: {beam_2: BH-500x220x10x19}, expect: {one_beam: refuse}}
