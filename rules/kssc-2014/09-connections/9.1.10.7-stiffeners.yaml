# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: load_stiffener
clause: "9.1.10.7"
title: {ko: 집중하중을 받는 한 쌍의 수직보강재, en: Pair of stiffeners at a concentrated force}
apply:
  pulled: {clause: tensile_strength, with: {A_g: A_st, A_e: A_st, F_y: F_yst, F_u: F_u_st}}
  pushed: {clause: element_compression, name: {ko: 보강재, en: stiffeners}, with: {A_g: A_st, KL_r: KL_r, F_y: F_yst}}
  cross:
    clause: element_compression
    name: {ko: 십자형 단면, en: cross section}
    with: {A_g: A_cross, KL_r: KL_r, F_y: 'min(F_y, F_yst)'}
quantities:
  force: concentrated_force.force
  R_u: concentrated_force.R_u
  R_shortfall: concentrated_force.R_shortfall
  end_distance: concentrated_force.end_distance
  b_st: {name: {ko: 보강재 하나의 폭, en: Width of one stiffener}, unit: mm, typical: [60, 200]}
  t_st: {name: {ko: 보강재의 두께, en: Thickness of a stiffener}, unit: mm, typical: [9, 40]}
  l_st: {name: {ko: 보강재의 길이, en: Length of a stiffener}, unit: mm, typical: [150, 1000]}
  clip: {name: {ko: 보강재 모서리의 따냄 폭, en: Width clipped from its inner corner}, unit: mm, min: 0, typical: [15, 40]}
  b_loading:
    name: {ko: 힘을 전달하는 플랜지 또는 접합판의 폭, en: Width of the flange or plate that brings the force}
    unit: mm
    default:
      - {when: concentrated_force.loaded == "one-flange", value: concentrated_force.b_f_loaded}
      - max(b_f_top, b_f_bot)
  F_yst: {name: {ko: 보강재의 항복강도, en: Yield strength of the stiffeners}, unit: MPa, min: 100, max: 2000}
  F_u_st: {name: {ko: 보강재의 인장강도, en: Tensile strength of the stiffeners}, unit: MPa, min: 100, max: 2500}
  full_depth:
    name: {ko: 보강재가 양쪽 플랜지에 닿는지 여부, en: The stiffeners reach both flanges}
    type: flag
    value: l_st >= d - t_f_top - t_f_bot
  A_st: {name: {ko: 플랜지에 닿는 보강재의 단면적, en: Area of the pair at the flange}, unit: mm^2, value: 2*(b_st - clip)*t_st}
  strip:
    name: {ko: 보강재와 함께 거동하는 웨브의 폭, en: Strip of web that acts with the stiffeners}
    clause: 9.1.10.7(3)
    unit: mm
    reading:
      ko: 25t_w는 부재 중간, 12t_w는 단부의 보강재에 대한 전체 폭으로 보았다. 끝에서 d 이내를 단부로 한다.
      en: The whole strip is 25 t_w within the member and 12 t_w at an end, which is taken to reach d from it.
    cases:
      - {when: end_distance > d, value: 25*t_w}
      - {when: end_distance <= d, value: 12*t_w, jump: 109%}
  A_cross: {name: {ko: 십자형 단면의 면적, en: Area of the cross}, unit: mm^2, value: 2*b_st*t_st + strip*t_w}
  I_cross:
    name: {ko: 웨브 면에 대한 십자형 단면의 단면2차모멘트, en: Moment of inertia of the cross about the web}
    unit: mm^4
    value: (t_st*(2*b_st + t_w)**3 + (strip - t_st)*t_w**3)/12
  KL_r: {clause: 9.1.10.7(3), value: 0.75*h/sqrt(I_cross/A_cross)}
  phi_R_n_pair:
    name: {ko: 보강재 한 쌍의 설계강도, en: Design strength of the pair}
    unit: N
    cases:
      - {when: force == "tension", value: pulled.phi_P_n}
      - when: force == "compression"
        value: pushed.phi_P_n
        reading:
          ko: 보강재의 세장비는 길이에 관계없이 십자형 단면의 값으로 보았다.
          en: A stiffener of any length takes the slenderness of the cross.
  phi_R_n_cross:
    name: {ko: 십자형 단면의 설계압축강도, en: Design strength of the cross}
    clause: 9.1.10.7(3)
    unit: N
    when: force == "compression" and full_depth
    value: cross.phi_P_n
includes:
  - dimensions
  - steels
  - steel_strengths
  - concentrated_force.h_section
  - concentrated_force.centred
  - web_local_yielding.bearing_length
  # A web that sways is not helped by stiffeners unless they span it and the loaded flange cannot turn.
  - {use: web_sidesway, when: not full_depth or (given(web_sidesway.rotation) and web_sidesway.rotation == "free")}
  - {use: web_compression_buckling, when: not full_depth}
requirements:
  strength:
    name: {ko: 웨브와 보강재, en: Web and stiffeners together}
    when: R_u > 0
    require: R_u <= concentrated_force.phi_R_n + phi_R_n_pair
  column:
    name: {ko: 십자형 단면의 압축, en: Compression of the cross}
    clause: 9.1.10.7(3)
    when: R_u > 0 and force == "compression" and full_depth
    require: R_u <= phi_R_n_cross
  within_flange:
    name: {ko: 보강재는 플랜지 폭 안에 있다, en: The stiffeners stay within the flange}
    kind: scope
    require: 2*b_st + t_w <= concentrated_force.b_f_loaded
  width:
    name: {ko: 보강재의 폭, en: Width of a stiffener}
    kind: detailing
    clause: 9.1.10.7(4)
    require: b_st + t_w/2 >= b_loading/3
  thickness:
    name: {ko: 보강재의 두께, en: Thickness of a stiffener}
    kind: detailing
    clause: 9.1.10.7(4)
    cases:
      - when: concentrated_force.loaded == "one-flange"
        require: t_st >= max(concentrated_force.t_f_loaded/2, concentrated_force.b_f_loaded/15)
      - require: t_st >= max(max(t_f_top, t_f_bot)/2, max(b_f_top, b_f_bot)/15)
    reading:
      ko: t_f와 b_f는 보강되는 플랜지의 치수로 보았다. b_f/15는 보강재 폭의 1/15의 오기일 수 있으나 원문을 따랐다.
      en: >-
        Here t_f and b_f are those of the stiffened flange. The stiffener's own width may be meant, but b_f is as
        printed.
  length:
    name: {ko: 보강재의 길이, en: Length of a stiffener}
    kind: detailing
    clause: 9.1.10.7(4)
    require: l_st >= d/2
  both_ends:
    name: {ko: 양쪽 플랜지에 하중을 받으면 보강재는 전체깊이에 걸친다, en: Stiffeners between two loaded flanges reach both}
    kind: scope
    when: concentrated_force.loaded == "both-flanges" and R_shortfall > 0
    require: full_depth
  welds:
    name:
      ko: 플랜지 쪽 용접은 R_shortfall을, 웨브 쪽 용접과 모재는 보강재 양단의 힘의 차이를 전달한다
      en: >-
        The welds to the flange pass on R_shortfall, and the welds and metal along the web the difference between the
        forces at the two ends
    kind: manual
check:
  needs: [concentrated_force.phi_R_n, phi_R_n_pair]
  results: [concentrated_force.phi_R_n, R_shortfall, phi_R_n_pair, phi_R_n_cross]
  job:
    {section: H-488x300x11x18, grade: SM490, force: compression, N: 150 mm, end_distance: 3 m, sidesway: prevented,
     b_st: 120 mm, t_st: 20 mm, l_st: 452 mm, clip: 30 mm, F_yst: 315 MPa, R_u: 1500 kN}
examples:
  - source: computed from the text, by the readings above
    given: {section: H-400x200x8x13, r_fillet: 16 mm, F_y: 235 MPa, force: compression, N: 100 mm, end_distance: 2 m,
            sidesway: prevented, b_st: 90 mm, t_st: 14 mm, l_st: 374 mm, clip: 20 mm, F_yst: 235 MPa}
    cases:
      - given: {R_u: 860 kN, end_distance: 405 mm}
        expect: {A_cross: 4120 mm^2, KL_r: 5.9102, phi_R_n_pair: 414.54 kN, phi_R_n_cross: 871.38 kN, strength: 0.9827,
                 verdict: pass, ratio: 0.98694}
      - given: {R_u: 710 kN, end_distance: 400 mm, F_yst: 315 MPa}
        expect: {A_cross: 3288 mm^2, KL_r: 5.2814, phi_R_n_pair: 555.66 kN, phi_R_n_cross: 695.41 kN, strength: 0.80685,
                 verdict: fail, ratio: 1.021}
      - given: {b_st: 30 mm, t_st: 9 mm, F_yst: 215 MPa}
        expect: {KL_r: 24.023, phi_R_n_pair: 34.83 kN, phi_R_n_cross: 414.09 kN}
      - given: {R_u: 880 kN, l_st: 370 mm}
        expect: {phi_R_n_cross: not-applicable, R_shortfall: 419.4 kN, verdict: fail, ratio: 1.0056}
      - given: {R_u: 630 kN, force: tension, F_u_st: 400 MPa}
        expect: {phi_R_n_pair: 414.54 kN, column: not-applicable, verdict: pass, ratio: 0.98756}
      - {given: {force: tension, F_yst: 450 MPa, F_u_st: 520 MPa}, expect: {phi_R_n_pair: 764.4 kN}}
      - given: {sidesway: possible, l: 8 m, M_u: 100 kN*m, R_u: 500 kN, rotation: free}
        expect: {verdict: fail, ratio: 3.1977}
      - {given: {sidesway: possible, l: 8 m, M_u: 100 kN*m, R_u: 500 kN, rotation: restrained}, expect: {verdict: pass}}
      - given: {sidesway: possible, l: 8 m, M_u: 100 kN*m, R_u: 500 kN, rotation: restrained, l_st: 300 mm}
        expect: {verdict: fail, ratio: 1.0492}
      - {given: {R_u: 400 kN, loaded: both-flanges}, expect: {both_ends: pass, verdict: pass}}
      - {given: {R_u: 400 kN, loaded: both-flanges, l_st: 300 mm}, expect: {both_ends: out-of-scope}}
      - {given: {R_u: 200 kN, loaded: both-flanges, l_st: 300 mm}, expect: {verdict: pass, ratio: 0.89109}}
      - given: {b_st: 96 mm, t_st: 13.4 mm, l_st: 200 mm}
        expect: {within_flange: pass, thickness: pass, length: pass}
      - given: {b_st: 96.1 mm, t_st: 13.2 mm, l_st: 198 mm}
        expect: {within_flange: out-of-scope, thickness: fail, length: fail}
      - {given: {b_st: 56 mm, b_loading: 180 mm}, expect: {width: pass}}
      - {given: {b_st: 62.6 mm}, expect: {width: fail}}
  - source: computed from the text
    given: {shape: BH, d: 600 mm, t_w: 9 mm, b_f_top: 300 mm, t_f_top: 44 mm, b_f_bot: 200 mm, t_f_bot: 12 mm,
            F_y: 235 MPa, b_st: 90 mm}
    cases:
      - {given: {flange: top, t_st: 22 mm}, expect: {thickness: pass}}
      - {given: {flange: top, t_st: 21.5 mm}, expect: {thickness: fail}}
      - {given: {flange: bottom, t_st: 14 mm}, expect: {thickness: pass, width: pass}}
      - {given: {loaded: both-flanges, t_st: 22 mm}, expect: {thickness: pass, width: fail}}
      - {given: {loaded: both-flanges, t_st: 21.5 mm}, expect: {thickness: fail}}
      - {given: {loaded: both-flanges, t_f_top: 20 mm, t_st: 20 mm}, expect: {thickness: pass}}
      - {given: {loaded: both-flanges, t_f_top: 20 mm, t_st: 19.5 mm}, expect: {thickness: fail}}
