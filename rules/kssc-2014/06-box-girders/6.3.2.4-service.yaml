# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: box_service
clause: 6.3.2.4
title: {ko: 박스거더의 사용한계상태, en: Service limit state of a box girder}
applies: given(girder_service.M_D1_service) or given(girder_service.M_D2_service) or given(girder_service.M_LL_service)
apply:
  in_service:
    clause: box_section
    name: {ko: 사용한계상태, en: in service}
    with:
      stage: '"service"'
      girder_stresses.M_steel: girder_service.M_D1_service
      girder_stresses.M_long: girder_service.M_D2_service
      girder_stresses.M_short: girder_service.M_LL_service
      girder_stresses.uncracked: box_section.deck_effective
      flange_lateral_bending.f_l_top: 0
      flange_lateral_bending.f_l_bot: 0
includes: [in_service, girder_service.shoring, girder_service.deflection]
examples:
  - source: computed from the text
    tolerance: 0.0001
    cases:
      - {expect: {applies: false}}
      - {given: {girder_service.M_D1_service: 1000 kN*m}, expect: {applies: true}}
      - {given: {girder_service.M_D2_service: 1000 kN*m}, expect: {applies: true}}
      - {given: {girder_service.M_LL_service: 1000 kN*m}, expect: {applies: true}}
