# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: lateral_connection_plate
clause: "10.1.3.2"
title: {ko: 수평연결판, en: Lateral connection plates}
quantities:
  stiffened_web: {name: {ko: 수평연결판이 붙는 웨브의 보강 여부, en: The web at the plate is stiffened}, type: flag, default: false}
  plate_to_flange: {name: {ko: 웨브의 수평연결판에서 플랜지까지의 거리, en: Plate on the web to the flange}, unit: mm, min: 0}
  brace_clearance:
    name: {ko: 브레이싱 끝에서 웨브와 수직보강재까지의 거리, en: End of the brace to the web and the stiffener}
    unit: mm
    min: 0
  b_flange:
    name: {ko: 거리의 기준이 되는 플랜지 폭, en: Flange width that sets the distance}
    unit: mm
    cases:
      - when: given(section) or given(b_f_top) or given(b_f_bot)
        value: max(b_f_top, b_f_bot)
        reading: {ko: 플랜지 폭이 다르면 넓은 쪽을 쓴다., en: 'Of unequal flanges, the wider is taken.'}
      - {value: b_f}
  least_distance:
    name: {ko: 플랜지까지의 최소거리, en: Least distance to the flange}
    unit: mm
    cases:
      - {when: stiffened_web, value: b_flange/2}
      - {value: b_flange/2, at_least: 150}
requirements:
  distance:
    name: {ko: 수평연결판과 플랜지의 거리, en: Distance of a lateral connection plate from the flange}
    kind: detailing
    require: plate_to_flange >= least_distance
  clearance:
    name: {ko: 수평 브레이싱 끝의 간격, en: Clearance at the end of a lateral brace}
    kind: detailing
    require: brace_clearance >= 100*mm
  at_stiffener:
    name:
      ko: 수평연결판은 보강재 중심에 맞춘다. 같은 면이면 양쪽 플랜지에 접합한 연속 보강재에 붙인다
      en: The plate is centred on the stiffener; on the same side it is attached to one that is joined to both flanges
    kind: manual
    when: stiffened_web
examples:
  - source: computed from the text
    tolerance: 0.0001
    cases:
      - given: {stiffened_web: true, b_f: 250 mm, plate_to_flange: 125 mm}
        expect: {least_distance: 125 mm, distance: pass}
      - {given: {b_f: 250 mm, plate_to_flange: 148 mm}, expect: {least_distance: 150 mm, distance: fail}}
      - {given: {stiffened_web: false, b_f: 400 mm}, expect: {least_distance: 200 mm}}
      - given: {b_f_top: 300 mm, b_f_bot: 500 mm, plate_to_flange: 200 mm}
        expect: {least_distance: 250 mm, distance: fail}
      - {given: {section: BH-900x400x12x25}, expect: {least_distance: 200 mm}}
      - {given: {brace_clearance: 100 mm}, expect: {clearance: pass}}
      - {given: {brace_clearance: 98 mm}, expect: {clearance: fail}}
