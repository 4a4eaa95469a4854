# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_stiffeners
clause: "6.3.1.11"
title: {ko: 거더의 보강재, en: Stiffeners of a girder}
quantities:
  F_ys:
    name: {ko: 보강재의 항복강도, en: Yield strength of the stiffeners}
    unit: MPa
    min: 100
    max: 2000
    typical: [235, 460]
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
