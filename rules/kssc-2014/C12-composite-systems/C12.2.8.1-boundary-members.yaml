# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: wall_boundary
clause: "C12.2.8.1"
title: {ko: 합성 전단벽의 매입형 경계부재, en: Encased boundary members of composite walls}
quantities:
  special:
    name: {ko: 특수 전단벽의 상세가 필요한지 여부, en: The details of a special wall apply}
    type: flag
    value: composite_seismic.tier == "special"
  h_boundary:
    name: {ko: 벽 면내 방향의 경계부재 춤, en: Depth of the boundary member in the plane of the wall}
    printed: h
    unit: mm
    default: max(encased_section.b, encased_section.h)
  hoop_extension:
    name: {ko: 구속철근을 벽 안으로 연장한 길이, en: Length that the confining bars run into the wall}
    unit: mm
    min: 0
includes: [seismic_encased_column]
requirements:
  transformed_section:
    name: {ko: 해석에는 탄성 콘크리트 환산단면을 쓴다, en: The analysis uses an elastic transformed concrete section}
    kind: manual
    clause: C12.2.8.1(2)
  extension:
    name: {ko: 구속철근의 벽 안 연장 길이, en: Confining bars continued into the wall}
    kind: detailing
    clause: C12.2.9.1(2)
    when: special
    require: hoop_extension >= 2*h_boundary
examples:
  - source: computed from the text
    given: {encased_section.b: 500 mm, encased_section.h: 600 mm, composite_seismic.system: special-wall}
    cases:
      - {given: {hoop_extension: 1200 mm}, expect: {extension: pass}}
      - {given: {hoop_extension: 1180 mm}, expect: {extension: fail}}
      - {given: {hoop_extension: 1000 mm, h_boundary: 500 mm}, expect: {extension: pass}}
      - {given: {composite_seismic.system: ordinary-wall}, expect: {extension: not-applicable}}
