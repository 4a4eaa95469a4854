# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: joint_details
clause: "9.1.1.10"
title: {ko: 이음부 설계세칙, en: Details of joints}
quantities:
  bolt: {name: {ko: 고장력볼트의 호칭, en: Bolt size}, type: text, shared: true}
  hole:
    name: {ko: 구멍의 종류, en: Kind of hole}
    help: {ko: across는 슬롯이 힘에 직각인 것이고 along은 평행한 것이다., en: A slot lies across or along the force.}
    choices: [standard, oversize, short-slot-across, short-slot-along, long-slot-across, long-slot-along]
    shared: true
    default: standard
  lines:
    name: {ko: 힘과 평행한 볼트 열의 수, en: Bolt lines parallel to the force}
    draws: bolt-lines
    help: {ko: 단면 전체의 수이다., en: It counts those of the whole section.}
    type: count
    shared: true
    cases:
      - {when: given(flange_holes) or given(gauge), value: ask}
      - default: 1
  rows: {name: {ko: 한 열의 볼트 수, en: Bolts in each line}, type: count, shared: true, draws: bolt-rows}
  pitch: {name: {ko: 힘 방향의 볼트 간격, en: Spacing of bolts along the force}, unit: mm, shared: true, draws: bolt-pitch}
  gauge: {name: {ko: 볼트 열 사이의 거리, en: Spacing of the bolt lines}, unit: mm, shared: true, draws: bolt-gauge}
  end_distance: {name: {ko: 구멍 중심에서 부재 끝까지의 거리, en: Hole centre to the end}, unit: mm, shared: true, draws: bolt-end}
  edge_distance:
    name: {ko: 바깥 열에서 측면까지의 거리, en: Outer line to the side edge}
    unit: mm
    shared: true
    draws: bolt-edge
  edge_type:
    name: {ko: 연단부의 가공방법, en: Finish of the edges}
    help:
      ko: 수동가스절단은 sheared이고 압연과 자동가스절단은 machined이다.
      en: Hand flame-cut is sheared; rolled or machine flame-cut is machined.
    choices: [sheared, machined]
    shared: true
    default: sheared
  t_ply: {name: {ko: 볼트머리나 너트가 접하는 판의 두께, en: Thickness of the ply under the head or nut}, unit: mm}
  d_b: {name: {ko: 볼트의 공칭직경, en: Nominal diameter of the bolt}, unit: mm, shared: true, draws: bolt-diameter}
  d_standard: {name: {ko: 표준구멍의 직경, en: Standard hole}, unit: mm}
  d_oversize: {name: {ko: 과대구멍의 직경, en: Oversize hole}, unit: mm}
  l_short_slot: {name: {ko: 단슬롯의 길이, en: Length of a short slot}, unit: mm}
  l_long_slot: {name: {ko: 장슬롯의 길이, en: Length of a long slot}, unit: mm}
  hole_width: {name: {ko: 힘에 직각인 구멍의 폭, en: Width of a hole across the force}, unit: mm, shared: true}
  hole_length: {name: {ko: 힘 방향의 구멍 길이, en: Length of a hole along the force}, unit: mm}
  least_edge: {name: {ko: 최소 연단거리, en: Least edge distance}, unit: mm, uncovered: true}
  greatest_edge: {name: {ko: 최대 연단거리, en: Greatest edge distance}, unit: mm, value: 12*t_ply, at_most: 150}
  least_spacing: {name: {ko: 구멍중심 간 최소거리, en: Least spacing of holes}, unit: mm, value: 2.5*d_b}
  standard_spacing: {name: {ko: 구멍중심 간 표준거리, en: Standard spacing of holes}, unit: mm, value: 3*d_b}
tables:
  - table: 9.1.1.10-1
    by: [bolt]
    gives: [d_b, d_standard, d_oversize, l_short_slot, l_long_slot]
    rows:
      - [M16, 16, 18, 20, 22, 40]
      - [M20, 20, 22, 24, 26, 50]
      - [M22, 22, 24, 28, 30, 55]
      - [M24, 24, 27, 30, 32, 60]
      - [M27, 27, 30, 35, 37, 67]
      - [M30, 30, 33, 38, 40, 75]
  - by: [hole]
    gives: [hole_width, hole_length]
    rows:
      - [standard, d_standard, d_standard]
      - [oversize, d_oversize, d_oversize]
      - [short-slot-across, l_short_slot, d_standard]
      - [short-slot-along, d_standard, l_short_slot]
      - [long-slot-across, l_long_slot, d_standard]
      - [long-slot-along, d_standard, l_long_slot]
  - table: 9.1.1.10-2
    by: [d_b, edge_type]
    gives: [least_edge]
    rows:
      - [16, sheared, 28]
      - [16, machined, 22]
      - [20, sheared, 34]
      - [20, machined, 26]
      - [22, sheared, 38]
      - [22, machined, 28]
      - [24, sheared, 42]
      - [24, machined, 30]
      - [27, sheared, 48]
      - [27, machined, 34]
      - [30, sheared, 52]
      - [30, machined, 38]
      - [d_b > 30, sheared, 1.75*d_b]
      - [d_b > 30, machined, 1.25*d_b]
requirements:
  bolt_pitch:
    name: {ko: 힘 방향의 볼트 간격, en: Spacing of bolts along the force}
    kind: detailing
    clause: 9.1.1.10(4)
    when: not given(holes) and (not given(rows) or rows > 1)
    require: pitch >= least_spacing
  bolt_gauge:
    name: {ko: 볼트 열 사이의 거리, en: Spacing of the bolt lines}
    kind: detailing
    clause: 9.1.1.10(4)
    when: given(gauge) or (not given(holes) and lines > 1)
    require: gauge >= least_spacing
  slots_apart:
    name: {ko: 이웃한 열의 장슬롯은 서로 닿지 않는다, en: Long slots of neighbouring lines do not meet}
    kind: detailing
    when: hole == "long-slot-across" and given(gauge)
    require: gauge > hole_width
  slots_inside:
    name: {ko: 장슬롯은 측면에 닿지 않는다, en: Long slots do not reach the side edge}
    kind: detailing
    when: hole == "long-slot-across" and given(edge_distance)
    require: edge_distance > hole_width/2
  hole_spacing:
    name: {ko: 가장 가까운 두 구멍의 거리, en: Spacing of the two closest holes}
    kind: detailing
    clause: 9.1.1.10(4)
    when: given(holes) and count(net_area.hole_xs) > 1
    require: closest_spacing(net_area.hole_xs, net_area.hole_ys) >= least_spacing
  hole_edge:
    name: {ko: 판의 측면에서 구멍까지의 거리, en: Distance of the holes from the sides of the plate}
    kind: detailing
    clause: 9.1.1.10(5)
    when: given(holes) and shape == "PL"
    require: min(net_area.y_first, b - net_area.y_last) >= least_edge
  end:
    name: {ko: 힘 방향의 연단거리, en: End distance}
    kind: detailing
    clause: 9.1.1.10(5)
    require: least_edge <= end_distance <= greatest_edge
  edge:
    name: {ko: 측면의 연단거리, en: Edge distance}
    kind: detailing
    clause: 9.1.1.10(5)
    require: least_edge <= edge_distance <= greatest_edge
examples:
  - source: read from table 9.1.1.10-1
    cases:
      - given: {bolt: M16}
        expect: {d_b: 16 mm, d_standard: 18 mm, d_oversize: 20 mm, l_short_slot: 22 mm, l_long_slot: 40 mm}
      - given: {bolt: M20}
        expect: {d_b: 20 mm, d_standard: 22 mm, d_oversize: 24 mm, l_short_slot: 26 mm, l_long_slot: 50 mm}
      - given: {bolt: M22}
        expect: {d_b: 22 mm, d_standard: 24 mm, d_oversize: 28 mm, l_short_slot: 30 mm, l_long_slot: 55 mm}
      - given: {bolt: M24}
        expect: {d_b: 24 mm, d_standard: 27 mm, d_oversize: 30 mm, l_short_slot: 32 mm, l_long_slot: 60 mm}
      - given: {bolt: M27}
        expect: {d_b: 27 mm, d_standard: 30 mm, d_oversize: 35 mm, l_short_slot: 37 mm, l_long_slot: 67 mm}
      - given: {bolt: M30}
        expect: {d_b: 30 mm, d_standard: 33 mm, d_oversize: 38 mm, l_short_slot: 40 mm, l_long_slot: 75 mm}
      - {given: {bolt: M22}, expect: {hole_width: 24 mm}}
      - {given: {bolt: M22, hole: oversize}, expect: {hole_width: 28 mm}}
      - {given: {bolt: M22, hole: short-slot-across}, expect: {hole_width: 30 mm}}
      - {given: {bolt: M22, hole: short-slot-along}, expect: {hole_width: 24 mm}}
      - {given: {bolt: M22, hole: long-slot-across}, expect: {hole_width: 55 mm}}
      - {given: {bolt: M22, hole: long-slot-along}, expect: {hole_width: 24 mm}}
  - source: read from table 9.1.1.10-1
    given: {bolt: M24}
    cases:
      - {given: {hole: oversize}, expect: {hole_length: 30 mm}}
      - {given: {hole: short-slot-across}, expect: {hole_length: 27 mm}}
      - {given: {hole: short-slot-along}, expect: {hole_length: 32 mm}}
      - {given: {hole: long-slot-along, gauge: 60 mm}, expect: {hole_length: 60 mm, slots_apart: not-applicable}}
      - {given: {edge_distance: 30 mm}, expect: {hole_length: 27 mm, slots_inside: not-applicable}}
      - given: {hole: long-slot-across, gauge: 60 mm, edge_distance: 30 mm}
        expect: {hole_length: 27 mm, slots_apart: fail, slots_inside: fail}
      - given: {hole: long-slot-across, gauge: 61 mm, edge_distance: 31 mm}
        expect: {slots_apart: pass, slots_inside: pass}
  - source: read from table 9.1.1.10-2
    cases:
      - {given: {bolt: M16}, expect: {least_edge: 28 mm}}
      - {given: {bolt: M20}, expect: {least_edge: 34 mm}}
      - {given: {bolt: M22}, expect: {least_edge: 38 mm}}
      - {given: {bolt: M24}, expect: {least_edge: 42 mm}}
      - {given: {bolt: M27}, expect: {least_edge: 48 mm}}
      - {given: {bolt: M30}, expect: {least_edge: 52 mm}}
      - {given: {bolt: M16, edge_type: machined}, expect: {least_edge: 22 mm}}
      - {given: {bolt: M20, edge_type: machined}, expect: {least_edge: 26 mm}}
      - {given: {bolt: M22, edge_type: machined}, expect: {least_edge: 28 mm}}
      - {given: {bolt: M24, edge_type: machined}, expect: {least_edge: 30 mm}}
      - {given: {bolt: M27, edge_type: machined}, expect: {least_edge: 34 mm}}
      - {given: {bolt: M30, edge_type: machined}, expect: {least_edge: 38 mm}}
      - {given: {d_b: 31 mm}, expect: {least_edge: 54.25 mm}}
      - {given: {d_b: 31 mm, edge_type: machined}, expect: {least_edge: 38.75 mm}}
  - source: computed from the text
    tolerance: 0.0001
    given: {bolt: M20}
    cases:
      - {expect: {least_spacing: 50 mm, standard_spacing: 60 mm, lines: 1}}
      - {given: {rows: 2, lines: 2, pitch: 50 mm, gauge: 50 mm}, expect: {bolt_pitch: pass, bolt_gauge: pass}}
      - {given: {rows: 2, lines: 2, pitch: 49 mm, gauge: 49 mm}, expect: {bolt_pitch: fail, bolt_gauge: fail}}
      - {given: {rows: 1, lines: 1}, expect: {bolt_pitch: not-applicable, bolt_gauge: not-applicable}}
      - {given: {section: PL-12x120, holes: [{x: 0 mm, y: 40 mm}, {x: 30 mm, y: 81 mm}]}, expect: {hole_spacing: pass}}
      - {given: {section: PL-12x120, holes: [{x: 0 mm, y: 40 mm}, {x: 30 mm, y: 79 mm}]}, expect: {hole_spacing: fail}}
      - {given: {t_ply: 10 mm, end_distance: 33 mm, edge_distance: 33 mm}, expect: {end: fail, edge: fail}}
      - {given: {t_ply: 10 mm, end_distance: 34 mm, edge_distance: 34 mm}, expect: {end: pass, edge: pass}}
      - {given: {t_ply: 10 mm, end_distance: 120 mm, edge_distance: 120 mm}, expect: {end: pass, edge: pass}}
      - {given: {t_ply: 10 mm, end_distance: 121 mm, edge_distance: 121 mm}, expect: {end: fail, edge: fail}}
      - {given: {t_ply: 16 mm, end_distance: 150 mm, edge_distance: 150 mm}, expect: {end: pass, edge: pass}}
      - {given: {t_ply: 16 mm, end_distance: 151 mm, edge_distance: 151 mm}, expect: {end: fail, edge: fail}}
      - given: {section: PL-12x120, holes: [{x: 0 mm, y: 40 mm}]}
        expect: {hole_spacing: not-applicable, bolt_pitch: not-applicable, bolt_gauge: not-applicable}
      - {given: {lines: 2}, expect: {bolt_gauge: not-checked}}
      - {given: {gauge: 49 mm}, expect: {bolt_gauge: fail}}
      - {given: {flange_holes: 2}, expect: {lines: incomplete}}
      - {given: {t_ply: 10 mm}, expect: {greatest_edge: 120 mm}}
  - source: read from the table
    given: {section: PL-12x120, bolt: M20}
    cases:
      - {given: {holes: [{x: 0 mm, y: 34 mm}, {x: 0 mm, y: 86 mm}]}, expect: {hole_edge: pass}}
      - {given: {holes: [{x: 0 mm, y: 33 mm}, {x: 0 mm, y: 86 mm}]}, expect: {hole_edge: fail}}
      - {given: {holes: [{x: 0 mm, y: 34 mm}, {x: 0 mm, y: 87 mm}]}, expect: {hole_edge: fail}}
      - {expect: {hole_edge: not-applicable}}
