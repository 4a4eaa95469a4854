# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: box_web_stiffeners
clause: 6.3.2.11.1
title: {ko: 박스거더의 웨브 보강재, en: Web stiffeners of a box girder}
apply:
  transverse:
    clause: girder_transverse_stiffener
    with: {V_u: 1*box_girder_shear.V_ui, girder_stiffened_web.A_flanges: box_girder_shear.A_flanges, b_f: b_f}
  longitudinal:
    clause: girder_longitudinal_stiffener
    with: {R_h: box_section.R_h, F_yc: box_section.F_yc}
  bearing:
    clause: girder_bearing_stiffener
    name: {ko: 다이아프램, en: on the diaphragm}
    with: {t_w: t_diaphragm, D: girder_box.D_v, F_yw: F_y_diaphragm}
quantities:
  b_f:
    name: {ko: 수직보강재의 폭을 정하는 플랜지 폭, en: Flange width that sizes a transverse stiffener}
    unit: mm
    min: 0
    cases:
      - {when: girder_box.box_type == "tub", value: girder.b_f_top}
      - {when: girder_box.box_type == "closed", value: 0}
  t_diaphragm: {name: {ko: 지점 다이아프램의 두께, en: Thickness of the diaphragm at the bearing}, unit: mm}
  F_y_diaphragm: {name: {ko: 지점 다이아프램의 항복강도, en: Yield strength of that diaphragm}, unit: MPa}
includes:
  - transverse
  - longitudinal
  - bearing
  - girder_stiffeners.transverse_unchecked
  - girder_stiffeners.longitudinal_unchecked
  - girder_stiffeners.bearing_unchecked
requirements:
  on_diaphragm:
    name:
      ko: 지압보강재는 경사 웨브가 아닌 다이아프램에 붙이고, 신축 받침에서는 온도변화에 따른 편심을 고려한다
      en: >-
        Fix bearing stiffeners to a diaphragm, not an inclined web, and allow for thermal eccentricity at expansion
        bearings
    kind: manual
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {girder.b_f_top: 500 mm}
    cases:
      - {given: {girder_box.box_type: tub}, expect: {b_f: 500 mm}}
      - {given: {girder_box.box_type: closed}, expect: {b_f: 0 mm}}
