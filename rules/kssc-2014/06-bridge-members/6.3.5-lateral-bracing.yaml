# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: bridge_laterals
clause: "6.3.5.1"
covers: ["6.3.5.2", "6.3.5.3", "6.3.5.4"]
title: {ko: 수평가새, en: Lateral bracing of bridges}
quantities:
  girder_type: bridge_brace.girder_type
  on_web: {name: {ko: 연결판을 거더 웨브에 붙이는지 여부, en: The connection plates are fixed to a girder web}, type: flag}
  girder_flange_width: {name: {ko: 거더의 플랜지 폭, en: Width of the girder flange}, unit: mm, typical: [300, 800]}
  crossed: {name: {ko: X형 가새 여부, en: The braces cross in an X}, type: flag}
  truss_cross:
    name: {ko: 트러스교의 X형 가새 여부, en: It is an X brace of a truss}
    type: flag
    value: girder_type == "truss" and crossed
apply:
  gusset: {clause: lateral_connection_plate, with: {b_f: girder_flange_width}}
  as_strut: {clause: effective_length, name: {ko: 압축재로서, en: as a strut}, with: {structure: '"bridge"'}}
  as_tie: {clause: tension_slenderness, name: {ko: 인장재로서, en: as a tie}, with: {structure: '"bridge"'}}
# A permanent brace meets both 4.1 and 5.2, whichever way it is loaded.
includes:
  - {use: gusset, when: on_web}
  - {use: as_strut.bridge, when: bridge_brace.P_uc == 0}
  - {use: as_tie.bridge, when: bridge_brace.P_ut == 0}
requirements:
  need:
    name:
      ko: 모든 시공·사용단계에서 풍하중과 지진하중의 전달 및 변형 방지에 필요한 가새를 플랜지면 가까이 둔다
      en: At every stage there is bracing near the flanges enough to carry wind and earthquake and to hold the shape
    kind: manual
  girders:
    name:
      ko: 강한 바닥틀에 연결되지 않은 플랜지는 외측 거더 사이와 가설 중 부모멘트부의 가새를 검토한다
      en: Flanges not held by a stiff deck are braced as needed in the outer bays and, for erection, in negative bending
    clause: "6.3.5.2"
    kind: manual
    when: girder_type in ["rolled", "plate"]
  boxes:
    name:
      ko: 상부 수평가새의 부재력에 경화 전의 전단흐름과 박스의 휨을 포함한다
      en: Top bracing takes the shear flow and the bending of the box before the deck sets
    clause: "6.3.5.3"
    kind: manual
    when: girder_type in ["single-box", "multi-box"]
  on_webs:
    name:
      ko: 웨브에 연결한 가새는 폐합면적을 줄여 계산하고 상부플랜지까지 힘의 전달경로를 둔다
      en: Bracing fixed to the webs encloses a smaller area, and has a load path to the top flanges
    clause: "6.3.5.3"
    kind: manual
    when: girder_type in ["single-box", "multi-box"]
  trusses:
    name:
      ko: 상·하부 수평가새를 두고, 압축현재의 가새는 높게 하여 두 플랜지에, 가로보 위치에서는 두 부재에 연결한다
      en: >-
        There is top and bottom bracing; at a compression chord it is deep and joins both flanges, and at a floor beam
        it joins both members
    clause: "6.3.5.4"
    kind: manual
    when: girder_type == "truss"
  crossing:
    name: {ko: X형 가새는 교차점에서 서로 연결한다, en: X braces are joined where they cross}
    clause: "6.3.5.4"
    kind: manual
    when: truss_cross
examples:
  - source: read from the text
    tolerance: 0.0001
    cases:
      - given: {girder_type: plate}
        expect: {girders: manual, boxes: not-applicable, on_webs: not-applicable, trusses: not-applicable,
                 crossing: not-applicable}
      - {given: {girder_type: multi-box}, expect: {girders: not-applicable, boxes: manual, on_webs: manual}}
      - {given: {girder_type: truss, crossed: true}, expect: {trusses: manual, crossing: manual}}
      - {given: {girder_type: truss, crossed: false}, expect: {crossing: not-applicable}}
