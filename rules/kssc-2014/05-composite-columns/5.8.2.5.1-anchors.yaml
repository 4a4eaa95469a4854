# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: embedded_anchors
clause: "5.8.2.5.1"
title: {ko: 합성부재 안의 강재 전단연결재, en: Steel anchors in composite members}
quantities:
  anchor: {name: {ko: 전단연결재의 종류, en: Kind of anchor}, choices: [stud, channel], default: stud}
  Q_rv: {name: {ko: 전단연결재 1개의 소요전단강도, en: Shear on one anchor}, unit: N, min: 0, demand: true, default: 0}
  Q_rt: {name: {ko: 전단연결재 1개의 소요인장강도, en: Tension on one anchor}, unit: N, min: 0, demand: true, default: 0}
  stud_height: {name: {ko: 스터드의 길이, en: Length of the stud}, unit: mm, typical: [75, 250]}
  head_diameter: {name: {ko: 스터드 머리의 지름, en: Diameter of the head of the stud}, unit: mm}
  A_sa: {name: {ko: 스터드의 단면적, en: Area of the shank}, unit: mm^2, value: pi*stud_diameter**2/4}
  loading:
    name: {ko: 전단연결재의 하중조건, en: Loading of the anchor}
    choices: [shear, tension, combined]
    cases:
      - {when: Q_rt == 0, value: '"shear"'}
      - {when: Q_rt > 0 and Q_rv == 0, value: '"tension"'}
      - {when: Q_rt > 0 and Q_rv > 0, value: '"combined"'}
  h_d_min: {name: {ko: 스터드의 최소 길이/직경비, en: Least length of a stud in diameters}, uncovered: true}
  concrete_by:
    name: {ko: 콘크리트 파괴에 대한 설계 방법, en: How failure of the concrete is designed for}
    help:
      ko: anchor-bars는 파괴면 양쪽에 정착한 철근, concrete-code는 콘크리트구조기준의 앵커 강도를 쓴다.
      en: Use anchor-bars for bars developed on both sides of the breakout surface, or else concrete-code.
    choices: [anchor-bars, concrete-code]
  Q_cv:
    name: {ko: 전단연결재 1개의 설계전단강도, en: Design shear strength of one anchor}
    unit: N
    cases:
      - {when: anchor == "stud", value: embedded_stud_shear.Q_cv}
      - {when: anchor == "channel", value: embedded_channel.Q_cv}
tables:
  - table: 5.8.2.5.1-1
    by: [loading, aggregate]
    gives: [h_d_min]
    rows:
      - [shear, normal, 5]
      - [shear, lightweight, 7]
      - [[tension, combined], normal, 8]
      - [tension, lightweight, 10]
      - [combined, lightweight, "-"]
includes:
  - {use: stud_material, when: anchor == "stud"}
  - {use: embedded_channel, when: anchor == "channel"}
  - embedded_anchor_details
requirements:
  length:
    name: {ko: 스터드의 길이, en: Length of the stud}
    kind: detailing
    when: anchor == "stud"
    require: stud_height >= h_d_min*stud_diameter
  head:
    name: {ko: 인장을 받는 스터드 머리의 지름, en: Head of a stud in tension}
    kind: detailing
    when: anchor == "stud" and Q_rt > 0
    require: head_diameter >= 1.6*stud_diameter
