# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: least_thickness
clause: "4.3.3"
title: {ko: 강재의 최소두께, en: Least thickness of steel}
quantities:
  part:
    name: {ko: 판의 용도, en: What the plate is}
    help:
      ko: rolled-web은 압연형강의 복부판, closed-rib은 강바닥판의 폐단면리브이다.
      en: A rolled-web is that of a rolled beam or channel, and a closed-rib that of an orthotropic deck.
    choices: [structural, rolled-web, closed-rib, filler, railing]
    default: structural
  t_part: {name: {ko: 판두께, en: Thickness of the plate}, unit: mm, typical: [6, 40]}
  t_min:
    name: {ko: 최소두께, en: Least thickness}
    unit: mm
    when: part not in ["filler", "railing"]
    cases:
      - {when: part == "structural", value: 8.0}
      - when: part in ["rolled-web", "closed-rib"]
        value: 7.0
        erratum: {ko: 원문의 D형강은 ㄷ형강이다., en: The D shape of the text is a channel.}
requirements:
  thickness:
    name: {ko: 강재의 최소두께, en: Least thickness of steel}
    kind: detailing
    when: part not in ["filler", "railing"]
    require: t_part >= t_min
  corrosion:
    name: {ko: 부식이 우려되면 방식하거나 두께를 더한다, en: Steel that may corrode is protected or made thicker}
    kind: manual
examples:
  - source: read from the text
    cases:
      - {given: {t_part: 8 mm}, expect: {t_min: 8 mm, thickness: pass}}
      - {given: {t_part: 7.9 mm}, expect: {thickness: fail}}
      - {given: {part: rolled-web, t_part: 7 mm}, expect: {t_min: 7 mm, thickness: pass}}
      - {given: {part: closed-rib, t_part: 6.9 mm}, expect: {thickness: fail}}
      - {given: {part: filler, t_part: 3 mm}, expect: {thickness: not-applicable}}
      - {given: {part: railing, t_part: 3 mm}, expect: {thickness: not-applicable}}
