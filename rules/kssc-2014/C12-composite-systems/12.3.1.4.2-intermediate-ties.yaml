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
