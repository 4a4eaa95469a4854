# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: section_thickness
clause: "4.3.3"
title: {ko: 단면을 이루는 판의 최소두께, en: Least thickness of the plates of a section}
applies: shape != "RB"
apply:
  web: {clause: least_thickness, name: {ko: 복부판, en: web}, with: {t_part: t_w, part: web_part}}
  flange:
    clause: least_thickness
    name: {ko: 플랜지, en: flange}
    with: {t_part: 'min(t_f_top, t_f_bot)', part: '"structural"'}
  tee_flange:
    clause: least_thickness
    name: {ko: T형강 플랜지, en: tee flange}
    with: {t_part: t_f, part: '"structural"'}
  wall: {clause: least_thickness, with: {t_part: t, part: '"structural"'}}
quantities:
  web_part:
    name: {ko: 복부판의 구분, en: Kind of web}
    choices: [structural, rolled-web, closed-rib, filler, railing]
    cases:
      - {when: 'shape in ["H", "C"]', value: rolled-web}
      - {value: structural}
includes:
  - {use: web.thickness, when: 'shape in ["H", "BH", "C", "T"]'}
  - {use: flange.thickness, when: 'shape in ["H", "BH", "C"]'}
  - {use: tee_flange.thickness, when: shape == "T"}
  - {use: wall.thickness, when: 'shape not in ["H", "BH", "C", "T"]'}
  - least_thickness.corrosion
examples:
  - source: read from the text
    cases:
      - given: {section: H-350x175x7x11}
        expect: {"least_thickness.thickness[web]": pass, "least_thickness.thickness[flange]": pass}
      - given: {section: BH-350x175x7x7}
        expect: {"least_thickness.thickness[web]": fail, "least_thickness.thickness[flange]": fail}
      - {given: {section: L-75x75x6}, expect: {least_thickness.thickness: fail}}
      - {given: {section: RB-60}, expect: {applies: false}}
      - {given: {shape: T, t_w: 8 mm, t_f: 7.5 mm}, expect: {"least_thickness.thickness[tee_flange]": fail}}
      - {given: {shape: BH, t_f_top: 7.5 mm, t_f_bot: 12 mm}, expect: {"least_thickness.thickness[flange]": fail}}
