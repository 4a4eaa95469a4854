# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_stiffeners
clause: "6.3.1.11"
title: {ko: 거더의 보강재, en: Stiffeners of a girder}
apply:
  thickest_steel:
    clause: steel_strengths
    name: {ko: 가장 두꺼운 보강재, en: thickest stiffener}
    with: {t_max: t_thickest, structure: '"bridge"'}
  thinnest_steel:
    clause: steel_strengths
    name: {ko: 가장 얇은 보강재, en: thinnest stiffener}
    with: {t_max: t_thinnest, structure: '"bridge"'}
quantities:
  sized:
    name: {ko: 보강재 두께의 입력 여부, en: The thickness of a stiffener is given}
    type: flag
    value: >-
      given(girder_transverse_stiffener.t_stiffener) or given(girder_bearing_stiffener.t_bearing)
      or given(girder_longitudinal_stiffener.t_longitudinal)
  t_thickest:
    name: {ko: 가장 두꺼운 보강재의 두께, en: Thickness of the thickest stiffener}
    unit: mm
    when: sized
    greatest:
      - {when: given(girder_transverse_stiffener.t_stiffener), value: girder_transverse_stiffener.t_stiffener}
      - {when: given(girder_bearing_stiffener.t_bearing), value: girder_bearing_stiffener.t_bearing}
      - {when: given(girder_longitudinal_stiffener.t_longitudinal), value: girder_longitudinal_stiffener.t_longitudinal}
  t_thinnest:
    name: {ko: 가장 얇은 보강재의 두께, en: Thickness of the thinnest stiffener}
    unit: mm
    when: sized
    least:
      - {when: given(girder_transverse_stiffener.t_stiffener), value: girder_transverse_stiffener.t_stiffener}
      - {when: given(girder_bearing_stiffener.t_bearing), value: girder_bearing_stiffener.t_bearing}
      - {when: given(girder_longitudinal_stiffener.t_longitudinal), value: girder_longitudinal_stiffener.t_longitudinal}
  follows_grade:
    name: {ko: 강종으로 보강재의 항복강도가 하나로 정해진다, en: The grade gives the stiffeners one yield strength}
    type: flag
    value: given(grade) and not given(girder.F_yw) and sized and thickest_steel.F_y == thinnest_steel.F_y
  F_ys:
    name: {ko: 보강재의 항복강도, en: Yield strength of the stiffeners}
    unit: MPa
    min: 100
    max: 2000
    typical: [235, 460]
    help:
      ko: 생략하면 거더의 강종과 보강재 두께로 정한다. 강종이 다르거나, F_yw를 입력했거나, 두께에 따라 값이 다르면 입력한다.
      en: >-
        Left out, it follows the girder's grade at the stiffeners' thickness. Give it for another steel, with F_yw, or
        where their thicknesses give different values.
    cases:
      - {when: follows_grade, default: thickest_steel.F_y}
      - {value: ask}
includes: [girder_transverse_stiffener, girder_bearing_stiffener, girder_longitudinal_stiffener]
requirements:
  transverse_unchecked:
    name:
      ko: 중간수직보강재는 검토하지 않았다. b_stiffener와 t_stiffener를 입력한다
      en: "The transverse stiffeners are not checked: give b_stiffener and t_stiffener"
    kind: manual
    when: given(girder_shear.d_0) and not girder_transverse_stiffener.described
  longitudinal_unchecked:
    name:
      ko: 수평보강재는 검토하지 않았다. b_longitudinal과 t_longitudinal을 입력한다
      en: "The longitudinal stiffener is not checked: give b_longitudinal and t_longitudinal"
    kind: manual
    when: girder.long_stiffened and not girder_longitudinal_stiffener.described
  bearing_unchecked:
    name:
      ko: 지점과 하중집중점은 검토하지 않았다. R_u를 입력한다
      en: "Bearings and concentrated loads are not checked: give R_u"
    kind: manual
    clause: "6.3.1.11.2"
    when: not given(girder_web_loads.R_u) and not girder_bearing_stiffener.described
examples:
  - source: read from the text
    tolerance: 0.0001
    cases:
      - expect: {transverse_unchecked: not-applicable, longitudinal_unchecked: not-applicable,
                 bearing_unchecked: manual}
      - given: {girder_shear.d_0: 2 m, girder.stiffener_level: 320 mm, girder_web_loads.R_u: 900 kN}
        expect: {transverse_unchecked: manual, longitudinal_unchecked: manual, bearing_unchecked: not-applicable}
      - given: {girder_shear.d_0: 2 m, girder.stiffener_level: 320 mm, girder_transverse_stiffener.b_stiffener: 150 mm,
                girder_longitudinal_stiffener.b_longitudinal: 150 mm, girder_bearing_stiffener.b_bearing: 180 mm}
        expect: {transverse_unchecked: not-applicable, longitudinal_unchecked: not-applicable,
                 bearing_unchecked: not-applicable}
  - source: read from Table 2.4.1-1
    given: {grade: SM520}
    cases:
      - {expect: {F_ys: incomplete}}
      - {given: {girder_transverse_stiffener.t_stiffener: 12 mm}, expect: {F_ys: 355 MPa}}
      - {given: {girder_longitudinal_stiffener.t_longitudinal: 14 mm}, expect: {F_ys: 355 MPa}}
      - {given: {girder_bearing_stiffener.t_bearing: 45 mm}, expect: {F_ys: 335 MPa}}
      - {given: {girder_bearing_stiffener.t_bearing: 20 mm, girder.F_yw: 315 MPa}, expect: {F_ys: incomplete}}
      - given: {girder_bearing_stiffener.t_bearing: 45 mm, girder_transverse_stiffener.t_stiffener: 12 mm}
        expect: {F_ys: incomplete}
