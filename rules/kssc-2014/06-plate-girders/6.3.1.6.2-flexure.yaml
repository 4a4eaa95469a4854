# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_flexure
clause: 6.3.1.6.2
title: {ko: 휨강도 규정의 선택, en: Which provisions give the flexural strength}
quantities:
  t_w: girder.t_w
  F_yc: girder_stresses.F_yc
  ordinary_flanges:
    name: {ko: 플랜지의 항복강도가 455 MPa 이하, en: Neither flange is above 455 MPa}
    type: flag
    value: max(girder.F_y_top, girder.F_y_bot) <= 455*MPa
  flanges_690:
    name: {ko: 두 플랜지가 690 MPa 강재, en: Both flanges are of 690 MPa}
    type: flag
    value: girder.F_y_top == 690*MPa and girder.F_y_bot == 690*MPa
  compact_690:
    name: {ko: 690 MPa 플랜지에 조밀단면 규정을 적용, en: Let flanges of 690 MPa count as compact}
    type: flag
    default: false
    reading:
      ko: 6.3.1.6.2는 조밀단면을 455 MPa 이하로 제한하나 6.3.1.7.1은 690 MPa의 식을 준다. 선택한 경우에만 그 식을 쓴다.
      en: >-
        6.3.1.6.2 ends compact sections at 455 MPa, yet 6.3.1.7.1 has a curve for 690 MPa. That curve is used only
        when it is chosen.
  compact_web:
    name: {ko: 웨브가 조밀하다, en: The web is compact}
    type: flag
    eq: 6.3.1.6.2-1
    value: girder.D/t_w <= 150 and 2*girder_plastic_web_depth.D_cp/t_w <= 3.76*sqrt(E/F_yc)
  compact:
    name: {ko: 정모멘트부의 조밀 합성단면, en: Compact composite section in positive bending}
    type: flag
    value: >-
      girder.alignment == "straight" and girder_stresses.acting == "composite"
      and (ordinary_flanges or (flanges_690 and compact_690)) and compact_web
    reading:
      ko: 바닥판의 순응력이 인장이면 조밀단면으로 보지 않고 플랜지 응력으로 검토한다.
      en: A section whose deck is in net tension is not taken as compact, but checked by its flange stresses.
  noncompact_web:
    name: {ko: 웨브가 비조밀 한계 이내, en: The web is within the noncompact limit}
    type: flag
    eq: 6.3.1.6.2-2
    value: 2*girder_stresses.D_c/t_w <= 5.7*sqrt(E/F_yc)
  balanced_flanges:
    name: {ko: 압축플랜지가 충분히 크다, en: The compression flange is large enough}
    type: flag
    eq: 6.3.1.6.2-3
    value: girder_stresses.I_yc/girder_stresses.I_yt >= 0.3
  appendix_allowed:
    name: {ko: 단면이 부록 A6의 조건을 만족한다, en: The section may be designed by Appendix A6}
    type: flag
    value: >-
      girder.alignment == "straight" and ordinary_flanges and noncompact_web and balanced_flanges
      and girder_studs.skew < 20*deg
  use_appendix:
    name: {ko: 조건을 만족하면 부록 A6을 적용한다, en: Use Appendix A6 where it is allowed}
    type: flag
    default: false
  by_appendix:
    name: {ko: 부록 A6으로 검토한다, en: Appendix A6 gives the strength}
    type: flag
    value: use_appendix and not girder_stresses.positive_composite and appendix_allowed
includes:
  - girder_positive_flexure
  - {use: girder_negative_flexure, when: girder_moments.loaded and not by_appendix}
  - {use: girder_appendix_flexure, when: girder_moments.loaded and by_appendix}
  - {use: flange_lateral_bending, when: girder_moments.loaded}
  - {use: girder_net_section, when: girder_moments.loaded}
requirements:
  cross_frames:
    name:
      ko: 부록 A6을 쓰려면 중간 다이아프램이나 크로스프레임이 지점과 평행한 선을 따라 있어야 한다
      en: For Appendix A6 the intermediate diaphragms or cross-frames run in lines parallel to the supports
    kind: manual
    when: girder_moments.loaded and by_appendix
examples:
  - source: computed from the text; positive bending
    tolerance: 0.0001
    given: {girder.b_f_top: 400 mm, girder.t_f_top: 22 mm, girder.D: 1600 mm, girder.t_w: 14 mm, girder.b_f_bot: 500 mm,
      girder.t_f_bot: 30 mm, girder.b_s: 2600 mm, girder.t_s: 240 mm, girder.haunch: 50 mm, girder.n: 8, F_y: 355 MPa,
      girder_moments.M_D1: 2500 kN*m, girder_moments.M_D2: 900 kN*m, girder_moments.M_LL: 4500 kN*m, f_ck: 30 MPa,
      girder.alignment: straight}
    cases:
      - {expect: {compact: true, by_appendix: false, cross_frames: not-applicable}}
      - {given: {girder.alignment: kinked}, expect: {compact: false}}
      - {given: {F_y: 455 MPa}, expect: {compact: true}}
      - {given: {girder.F_y_bot: 460 MPa, compact_690: true}, expect: {compact: false}}
      - {given: {F_y: 690 MPa}, expect: {flanges_690: true, compact: false}}
      - {given: {F_y: 690 MPa, compact_690: true}, expect: {compact: true}}
      - {given: {girder.F_y_bot: 690 MPa, compact_690: true}, expect: {compact: false}}
      - {given: {girder.D: 2100 mm}, expect: {compact: true}}
      - {given: {girder.D: 2150 mm}, expect: {compact: false}}
      - {given: {girder_plastic_web_depth.D_cp: 630 mm}, expect: {compact: true}}
      - {given: {girder_plastic_web_depth.D_cp: 640 mm}, expect: {compact: false}}
      - {given: {girder_moments.M_LL: -950 kN*m}, expect: {compact: false}}
      - {given: {use_appendix: true, girder_studs.skew: 0 deg}, expect: {by_appendix: false}}
  - source: computed from the text; negative bending
    tolerance: 0.0001
    given: {girder.b_f_top: 400 mm, girder.t_f_top: 22 mm, girder.D: 1600 mm, girder.t_w: 14 mm, girder.b_f_bot: 500 mm,
      girder.t_f_bot: 30 mm, girder.b_s: 2600 mm, girder.t_s: 240 mm, girder.haunch: 50 mm, girder.n: 8, F_y: 355 MPa,
      girder_moments.M_D1: -2500 kN*m, girder_moments.M_D2: -900 kN*m, girder_moments.M_LL: -3000 kN*m,
      girder.alignment: straight, use_appendix: true, girder_studs.skew: 19.5 deg}
    cases:
      - {expect: {by_appendix: true, cross_frames: manual}}
      - {given: {use_appendix: false}, expect: {appendix_allowed: true, by_appendix: false}}
      - {given: {girder_studs.skew: 20 deg}, expect: {by_appendix: false}}
      - {given: {girder.alignment: curved}, expect: {by_appendix: false}}
      - {given: {girder.F_y_top: 460 MPa}, expect: {by_appendix: false}}
      - {given: {girder.D: 2150 mm}, expect: {by_appendix: true}}
      - {given: {girder.D: 2200 mm}, expect: {by_appendix: false}}
      - given: {girder.b_f_top: 500 mm, girder.t_f_top: 50 mm, girder.b_f_bot: 400 mm, girder.t_w: 18 mm}
        expect: {by_appendix: true}
      - given: {girder.b_f_top: 500 mm, girder.t_f_top: 52 mm, girder.b_f_bot: 400 mm, girder.t_w: 18 mm}
        expect: {by_appendix: false}
