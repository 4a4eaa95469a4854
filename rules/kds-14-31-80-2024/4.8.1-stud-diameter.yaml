# yaml-language-server: $schema=../../grammar/clause.schema.json
id: stud_on_flange
clause: 4.8.1
title: {ko: 플랜지 두께에 대한 스터드의 지름, en: Diameter of a stud for the flange under it}
quantities:
  over_web:
    name: {ko: 스터드를 웨브 바로 위에 용접하는지 여부, en: The studs are welded directly over the web}
    type: flag
    default: false
  t_base:
    name: {ko: 스터드를 용접하는 플랜지의 두께, en: Thickness of the flange under the stud}
    unit: mm
    cases:
      - {when: given(section) or given(shape), value: t_f_top}
      - {value: ask}
requirements:
  diameter:
    name: {ko: 플랜지 두께에 대한 스터드의 지름, en: Diameter of the stud for the flange}
    kind: detailing
    when: not over_web
    require: t_base >= stud_diameter/2.5
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {stud_diameter: 20 mm}
    cases:
      - {given: {section: H-100x100x6x8}, expect: {t_base: 8 mm, diameter: pass}}
      - {given: {shape: BH, t_f: 7.8 mm}, expect: {diameter: fail}}
      - {given: {t_base: 7.8 mm, over_web: true}, expect: {diameter: not-applicable}}
      - {expect: {t_base: incomplete, diameter: not-checked}}
