# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: ordinary_ties
clause: "12.3.1.4.1"
title: {ko: 매입형 합성기둥의 보통 내진시스템 요구사항, en: Encased columns in every seismic system}
apply:
  smallest: {clause: deformed_bar, name: {ko: D10, en: D10}, with: {bar: D10}}
  largest: {clause: deformed_bar, name: {ko: D16, en: D16}, with: {bar: D16}}
quantities:
  b: encased_section.b
  h: encased_section.h
  tie_spacing: encased_section.tie_spacing
  hoop_spacing:
    name: {ko: 기둥 상하 단부의 띠철근 간격, en: Spacing of the ties at the ends of the column}
    unit: mm
    default: tie_spacing
    typical: [75, 300]
  first_tie:
    name:
      ko: 기초나 보 또는 슬래브의 면에서 첫 띠철근까지의 거리
      en: 'First tie from the face of a footing, beam or slab'
    unit: mm
    min: 0
  d_tie_min:
    name: {ko: 띠철근의 최소 지름, en: Least diameter of the ties}
    clause: 12.3.1.4.1(3)
    unit: mm
    value: max(b, h)/50
    at_least: smallest.d_bar
    at_most: largest.d_bar
  bar_spacing:
    name: {ko: 길이방향 철근의 간격, en: Spacing of the longitudinal bars}
    help:
      ko: 그 사이에 고정용 철근이 있으면 실제 간격을 입력한다.
      en: Give the true spacing where restraining bars stand between them.
    unit: mm
    default: (max(b, h) - 2*encased_section.bar_inset)/(encased_section.bars_per_face - 1)
  b_w:
    name: {ko: 웨브 방향 전단에서 띠철근 강도에 쓰는 폭, en: Width for the strength of the ties in shear along the web}
    clause: 12.3.1.4.1(1)
    unit: mm
    value: b - b_f
requirements:
  closer_at_ends:
    name: {ko: 단부의 띠철근 간격은 나머지 구간보다 클 수 없다, en: hoop_spacing cannot exceed tie_spacing}
    kind: input
    require: hoop_spacing <= tie_spacing
  tie_shear:
    name:
      ko: 띠철근의 전단강도는 콘크리트 폭에서 강재 폭을 뺀 b_w로 구한다
      en: The shear strength of the ties is found with b_w, the width of the concrete less that of the steel
    kind: manual
    clause: 12.3.1.4.1(1)
  connectors:
    name:
      ko: 강재와 콘크리트가 하중을 나누면 전단연결재를 둔다
      en: Shear connectors are provided where steel and concrete share load
    kind: manual
    clause: 12.3.1.4.1(2)
  first_tie_position:
    name: {ko: 첫 띠철근의 위치, en: Position of the first tie}
    kind: detailing
    clause: 12.3.1.4.1(3)
    require: first_tie <= hoop_spacing/2
  tie_size:
    name: {ko: 띠철근의 지름, en: Diameter of the ties}
    kind: detailing
    clause: 12.3.1.4.1(3)
    require: encased_section.d_tie >= d_tie_min
  longitudinal_spacing:
    name: {ko: 길이방향 철근의 간격, en: Spacing of the longitudinal bars}
    kind: detailing
    clause: 12.3.1.4.1(4)
    require: bar_spacing <= encased_section.b_min/2
  bar_details:
    name:
      ko: 모든 모서리에 하중저항 철근을 두고, 상세와 이음은 콘크리트구조기준에 따른다
      en: Every corner has a load-carrying bar, detailed and spliced by the concrete code
    kind: manual
    clause: 12.3.1.4.1(4)
  transitions:
    name:
      ko: 이음과 지압 상세는 콘크리트구조기준에 따르고, 단면이 바뀌는 곳과 주각에서 강성과 강도의 급변을 고려한다
      en: Splices and bearings meet the concrete code, and allow for abrupt change at transitions and bases
    kind: manual
    clause: 12.3.1.4.1(5)
examples:
  - source: computed from the text
    given: {section: H-300x300x10x15, encased_section.tie: D13, encased_section.bars_per_face: 4,
            encased_section.bar_inset: 65 mm, tie_spacing: 300 mm}
    cases:
      - given: {b: 600 mm, h: 600 mm, first_tie: 150 mm}
        expect: {d_tie_min: 12 mm, b_w: 300 mm, bar_spacing: 156.667 mm, tie_size: pass, first_tie_position: pass,
                 longitudinal_spacing: pass, closer_at_ends: pass}
      - given: {b: 500 mm, h: 650 mm, first_tie: 153 mm}
        expect: {d_tie_min: 13 mm, b_w: 200 mm, bar_spacing: 173.333 mm, tie_size: fail, first_tie_position: fail}
      - {given: {b: 450 mm, h: 450 mm, bar_spacing: 225 mm}, expect: {d_tie_min: 9.53 mm, longitudinal_spacing: pass}}
      - {given: {b: 900 mm, h: 600 mm, bar_spacing: 305 mm}, expect: {d_tie_min: 15.9 mm, longitudinal_spacing: fail}}
      - {given: {hoop_spacing: 305 mm}, expect: {closer_at_ends: refuse}}
