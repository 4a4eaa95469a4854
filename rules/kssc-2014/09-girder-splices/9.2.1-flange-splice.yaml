# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_flange_splice
clause: 9.2.1(3)
title: {ko: 플랜지의 볼트이음, en: Bolted flange splice}
apply:
  outer:
    clause: girder_splice_ply
    name: {ko: 바깥 이음판, en: outer plate}
    with:
      {width: b_outer, t: t_outer, free_edge: 'min(edge_outer, centre_gauge/2)', P_t: share*P_t, P_c: share*P_c,
       F_y: F_y_plate, F_u: F_u_plate}
  inner:
    clause: girder_splice_ply
    name: {ko: 안쪽 이음판, en: inner plates}
    with:
      {width: 2*b_inner, t: t_inner, free_edge: edge_inner, P_t: (1 - share)*P_t, P_c: (1 - share)*P_c,
       F_y: F_y_plate, F_u: F_u_plate}
  flange:
    clause: girder_splice_ply
    name: {ko: 플랜지, en: flange}
    with: {width: b_f, t: t_f, free_edge: edge_flange, P_t: P_t, P_c: P_c, F_y: F_yf, F_u: F_uf}
  slipping: {clause: bolt_slip, with: {bolt_strength.N_s: 1}}
  sheared: {clause: bolt_strength, with: {N_s: 1}}
  outer_details:
    clause: joint_details
    name: {ko: 바깥 이음판, en: outer plate}
    with: {t_ply: t_outer, edge_distance: 1*edge_outer, gauge: 1*least_gauge}
  inner_details:
    clause: joint_details
    name: {ko: 안쪽 이음판, en: inner plates}
    with: {t_ply: t_inner, edge_distance: 1*edge_inner}
quantities:
  b_f: {name: {ko: 플랜지의 폭, en: Width of the flange}, unit: mm, typical: [400, 800]}
  t_f: {name: {ko: 플랜지의 두께, en: Thickness of the flange}, unit: mm, typical: [16, 50]}
  F_yf: {name: {ko: 플랜지의 항복강도, en: Yield strength of the flange}, unit: MPa}
  F_uf: {name: {ko: 플랜지의 인장강도, en: Tensile strength of the flange}, unit: MPa}
  b_outer: {name: {ko: 바깥 이음판의 폭, en: Width of the outer plate}, unit: mm, typical: [400, 800]}
  t_outer: {name: {ko: 바깥 이음판의 두께, en: Thickness of the outer plate}, unit: mm}
  b_inner: {name: {ko: 안쪽 이음판 한 장의 폭, en: Width of each inner plate}, unit: mm, typical: [160, 350]}
  t_inner: {name: {ko: 안쪽 이음판의 두께, en: Thickness of the inner plates}, unit: mm, min: 0}
  centre_gauge: {name: {ko: 웨브 양옆 두 볼트 열의 거리, en: Spacing of the two lines beside the web}, unit: mm}
  F_t: {name: {ko: 인장 설계응력, en: Design stress in tension}, unit: MPa, min: 0}
  F_c: {name: {ko: 압축 설계응력, en: Design stress in compression}, unit: MPa, min: 0}
  F_s: {name: {ko: 미끄럼에 대한 설계응력, en: Design stress for slip}, unit: MPa, min: 0}
  F_y_plate: girder_splice_steel.F_y_splice
  F_u_plate: girder_splice_steel.F_u_splice
  A_g: {name: {ko: 플랜지의 총단면적, en: Gross area of the flange}, unit: mm^2, value: b_f*t_f}
  A_n: {name: {ko: 플랜지의 순단면적, en: Net area of the flange}, unit: mm^2, value: (b_f - lines*hole_width)*t_f}
  A_e:
    name: {ko: 인장플랜지의 유효단면적, en: Effective area of the flange in tension}
    unit: mm^2
    eq: 9.2.1-4
    value: element_tension.phi_u*F_uf/(element_tension.phi_y*F_yf)*A_n
    at_most: A_g
    erratum:
      ko: 기호 설명이 어긋나 있다. 분자는 플랜지의 인장강도, 분모는 항복강도이다.
      en: The legend is out of step. The flange's tensile strength is above the line and its yield strength below.
    reading:
      ko: φ_u와 φ_y는 값이 없어 4장 및 9.1.4.1의 것을 쓴다.
      en: φ_u and φ_y have no values here; those of chapter 4 and 9.1.4.1 are taken.
  P_t: {name: {ko: 플랜지 이음의 설계인장력, en: Design tension of the flange splice}, unit: kN, min: 0, value: F_t*A_e}
  P_c: {name: {ko: 플랜지 이음의 설계압축력, en: Design compression of the flange splice}, unit: kN, min: 0, value: F_c*A_g}
  P_u: {name: {ko: 플랜지 이음의 설계력, en: Design force of the flange splice}, unit: kN, min: 0, value: 'max(P_t, P_c)'}
  P_s:
    name: {ko: 미끄럼에 대한 플랜지의 설계력, en: Flange force for slip}
    unit: kN
    min: 0
    value: F_s*A_g
    erratum: {ko: 마찰접합은 9.1.3.7이 아니라 9.1.3.6이다., en: 'Slip resistance is in 9.1.3.6, not 9.1.3.7.'}
  share:
    name: {ko: 바깥 이음판의 분담률, en: Share of the outer plate}
    reading:
      ko: 힘은 이음판의 단면적에 비례하여 나누고, 볼트는 힘이 큰 쪽 전단면에서 검토한다.
      en: The plates share the force by their areas, and the bolts are checked on the plane that carries more.
    cases:
      - {when: t_inner == 0, value: 1}
      - {value: b_outer*t_outer/(b_outer*t_outer + 2*b_inner*t_inner)}
  plane_share: {name: {ko: 힘이 큰 전단면의 분담률, en: Share of the plane that carries more}, value: 'max(share, 1 - share)'}
  side_width:
    name: {ko: 웨브 한쪽 볼트 열들의 폭, en: Width of the lines on one side of the web}
    unit: mm
    min: 0
    guards:
      - require: lines == 2*floor(lines/2)
        else: out-of-scope
        why: {ko: 볼트 열은 웨브 양쪽에 같은 수로 둔다, en: The two sides of the web must have as many lines}
    cases:
      - {when: lines == 2, value: 0}
      - {value: (lines/2 - 1)*gauge}
  least_gauge:
    name: {ko: 볼트 열의 최소 간격, en: Closest spacing of the lines}
    unit: mm
    cases:
      - {when: lines == 2, value: centre_gauge}
      - {value: 'min(centre_gauge, gauge)'}
  edge_flange:
    name: {ko: 플랜지의 연단거리, en: Edge distance of the flange}
    unit: mm
    value: (b_f - centre_gauge)/2 - side_width
  edge_outer:
    name: {ko: 바깥 이음판의 연단거리, en: Edge distance of the outer plate}
    unit: mm
    value: (b_outer - centre_gauge)/2 - side_width
  edge_inner:
    name: {ko: 안쪽 이음판의 연단거리, en: Edge distance of the inner plates}
    unit: mm
    value: (b_inner - side_width)/2
includes:
  - outer
  - {use: inner, when: t_inner > 0}
  - flange.bearing
  - flange.block
  - outer_details
  - {use: inner_details.edge, when: t_inner > 0}
  - {use: inner_details.end, when: t_inner > 0}
requirements:
  slip:
    name: {ko: 플랜지 볼트의 미끄럼, en: Slip of the flange bolts}
    require: plane_share*P_s <= rows*lines*slipping.phi_r_n
  bolt_shear:
    name: {ko: 플랜지 볼트의 전단, en: Shear of the flange bolts}
    require: plane_share*P_u <= rows*lines*sheared.phi_r_nv
  two_rows:
    name: {ko: 플랜지 이음 한쪽의 볼트 줄 수, en: Rows of flange bolts on each side}
    kind: detailing
    clause: 9.2.1(1)
    require: rows >= 2
  flange_edge:
    name: {ko: 플랜지의 연단거리, en: Edge distance of the flange}
    kind: detailing
    clause: 9.1.1.10(5)
    require: edge_flange >= joint_details.least_edge
  clear_of_web:
    name: {ko: 안쪽 이음판은 웨브에 닿지 않는다, en: The inner plates clear the web}
    kind: input
    when: t_inner > 0
    require: centre_gauge >= 2*edge_inner + girder.t_w
examples:
  - source: computed from the text, by the readings above
    given: {lines: 2, b_f: 300 mm, centre_gauge: 180 mm}
    cases:
      - {expect: {edge_flange: 60 mm}}
  - source: computed from the text, by the readings above
    given:
      {bolt: M22, lines: 4, rows: 4, pitch: 75 mm, gauge: 80 mm, end_distance: 40 mm, bolt_grade: F10T,
       surface: blasted, grade: SM490, b_f: 400 mm, t_f: 22 mm, F_yf: 315 MPa, F_uf: 490 MPa, b_outer: 400 mm,
       t_outer: 14 mm, b_inner: 165 mm, t_inner: 16 mm, centre_gauge: 150 mm, F_t: 250 MPa, F_c: 200 MPa, F_s: 150 MPa,
       girder.t_w: 14 mm, girder_splice_steel.t_splice: 16 mm}
    cases:
      - expect:
          {A_e: 8669.6 mm^2, P_t: 2167.4 kN, P_c: 1760 kN, P_u: 2167.4 kN, P_s: 1320 kN, slip: 0.41836,
           bolt_shear: 0.6114, 'girder_splice_ply.in_tension[outer]': 0.71325,
           'girder_splice_ply.in_compression[outer]': 0.5706, 'girder_splice_ply.bearing[outer]': 0.28233,
           'girder_splice_ply.block[outer]': 0.56698, 'girder_splice_ply.bearing[flange]': 0.34906,
           'girder_splice_ply.block[flange]': 0.70099, 'girder_splice_ply.in_tension[inner]': 0.76446,
           'girder_splice_ply.in_compression[inner]': 0.5706, 'girder_splice_ply.bearing[inner]': 0.23292,
           'girder_splice_ply.block[inner]': 0.47395, clear_of_web: pass}
      - given: {t_outer: 10 mm, b_outer: 440 mm, centre_gauge: 160 mm, b_f: 420 mm, F_t: 100 MPa, F_c: 300 MPa}
        expect:
          {P_u: 2772 kN, slip: 0.46552, bolt_shear: 0.82866, 'girder_splice_ply.block[outer]': 0.2771,
           'girder_splice_ply.in_compression[inner]': 1.0101, least_gauge: 80 mm}
      - given: {lines: 2, t_inner: 0 mm, t_outer: 25 mm, centre_gauge: 260 mm, F_yf: 235 MPa, F_uf: 400 MPa, rows: 8}
        expect:
          {A_e: 8800 mm^2, slip: 0.81281, bolt_shear: 1.2057, 'girder_splice_ply.in_tension[outer]': 0.77601,
           'girder_splice_ply.bearing[flange]': 0.41336, 'girder_splice_ply.block[flange]': 0.6481, least_gauge: 260 mm,
           clear_of_web: not-applicable}
      - {given: {centre_gauge: 100 mm, t_inner: 0 mm}, expect: {'girder_splice_ply.block[outer]': 1.0735}}
      - {given: {rows: 2, b_f: 387 mm}, expect: {two_rows: pass, flange_edge: pass}}
      - {given: {rows: 1, b_f: 385 mm}, expect: {two_rows: fail, flange_edge: fail}}
      - {given: {b_inner: 215 mm}, expect: {clear_of_web: pass}}
      - {given: {b_inner: 217 mm}, expect: {clear_of_web: refuse}}
      - {given: {lines: 3}, expect: {edge_flange: out-of-scope}}
      - {given: {centre_gauge: 54 mm, t_inner: 0 mm}, expect: {'joint_details.bolt_gauge[outer_details]': fail}}
      - given: {b_outer: 384 mm, b_inner: 155 mm}
        expect:
          {'joint_details.edge[outer_details]': fail, 'joint_details.edge[inner_details]': fail,
           'joint_details.end[inner_details]': pass}
