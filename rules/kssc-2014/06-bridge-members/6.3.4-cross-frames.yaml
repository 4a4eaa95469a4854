# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: bridge_cross_frames
clause: "6.3.4.1"
covers: ["6.3.4.2", "6.3.4.3", "6.3.4.4"]
title: {ko: 다이아프램 및 수직가새, en: Diaphragms and cross-frames}
quantities:
  girder_type: bridge_brace.girder_type
  location: {name: {ko: 설치 위치, en: Where it stands}, choices: [end, pier, intermediate]}
  frame_depth:
    name: {ko: 다이아프램 또는 수직가새의 높이, en: Depth of the diaphragm or cross-frame}
    unit: mm
    typical: [300, 2500]
  girder_depth: {name: {ko: 거더의 높이, en: Depth of the girder}, unit: mm, typical: [500, 3000]}
  skew: {name: {ko: 사각 (직교는 0), en: 'Skew of the supports, 0 if square'}, unit: deg, min: 0, max: 89}
  square: {name: {ko: 교축에 직각인지 여부, en: The frame is square to the girders}, type: flag}
  plate_setback:
    name: {ko: 주부재 교차점에서 덮개판 또는 웨브판 단부까지의 거리, en: Intersection of main members to the end of a cover or web plate}
    unit: mm
    min: 0
  gusset_diaphragm: {name: {ko: 연결판 사이의 다이아프램 유무, en: A diaphragm joins the gusset plates}, type: flag}
  on_girders:
    name: {ko: I형 거더 여부, en: The girders are I-shaped}
    type: flag
    value: 'girder_type in ["rolled", "plate"]'
  on_boxes:
    name: {ko: 박스거더 여부, en: The girders are boxes}
    type: flag
    value: 'girder_type in ["single-box", "multi-box"]'
  on_trusses:
    name: {ko: 트러스교 또는 아치교 여부, en: The bridge is a truss or an arch}
    type: flag
    value: 'girder_type in ["truss", "arch"]'
includes: [transverse_connection_plate]
requirements:
  need:
    name:
      ko: 모든 시공·사용단계에서 풍하중의 전달, 압축플랜지의 안정, 연직하중의 분배에 필요한 가새를 둔다
      en: At every stage there are frames enough to carry wind, steady the compression flanges and share vertical load
    kind: manual
  slab_edges:
    name: {ko: 교량 단부와 슬래브 이음부에서 슬래브를 지지한다, en: The slab is supported at the ends of the bridge and at its joints}
    kind: manual
  depth:
    name: {ko: 압연거더의 수직가새 높이, en: Depth of the frame between rolled girders}
    clause: "6.3.4.2"
    kind: detailing
    when: girder_type == "rolled"
    require: frame_depth >= girder_depth/2
  deep:
    name: {ko: 수직가새는 가능한 한 높게 한다, en: The frame is as deep as it can be}
    clause: "6.3.4.2"
    kind: manual
    when: girder_type == "plate"
  squared:
    name: {ko: 사교의 중간 수직가새는 교축에 직각이다, en: Intermediate frames of a skew bridge are square to the girders}
    clause: "6.3.4.2"
    kind: detailing
    when: on_girders and location == "intermediate" and skew >= 20*deg
    require: square
  at_supports:
    name:
      ko: 지점부의 부재력에 모든 횡하중, 그 교축방향 성분, 바닥틀의 힘과 뒴 및 단부모멘트를 포함한다
      en: >-
        At a support the forces include all lateral load, its component along the bridge, the forces and distortion
        from the deck, and end moments
    clause: "6.3.4.2"
    kind: manual
    when: on_girders and location != "intermediate"
  box_supports:
    name:
      ko: 각 지점의 박스 내부에 회전·변위·뒴에 저항하고 비틀림과 횡하중을 받침에 전달하는 다이아프램을 둔다
      en: At each support a frame inside the box holds its shape and takes torsion and lateral load to the bearings
    clause: "6.3.4.3"
    kind: manual
    when: on_boxes
  box_diaphragms:
    name:
      ko: 인장이나 연결을 위한 다이아프램은 웨브와 플랜지에 연결하고, 출입구는 크게 하되 응력집중을 검토한다
      en: A diaphragm for tension or continuity joins webs and flanges; its access hole is large and checked for stress
    clause: "6.3.4.3"
    kind: manual
    when: on_boxes
  single_box:
    name: {ko: 단일 박스는 단면변형을 막는 간격으로 내부 가새를 둔다, en: A single box has inner frames close enough to keep its shape}
    clause: "6.3.4.3"
    kind: manual
    when: girder_type == "single-box"
  multi_box:
    name:
      ko: 영구 중간가새는 6.3.2.2.3에 맞는 다중 박스에서만 생략한다
      en: Permanent intermediate frames are left out only from multiple boxes that meet 6.3.2.2.3
    clause: "6.3.4.3"
    kind: manual
    when: girder_type == "multi-box"
    erratum: {ko: 원문이 인용한 6.3.2.1.1은 6.3.2.2.3이다., en: The text cites 6.3.2.1.1 for 6.3.2.2.3.}
  truss_diaphragms:
    name:
      ko: 집중하중점, 가로보 등의 연결부, 단부 핀의 연결판과 지지부 웨브에 다이아프램을 둔다
      en: Diaphragms stand at point loads, floor beams and other joints, and join the gussets and webs at the end pins
    clause: "6.3.4.4"
    kind: manual
    when: on_trusses
  gussets:
    name: {ko: 주부재 연결판 사이의 다이아프램, en: Diaphragm between the gusset plates of main members}
    clause: "6.3.4.4"
    kind: detailing
    when: on_trusses and plate_setback >= 1200*mm
    require: gusset_diaphragm
examples:
  - source: read from the text
    tolerance: 0.0001
    given: {girder_depth: 900 mm, location: intermediate, square: false}
    cases:
      - given: {girder_type: rolled, frame_depth: 450 mm, skew: 19.5 deg}
        expect: {depth: pass, squared: not-applicable, deep: not-applicable, at_supports: not-applicable,
                 box_supports: not-applicable}
      - {given: {girder_type: rolled, frame_depth: 440 mm, skew: 20 deg}, expect: {depth: fail, squared: fail}}
      - given: {girder_type: plate, skew: 30 deg, square: true}
        expect: {depth: not-applicable, deep: manual, squared: pass}
      - given: {girder_type: plate, skew: 30 deg, location: pier}
        expect: {squared: not-applicable, at_supports: manual}
      - given: {girder_type: single-box, skew: 30 deg}
        expect: {squared: not-applicable, box_supports: manual, box_diaphragms: manual, single_box: manual,
                 multi_box: not-applicable, gussets: not-applicable}
      - {given: {girder_type: multi-box}, expect: {single_box: not-applicable, multi_box: manual}}
      - given: {girder_type: truss, plate_setback: 1200 mm, gusset_diaphragm: false}
        expect: {gussets: fail, truss_diaphragms: manual}
      - {given: {girder_type: arch, plate_setback: 1200 mm, gusset_diaphragm: true}, expect: {gussets: pass}}
      - {given: {girder_type: truss, plate_setback: 1190 mm}, expect: {gussets: not-applicable}}
