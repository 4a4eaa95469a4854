# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: frame_beam
clause: "C12.1.1.1.1"
title: {ko: 모멘트골조 보의 예상 모멘트와 전단력, en: Expected moment and shear of a moment-frame beam}
quantities:
  L_h: {name: {ko: 보 소성힌지 사이의 거리, en: Distance between the plastic hinges}, unit: mm, typical: [4000, 12000]}
  s_h: {name: {ko: 기둥면에서 소성힌지까지의 거리, en: Column face to the plastic hinge}, unit: mm, min: 0, typical: [100, 800]}
  V_g:
    name: {ko: 지진하중 조합의 중력하중에 의한 보 단부 전단력, en: End shear from the gravity loads of the seismic combination}
    unit: N
    min: 0
  Z_RBS:
    name: {ko: 소성힌지 위치의 소성단면계수, en: Plastic modulus at the hinge}
    help: {ko: 보단면 감소부가 있으면 그 최솟값을 입력한다., en: 'For a reduced beam section, give its least value.'}
    clause: "C12.1.1.5"
    unit: mm^3
    default: Z_x
  M_p_column: {name: {ko: 기둥의 소성모멘트, en: Plastic moment of the column}, unit: N*mm}
  M_p: F_y*Z_x
  M_pe: {name: {ko: 보의 예상 최대모멘트, en: Expected greatest moment of the beam}, unit: N*mm, value: 1.1*R_y*M_p}
  V_E: {name: {ko: 지진하중에 의한 전단력, en: Seismic shear}, printed: E, unit: N, eq: C12.1.1.1.1-1, value: 2*M_pe/L_h}
  V_capacity:
    name: {ko: 보가 항복할 때의 접합부 전단력, en: Shear at the connection when the beam yields}
    unit: N
    value: V_g + V_E
  M_hinge:
    name: {ko: 소성힌지의 예상모멘트, en: Expected moment at the hinge}
    clause: "C12.1.1.5"
    unit: N*mm
    value: 1.1*R_y*F_y*Z_RBS
  V_hinge:
    name: {ko: 소성힌지의 전단력, en: Shear at the hinge}
    clause: "C12.1.1.5"
    unit: N
    value: V_g + 2*M_hinge/L_h
    reading:
      ko: 중력하중의 전단력은 기둥 양쪽의 보에서 모두 지진 전단력에 더하였다.
      en: The gravity shear is added to the seismic shear in the beams on both sides of the column.
  M_face:
    name: {ko: 기둥면의 예상모멘트, en: Expected moment at the column face}
    clause: "C12.1.1.2.1"
    unit: N*mm
    value: M_hinge + V_hinge*s_h
  flange_width: {name: {ko: 보플랜지의 폭, en: Width of the beam flange}, unit: mm, value: "max(b_f_top, b_f_bot)"}
  flange_thickness: {name: {ko: 보플랜지의 두께, en: Thickness of the beam flange}, unit: mm, value: "max(t_f_top, t_f_bot)"}
  P_yf: {name: {ko: 보플랜지의 항복강도, en: Yield strength of a beam flange}, unit: N, value: F_y*flange_width*flange_thickness}
  d_z: {name: {ko: 보플랜지 사이의 거리, en: Depth between the beam flanges}, unit: mm, value: d - t_f_top - t_f_bot}
requirements:
  h_beam: {name: {ko: 보는 H형 단면이다, en: The beam is an H}, kind: scope, require: is_H}
  reduced:
    name: {ko: 보단면 감소부는 보의 단면보다 클 수 없다, en: The reduced section cannot exceed that of the beam}
    kind: input
    when: given(Z_RBS)
    require: Z_RBS <= Z_x
includes: [dimensions, steel_strengths, steels]
examples:
  - source: computed from the text
    given: {section: BH-600x200x11x17, grade: SN400B, L_h: 7 m, V_g: 120 kN, s_h: 300 mm}
    cases:
      - expect: {M_p: 672.847 kN*m, V_E: 232.613 kN, V_capacity: 352.613 kN, M_face: 919.929 kN*m, P_yf: 799 kN,
                 d_z: 566 mm}
      - given: {Z_RBS: 2e6 mm^3}
        expect: {M_hinge: 568.7 kN*m, V_hinge: 282.486 kN, V_capacity: 352.613 kN, reduced: pass}
      - {given: {Z_RBS: 2.9e6 mm^3}, expect: {reduced: refuse}}
      - {given: {section: B-300x300x12}, expect: {h_beam: out-of-scope}}
  - source: computed from the text
    given: {shape: BH, b_f_top: 300 mm, t_f_top: 25 mm, b_f_bot: 200 mm, t_f_bot: 20 mm}
    cases:
      - {expect: {flange_width: 300 mm, flange_thickness: 25 mm}}
