# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_web_splice
clause: 9.2.1(2)
title: {ko: 웨브의 볼트이음, en: Bolted web splice}
apply:
  bolts:
    clause: bolt_slip
    name: {ko: 웨브 볼트, en: web bolts}
    with: {bolt_strength.N_s: 2, bolted_fillers.t_filler: t_filler_web}
  sheared:
    clause: bolt_strength
    name: {ko: 웨브 볼트, en: web bolts}
    with: {N_s: 2, joint_length: joint_length, bolted_fillers.t_filler: t_filler_web}
  on_web: {clause: hole_bearing_one, name: {ko: 웨브, en: web}, with: {L_c: L_c, t: girder.t_w, F_u: F_u_web}}
  on_plates:
    clause: hole_bearing_one
    name: {ko: 웨브 이음판, en: web plates}
    with: {L_c: 'min(L_c, plate_edge - hole_width/2)', t: 2*t_web_plate, F_u: F_u_plate}
  plates:
    clause: element_shear
    name: {ko: 웨브 이음판, en: web plates}
    with: {A_gv: A_g, A_nv: A_n, F_y: F_y_plate, F_u: F_u_plate}
  block:
    clause: block_shear
    name: {ko: 웨브 이음판, en: web plates}
    with:
      A_gv: 2*t_web_plate*(plate_edge + group_depth)
      A_nv: 2*t_web_plate*(plate_edge + group_depth - (web_rows - 0.5)*hole_width)
      A_nt: 2*t_web_plate*(end_distance + group_width - (web_columns - 0.5)*hole_width)
      U_bs: U_bs
      F_y: F_y_plate
      F_u: F_u_plate
  details:
    clause: joint_details
    name: {ko: 웨브 이음판, en: web plates}
    with:
      {t_ply: t_web_plate, rows: web_columns, pitch: web_gauge, lines: web_rows, gauge: web_pitch,
       edge_distance: 1*plate_edge}
quantities:
  h_web_plate: {name: {ko: 웨브 이음판의 높이, en: Depth of the web splice plates}, unit: mm, typical: [1300, 1900]}
  t_web_plate: {name: {ko: 웨브 이음판 한 장의 두께, en: Thickness of each web splice plate}, unit: mm, typical: [9, 16]}
  web_rows: {name: {ko: 연직 한 줄의 볼트 수, en: Bolts in each vertical line}, type: count, min: 2, typical: [8, 12]}
  web_columns: {name: {ko: 이음 한쪽의 연직 볼트 줄 수, en: Vertical lines on each side}, type: count, typical: [2, 4]}
  web_pitch: {name: {ko: 웨브 볼트의 연직 간격, en: Vertical spacing of the web bolts}, unit: mm, typical: [70, 100]}
  web_gauge: {name: {ko: 웨브 볼트의 수평 간격, en: Horizontal spacing of the web bolts}, unit: mm, typical: [70, 100]}
  splice_gap: {name: {ko: 거더 끝 사이의 틈, en: Gap between the girder ends}, unit: mm, min: 0, typical: [5, 10]}
  t_filler_web: {name: {ko: 웨브 끼움재의 전체두께, en: Thickness of the web fillers}, unit: mm, min: 0, default: 0}
  F_y_plate: girder_splice_steel.F_y_splice
  F_u_plate: girder_splice_steel.F_u_splice
  F_u_web:
    name: {ko: 웨브의 인장강도, en: Tensile strength of the web}
    unit: MPa
    cases:
      - {when: given(girder.F_yw), value: ask}
      - {value: girder.web_steel.F_u}
  r_u: {name: {ko: 강도한계상태의 최대 볼트력, en: Largest bolt force for strength}, unit: kN, min: 0}
  r_s: {name: {ko: 미끄럼에 대한 최대 볼트력, en: Largest bolt force for slip}, unit: kN, min: 0}
  f_u: {name: {ko: 이음판의 최대 휨응력, en: Largest flexural stress in the plates}, unit: MPa, min: 0}
  V_uw: girder_splice_shear.V_uw
  N_b: {name: {ko: 이음 한쪽의 볼트 수, en: Bolts on each side}, type: count, value: web_rows*web_columns}
  group_depth: {name: {ko: 볼트군의 높이, en: Depth of the bolt group}, unit: mm, value: (web_rows - 1)*web_pitch}
  group_width:
    name: {ko: 볼트군의 폭, en: Width of the bolt group}
    unit: mm
    min: 0
    value: (web_columns - 1)*web_gauge
  joint_length:
    name: {ko: 긴 접합부의 감소에 쓰는 길이, en: Length for the reduction of a long joint}
    unit: mm
    value: max(group_depth, group_width)
    reading: {ko: 볼트군의 긴 변을 접합부의 길이로 보았다., en: The longer side of the bolt group is taken as its length.}
  e:
    name: {ko: 이음 중심선에서 볼트군 도심까지의 거리, en: Centre of the splice to the centroid of the bolts}
    unit: mm
    value: splice_gap/2 + end_distance + group_width/2
  I_p:
    name: {ko: 볼트군의 극2차모멘트, en: Polar moment of the bolt group}
    unit: mm^2
    value: N_b*((web_rows**2 - 1)*web_pitch**2 + (web_columns**2 - 1)*web_gauge**2)/12
  plate_edge:
    name: {ko: 이음판 위아래의 연단거리, en: Edge distance at the top and bottom of the plates}
    unit: mm
    value: (h_web_plate - group_depth)/2
    guards:
      - require: h_web_plate > group_depth + hole_width
        else: refuse
        why: {ko: 볼트가 웨브 이음판 안에 들어가지 않는다, en: The bolts do not fit in the web splice plates}
  L_c:
    name: {ko: 구멍의 최소 순간격, en: Least clear distance at a hole}
    unit: mm
    value: min(end_distance - hole_width/2, web_pitch - hole_width, web_gauge - hole_width)
    reading:
      ko: 볼트력이 경사지므로 어느 방향이든 가장 작은 순간격을 쓴다.
      en: The bolt force is inclined, so the least clear distance in any direction is taken.
  U_bs:
    name: {ko: 블록의 인장응력 분포계수, en: Factor for the tensile stress on the block}
    value: 0.5
    reading:
      ko: 볼트가 여러 줄이고 편심을 받으므로 인장응력은 균일하지 않다고 보았다.
      en: With several lines of bolts and an eccentric shear, the tension is taken as not uniform.
  A_g: {name: {ko: 두 이음판의 총단면적, en: Gross area of both plates}, unit: mm^2, value: 2*t_web_plate*h_web_plate}
  A_n:
    name: {ko: 두 이음판의 순단면적, en: Net area of both plates}
    unit: mm^2
    value: 2*t_web_plate*(h_web_plate - web_rows*hole_width)
includes: [details]
requirements:
  slip: {name: {ko: 웨브 볼트의 미끄럼, en: Slip of the web bolts}, require: r_s <= bolts.phi_r_n}
  bolt_shear: {name: {ko: 웨브 볼트의 전단, en: Shear of the web bolts}, require: r_u <= sheared.phi_r_nv}
  web_bearing: {name: {ko: 웨브의 지압, en: Bearing on the web}, require: r_u <= on_web.phi_r_n}
  plate_bearing: {name: {ko: 웨브 이음판의 지압, en: Bearing on the web plates}, require: r_u <= on_plates.phi_r_n}
  plate_shear: {name: {ko: 웨브 이음판의 전단, en: Shear of the web plates}, require: V_uw <= plates.phi_R_n}
  plate_block: {name: {ko: 웨브 이음판의 블록전단, en: Block shear of the web plates}, require: V_uw <= block.phi_R_n}
  plate_flexure:
    name: {ko: 웨브 이음판의 휨, en: Flexure of the web plates}
    require: f_u <= girder_factors.phi_f*F_y_plate
  two_lines:
    name: {ko: 웨브 이음 한쪽의 볼트 줄 수, en: Lines of web bolts on each side}
    kind: detailing
    clause: 9.2.1(1)
    require: web_columns >= 2
  plates_fit:
    name: {ko: 웨브 이음판은 플랜지 사이에 들어간다, en: The web plates fit between the flanges}
    kind: input
    require: h_web_plate <= girder.D
  full_depth:
    name:
      ko: 웨브 이음판은 양면에 대칭으로, 웨브 중앙에 맞추어 가능한 한 전 높이를 덮는다
      en: The web plates are alike on both faces, centred on the web, and cover as much of its depth as they can
    kind: manual
examples:
  - source: computed from the text, by the readings above
    given:
      {h_web_plate: 1680 mm, t_web_plate: 12 mm, web_rows: 17, web_columns: 3, web_pitch: 100 mm, web_gauge: 75 mm,
       splice_gap: 10 mm, end_distance: 40 mm, bolt: M22, bolt_grade: F10T, surface: blasted, grade: SM490, r_u: 150 kN,
       r_s: 120 kN, f_u: 250 MPa, V_uw: 1400 kN, girder.D: 1800 mm, girder.t_w: 14 mm,
       girder_splice_steel.t_splice: 12 mm}
    cases:
      - expect:
          {slip: 0.59113, bolt_shear: 0.77372, web_bearing: 0.86769, plate_bearing: 0.50615, plate_shear: 0.20798,
           plate_block: 0.22755, plate_flexure: 0.79365, I_p: 1.2431e+07 mm^2, e: 120 mm, two_lines: pass,
           plates_fit: pass}
      - given: {web_rows: 8, web_pitch: 60 mm, h_web_plate: 500 mm, end_distance: 60 mm}
        expect:
          {bolt_shear: 0.65767, web_bearing: 0.67487, plate_bearing: 0.50615, plate_shear: 0.85893,
           plate_block: 0.65321}
      - given: {web_gauge: 60 mm, end_distance: 60 mm, h_web_plate: 1760 mm, t_filler_web: 12 mm, bolt_slip.fillers: 1}
        expect: {bolt_shear: 0.85249, web_bearing: 0.67487, plate_bearing: 0.39368}
      - given: {girder.F_yw: 235 MPa, F_u_web: 400 MPa, girder_splice_steel.splice_grade: SM490}
        expect: {web_bearing: 1.0629, plate_bearing: 0.50615}
      - {given: {girder.F_yw: 235 MPa}, expect: {F_u_web: incomplete}}
      - {given: {girder_factors.phi_f: 0.9}, expect: {plate_flexure: 0.88183}}
      - given: {web_rows: 2, web_columns: 2, h_web_plate: 1800 mm}
        expect: {I_p: 15625 mm^2, two_lines: pass, plates_fit: pass}
      - {given: {web_columns: 1, h_web_plate: 1810 mm}, expect: {two_lines: fail, plates_fit: refuse}}
      - {given: {h_web_plate: 1620 mm}, expect: {plate_edge: refuse}}
      - {given: {h_web_plate: 1670 mm}, expect: {'joint_details.edge[details]': fail}}
