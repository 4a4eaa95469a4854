# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: box_torsion
clause: 6.3.2.1.1
title: {ko: 박스의 비틀림과 뒤틀림, en: Torsion and distortion of a box}
apply:
  top:
    clause: box_flange_torsion
    name: {ko: 상부플랜지, en: top flange}
    with: {T: T_u, A_0: girder_box.A_0, t_f: girder.t_f_top, F_yf: girder.F_y_top}
  bottom:
    clause: box_flange_torsion
    name: {ko: 하부플랜지, en: bottom flange}
    with: {T: T_u, A_0: girder_box.A_0, t_f: girder.t_f_bot, F_yf: girder.F_y_bot}
quantities:
  T_u:
    name: {ko: 계수하중에 의한 내부토크, en: Factored internal torque}
    unit: kN*m
    signed: true
    demand: true
    default: [{when: not girder_box.torsion_matters, value: 0}]
  f_distortion:
    name: {ko: 단면 뒤틀림에 의한 계수 횡방향 휨응력, en: Factored transverse bending stress from distortion}
    unit: MPa
    min: 0
    demand: true
    help:
      ko: 해석으로 구한다. 웨브나 플랜지에 붙인 수직보강재는 함께 저항한다.
      en: From analysis. Transverse stiffeners on the webs or flanges act with them.
    erratum:
      ko: 강도한계상태에서 무시할 수 있는 종방향 응력은 휨응력이 아니라 뒴응력이다.
      en: The longitudinal stress that may be ignored for strength is that of warping, not of bending.
  f_v_top: top.f_v
  f_v_bot: bottom.f_v
  Delta_top: top.Delta
  Delta_bot: bottom.Delta
requirements:
  top_shear:
    name: {ko: 상부플랜지의 비틀림 전단, en: Torsional shear in the top flange}
    when: girder_box.box_type == "closed" and T_u != 0
    require: f_v_top <= top.F_vr
  bottom_shear:
    name: {ko: 하부플랜지의 비틀림 전단, en: Torsional shear in the bottom flange}
    when: given(T_u) or girder_box.torsion_matters
    require: f_v_bot <= bottom.F_vr
  distortion:
    name: {ko: 뒤틀림에 의한 횡방향 휨응력, en: Transverse bending from distortion}
    when: given(f_distortion)
    require: f_distortion <= 135*MPa
  distortion_unchecked:
    name: {ko: 뒤틀림은 검토하지 않았다. f_distortion을 입력한다, en: Distortion is not checked. Give f_distortion}
    kind: manual
    when: girder_box.torsion_matters and not given(f_distortion)
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {girder_box.box_type: closed, girder_box.A_0: 5e6 mm^2, girder_box.torsion_matters: true,
            girder.t_f_top: 16 mm, girder.t_f_bot: 20 mm, girder.F_y_top: 315 MPa, girder.F_y_bot: 355 MPa}
    cases:
      - given: {T_u: -8000 kN*m}
        expect: {f_v_top: 50 MPa, f_v_bot: 40 MPa, Delta_top: 0.961465, Delta_bot: 0.980771, top_shear: 0.366572,
                 bottom_shear: 0.260214, distortion: not-applicable, distortion_unchecked: manual}
      - given: {f_distortion: 137 MPa}
        expect: {bottom_shear: incomplete, distortion: 1.01481, distortion_unchecked: not-applicable}
      - given: {girder_box.torsion_matters: false}
        expect: {T_u: 0 kN*m, top_shear: not-applicable, bottom_shear: not-applicable,
                 distortion_unchecked: not-applicable}
      - given: {girder_box.box_type: tub, girder_box.torsion_matters: false, T_u: 31000 kN*m}
        expect: {top_shear: not-applicable, bottom_shear: fail}
