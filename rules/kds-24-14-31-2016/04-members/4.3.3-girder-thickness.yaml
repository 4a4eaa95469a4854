# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_thickness
clause: "4.3.3"
title: {ko: 거더를 이루는 판의 최소두께, en: Least thickness of the plates of a girder}
apply:
  web: {clause: least_thickness, name: {ko: 복부판, en: web}, with: {t_part: girder.t_w, part: web_part}}
  flange:
    clause: least_thickness
    name: {ko: 플랜지, en: flange}
    with: {t_part: 'min(girder.t_f_top, girder.t_f_bot)', part: '"structural"'}
quantities:
  web_part:
    name: {ko: 복부판의 구분, en: Kind of web}
    choices: [structural, rolled-web, closed-rib, filler, railing]
    cases:
      - {when: girder_appendix_buckling.rolled_girder, value: rolled-web}
      - {value: structural}
includes: [web.thickness, flange.thickness, least_thickness.corrosion]
requirements:
  other_plates:
    name: {ko: 보강재와 이음판도 최소두께 8 mm 이상이다, en: Stiffeners and splice plates are at least 8 mm thick too}
    kind: manual
examples:
  - source: read from the text
    cases:
      - given: {girder.t_w: 7.5 mm, girder.t_f_top: 8 mm, girder.t_f_bot: 20 mm}
        expect: {"least_thickness.thickness[web]": fail, "least_thickness.thickness[flange]": pass}
      - given: {girder.t_w: 8 mm, girder.t_f_top: 20 mm, girder.t_f_bot: 7.5 mm}
        expect: {"least_thickness.thickness[web]": pass, "least_thickness.thickness[flange]": fail}
      - given: {girder_appendix_buckling.rolled_girder: true, girder.t_w: 6.5 mm}
        expect: {web_part: rolled-web, "least_thickness.thickness[web]": fail}
      - given: {girder_appendix_buckling.rolled_girder: true, girder.t_w: 7 mm}
        expect: {"least_thickness.thickness[web]": pass}
