# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: intermediate_ties
clause: "12.3.1.4.2"
title: {ko: 매입형 합성기둥의 중간 내진시스템 요구사항, en: Encased columns in intermediate systems}
quantities:
  tie_spacing: encased_section.tie_spacing
  hoop_spacing: ordinary_ties.hoop_spacing
  clear_height: column_splice.clear_height
  hoop_length:
    name: {ko: 접합면에서 hoop_spacing으로 배근한 길이, en: Length from the joint face that has ties at hoop_spacing}
    unit: mm
  s_end:
    name: {ko: 단부 띠철근의 최대 간격, en: Greatest spacing of ties at the ends}
    clause: 12.3.1.4.2(1)
    unit: mm
    value: min(encased_section.b_min/2, 8*encased_section.d_bar, 24*encased_section.d_tie, 300*mm)
  l_end:
    name: {ko: 단부 구간의 최소 길이, en: Least length of the end zones}
    clause: 12.3.1.4.2(1)
    unit: mm
    value: max(clear_height/6, encased_section.b, encased_section.h, 450*mm)
requirements:
  end_spacing:
    name: {ko: 단부의 띠철근 간격, en: Spacing of ties at the ends}
    kind: detailing
    clause: 12.3.1.4.2(1)
    require: hoop_spacing <= s_end
  end_length:
    name: {ko: 단부 구간의 길이, en: Length of the end zones}
    kind: detailing
    clause: 12.3.1.4.2(1)
    when: hoop_spacing < tie_spacing
    require: hoop_length >= l_end
  middle_spacing:
    name: {ko: 나머지 구간의 띠철근 간격, en: Spacing of ties between the end zones}
    kind: detailing
    clause: 12.3.1.4.2(2)
    require: tie_spacing <= 2*s_end
  no_mesh:
    name: {ko: 용접철망을 횡방향철근으로 쓰지 않는다, en: Welded mesh does not serve as ties}
    kind: manual
    clause: 12.3.1.4.2(3)
examples:
  - source: computed from the text
    given: {encased_section.b: 600 mm, encased_section.h: 600 mm, encased_section.bar: D25, encased_section.tie: D13,
            clear_height: 3.4 m}
    cases:
      - given: {hoop_spacing: 200 mm, tie_spacing: 400 mm, hoop_length: 600 mm}
        expect: {s_end: 203.2 mm, l_end: 600 mm, end_spacing: pass, end_length: pass, middle_spacing: pass}
      - given: {hoop_spacing: 205 mm, tie_spacing: 410 mm, hoop_length: 590 mm}
        expect: {end_spacing: fail, end_length: fail, middle_spacing: fail}
      - {given: {tie_spacing: 200 mm}, expect: {end_spacing: pass, end_length: not-applicable}}
      - given: {encased_section.b: 400 mm, encased_section.h: 420 mm, clear_height: 2.4 m}
        expect: {s_end: 200 mm, l_end: 450 mm}
      - given: {encased_section.bar: D32, encased_section.tie: D10, clear_height: 4.2 m}
        expect: {s_end: 228.72 mm, l_end: 700 mm}
      - given: {encased_section.b: 700 mm, encased_section.h: 800 mm, encased_section.bar: D41}
        expect: {s_end: 300 mm, l_end: 800 mm}
