# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_bearing_stiffener
clause: "6.3.1.11.2"
title: {ko: 하중집중점의 지압보강재, en: Bearing stiffeners}
applies: described
apply:
  column:
    clause: flexural_buckling
    name: {ko: 유효 기둥단면, en: effective column}
    with: {KL_r: KL_r, A_g: A_column, F_y: F_ys}
quantities:
  t_w: girder_shear.t_w
  D: girder_shear.D
  F_yw: girder_shear.F_yw
  F_ys: girder_stiffeners.F_ys
  R_u: girder_web_loads.R_u
  load_at: girder_web_loads.load_at
  b_bearing: {name: {ko: 지압보강재의 돌출폭, en: Projecting width of a bearing stiffener}, unit: mm, typical: [120, 300]}
  t_bearing: {name: {ko: 지압보강재의 두께, en: Thickness of a bearing stiffener}, unit: mm, typical: [14, 40]}
  b_t: b_bearing
  t_p: t_bearing
  described:
    name: {ko: 지압보강재의 치수가 있는지 여부, en: The bearing stiffener is given}
    type: flag
    value: given(b_bearing) or given(t_bearing)
  bearing_clip:
    name: {ko: 지압보강재 모서리의 따냄 폭, en: Width clipped from its inner corner}
    unit: mm
    min: 0
    typical: [20, 50]
  bearing_pairs: {name: {ko: 지압보강재의 쌍의 수, en: Pairs of bearing stiffeners}, type: count, default: 1}
  pair_spacing: {name: {ko: 지압보강재 쌍의 간격, en: Spacing of the pairs}, unit: mm, typical: [100, 300]}
  bearing_joint: {name: {ko: 지압보강재와 웨브의 접합, en: Joint of the stiffeners to the web}, choices: [welded, bolted]}
  b_contact:
    name: {ko: 플랜지에 닿는 보강재의 폭, en: Width of a stiffener that bears on the flange}
    unit: mm
    value: min(b_t, (girder_web_loads.b_f - t_w)/2) - bearing_clip
  A_pn: {name: {ko: 지압면적, en: Bearing area}, unit: mm^2, value: 2*bearing_pairs*b_contact*t_p}
  R_sb_n: {name: {ko: 공칭지압강도, en: Nominal bearing strength}, unit: N, eq: 6.3.1.11.2-3, value: 1.4*A_pn*F_ys}
  R_sb_r:
    name: {ko: 설계지압강도, en: Design bearing strength}
    unit: N
    eq: 6.3.1.11.2-2
    value: girder_factors.phi_b*R_sb_n
  group_length:
    name: {ko: 가장 바깥 보강재 사이의 거리, en: Distance between the outer pairs}
    unit: mm
    min: 0
    cases:
      - {when: bearing_pairs > 1, value: (bearing_pairs - 1)*pair_spacing}
      - {value: 0}
  web_beyond:
    name: {ko: 거더 단부 쪽의 유효한 웨브 폭, en: Effective web on the side of the girder's end}
    unit: mm
    min: 0
    cases:
      - {when: load_at == "interior-support", value: 9*t_w}
      - {value: girder_web_loads.x_end - group_length/2, at_most: 9*t_w}
  strip:
    name: {ko: 유효 기둥단면에 넣는 웨브의 폭, en: Width of web in the effective column}
    unit: mm
    min: 0
    cases:
      - {when: bearing_joint == "bolted", value: 0, overrides: true}
      - when: 'load_at == "interior-support" and F_yw < 0.70*max(girder.F_y_top, girder.F_y_bot)'
        value: 0
      - value: (9*t_w + group_length + web_beyond)*min(F_yw/F_ys, 1)
        jump: 100%
        reading:
          ko: 9t_w는 보강재의 중심에서 재고, 거더 끝을 넘지 않는다.
          en: The 9 t_w is measured from the middle of the stiffener, and stops at the end of the girder.
  A_column:
    name: {ko: 유효 기둥단면의 면적, en: Area of the effective column}
    unit: mm^2
    value: 2*bearing_pairs*b_t*t_p + strip*t_w
  I_column:
    name: {ko: 웨브 중심축에 대한 단면2차모멘트, en: Its moment of inertia about the middle of the web}
    unit: mm^4
    value: (bearing_pairs*t_p*((2*b_t + t_w)**3 - t_w**3) + strip*t_w**3)/12
  KL_r: 0.75*D/sqrt(I_column/A_column)
  P_r:
    value: girder_factors.phi_c*column.P_n
    reading:
      ko: 국부좌굴은 식 6.3.1.11.2-1이 막는다고 보아 5.3의 휨좌굴강도를 쓴다.
      en: Eq. 6.3.1.11.2-1 is taken to prevent local buckling, so the column follows 5.3.
requirements:
  bearing: {name: {ko: 지압보강재의 지압, en: Bearing of the stiffeners}, require: R_u <= R_sb_r}
  axial: {name: {ko: 지압보강재의 축방향 강도, en: Axial strength of the stiffeners}, require: R_u <= P_r}
  bearing_width:
    name: {ko: 지압보강재의 돌출폭, en: Projecting width of a bearing stiffener}
    kind: detailing
    eq: 6.3.1.11.2-1
    require: b_t <= 0.48*t_p*sqrt(E/F_ys)
  bearing_details:
    name:
      ko: 지압보강재는 웨브 전체높이의 양면에 두고, 플랜지에 밀착 가공하거나 완전용입용접하며, 웨브와의 접합은 하중 전체를 전달한다
      en: >-
        The stiffeners span the web on both sides, are milled or fully groove-welded to the flange, and their joints to
        the web pass on the whole force
    kind: manual
examples:
  - source: computed from the text, with the factors of KDS 24 14 31 and 9 t_w from the middle of the stiffener
    tolerance: 0.0001
    given: {D: 1600 mm, t_w: 14 mm, F_yw: 355 MPa, F_ys: 355 MPa, b_bearing: 180 mm, t_bearing: 20 mm,
            bearing_clip: 35 mm, bearing_joint: welded, load_at: interior-support, R_u: 1800 kN, girder.b_f_top: 300 mm,
            girder.b_f_bot: 500 mm, girder.F_y_top: 355 MPa, girder.F_y_bot: 355 MPa}
    cases:
      - {expect: {applies: true, R_sb_r: 2882.6 kN, P_r: 3383.31 kN, bearing: 0.624436, axial: 0.532023}}
      - given: {load_at: end-support, girder_web_loads.x_end: 100 mm, girder_factors.phi_b: 0.9}
        expect: {P_r: 3269.96 kN, R_sb_r: 2594.34 kN}
      - given: {load_at: span, girder_web_loads.x_end: 5 m, girder_web_loads.loaded_flange: top, F_yw: 235 MPa}
        expect: {A_pn: 4320 mm^2, P_r: 3011.55 kN}
      - given: {load_at: end-support, girder_web_loads.x_end: 200 mm, bearing_pairs: 2, pair_spacing: 200 mm}
        expect: {R_sb_n: 5765.2 kN, P_r: 6426.48 kN}
      - {given: {bearing_pairs: 3, pair_spacing: 150 mm, F_ys: 315 MPa}, expect: {P_r: 8227.51 kN}}
      - {given: {t_w: 20 mm}, expect: {I_column: 9.168e7 mm^4}}
      - {given: {bearing_joint: bolted}, expect: {P_r: 2280.4 kN}}
      - {given: {F_yw: 315 MPa, girder.F_y_bot: 450 MPa}, expect: {P_r: 3259.51 kN}}
      - {given: {F_yw: 315 MPa, girder.F_y_top: 460 MPa}, expect: {P_r: 2280.4 kN}}
      - {given: {b_bearing: 230 mm}, expect: {bearing_width: pass}}
      - {given: {b_bearing: 232 mm}, expect: {bearing_width: fail}}
  - source: read from the text
    tolerance: 0.0001
    cases:
      - {expect: {applies: false}}
      - {given: {t_bearing: 20 mm}, expect: {applies: true}}
