# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_fatigue
clause: "6.3.1.5"
title: {ko: 거더의 피로 및 파단한계상태, en: Fatigue and fracture of a girder}
includes: [girder_flange_fatigue, girder_web_fatigue]
requirements:
  flange_unchecked:
    name:
      ko: 플랜지 상세의 피로는 검토하지 않았다. M_fatigue_positive와 M_fatigue_negative를 입력한다
      en: "Fatigue of a flange detail is not checked: give M_fatigue_positive and M_fatigue_negative"
    kind: manual
    clause: "6.3.1.5.1"
    when: not girder_flange_fatigue.loaded
  web_unchecked:
    name:
      ko: 웨브의 피로요구조건은 검토하지 않았다. V_permanent와 V_fatigue를 입력한다
      en: "The fatigue requirement of the web is not checked: give V_permanent and V_fatigue"
    kind: manual
    clause: "6.3.1.5.3"
    when: given(girder_shear.d_0) and girder_shear.panel == "interior" and not girder_web_fatigue.loaded
  fracture:
    name: {ko: 강재의 파단인성은 10.2를 따른다, en: The toughness of the steel follows 10.2}
    kind: manual
    clause: "6.3.1.5.2"
examples:
  - source: read from the text
    tolerance: 0.0001
    cases:
      - {expect: {flange_unchecked: manual, web_unchecked: not-applicable, fracture: manual}}
      - {given: {girder_shear.d_0: 2 m, girder_shear.panel: interior}, expect: {web_unchecked: manual}}
      - {given: {girder_shear.d_0: 2 m, girder_shear.panel: end}, expect: {web_unchecked: not-applicable}}
      - given: {girder_shear.d_0: 2 m, girder_shear.panel: interior, girder_web_fatigue.V_fatigue: 100 kN,
                girder_flange_fatigue.M_fatigue_positive: 900 kN*m}
        expect: {flange_unchecked: not-applicable, web_unchecked: not-applicable}
