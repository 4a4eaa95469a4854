# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_contraflexure_studs
clause: "6.3.1.10.3"
title: {ko: 변곡점 구간의 추가 전단연결재, en: Added connectors at points of contraflexure}
applies: given(f_sr) or (girder.spans == "continuous" and not girder_stud_strength.composite_over_pier)
quantities:
  A_s_pier:
    name: {ko: 내부지점부 유효폭 내의 종방향 철근 단면적, en: Area of deck bars in the effective width over the pier}
    printed: A_s
    unit: mm^2
  f_sr:
    name: {ko: 피로하중조합에 의한 철근의 응력범위, en: Stress range of those bars in the fatigue combination}
    unit: MPa
    demand: true
  connectors_added: {name: {ko: 변곡점 구간에 추가한 전단연결재 수, en: Connectors added at the point}, type: count}
  n_ac:
    name: {ko: 추가 전단연결재의 소요개수, en: Added connectors needed}
    eq: 6.3.1.10.3-1
    value: A_s_pier*f_sr/girder_stud_fatigue.Z_r
  added_reach:
    name: {ko: 변곡점에서 가장 먼 추가 전단연결재까지의 거리, en: Distance from the point to the furthest added connector}
    unit: mm
requirements:
  added: {name: {ko: 추가 전단연결재의 개수, en: Number of added connectors}, require: n_ac <= connectors_added}
  added_zone:
    name: {ko: 추가 전단연결재의 설치 범위, en: Zone of the added connectors}
    kind: detailing
    require: added_reach <= girder.b_s/3
  added_layout:
    name:
      ko: 추가분을 포함해 피치 제한을 지키고, 현장 이음판과 간섭하지 않으며, 철근은 이 구간을 지나 연장한다
      en: With the added ones the pitch limits still hold, field splices stay clear, and the bars run past the zone
    kind: manual
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {stud_diameter: 22 mm, A_s_pier: 6000 mm^2, f_sr: 30 MPa, girder.b_s: 2400 mm}
    cases:
      - given: {connectors_added: 20, added_reach: 800 mm}
        expect: {applies: true, n_ac: 19.6773, added: pass, added_zone: pass}
      - {given: {connectors_added: 19, added_reach: 810 mm}, expect: {added: fail, added_zone: fail}}
  - source: read from the text
    tolerance: 0.0001
    cases:
      - {given: {girder.spans: continuous}, expect: {applies: false}}
      - {given: {girder.spans: continuous, girder_stud_strength.composite_over_pier: false}, expect: {applies: true}}
      - {given: {girder.spans: simple, girder_stud_strength.composite_over_pier: false}, expect: {applies: false}}
