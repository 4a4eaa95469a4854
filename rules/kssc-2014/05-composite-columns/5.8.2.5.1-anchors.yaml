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
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {stud_diameter: 19 mm, F_u_stud: 400 MPa}
    cases:
      - given: {embedded_stud_shear.breakout: false, stud_height: 95 mm}
        expect: {loading: shear, h_d_min: 5, length: pass, head: not-applicable, A_sa: 283.529 mm^2, Q_cv: 73.7175 kN}
      - {given: {stud_height: 94 mm}, expect: {length: fail}}
      - {given: {F_u_stud: 390 MPa}, expect: {stud_material.least_tensile: fail}}
      - {given: {aggregate: lightweight, Q_rv: 10 kN}, expect: {h_d_min: 7}}
      - {given: {Q_rt: 10 kN, head_diameter: 30.5 mm}, expect: {loading: tension, h_d_min: 8, head: pass}}
      - {given: {Q_rt: 10 kN, Q_rv: 10 kN, head_diameter: 30 mm}, expect: {loading: combined, h_d_min: 8, head: fail}}
      - {given: {aggregate: lightweight, Q_rt: 10 kN}, expect: {h_d_min: 10}}
      - {given: {aggregate: lightweight, Q_rt: 10 kN, Q_rv: 10 kN}, expect: {h_d_min: out-of-scope}}
  - source: computed from the text
    tolerance: 0.0001
    given: {anchor: channel, embedded_channel.t_f_anchor: 7.5 mm, embedded_channel.t_w_anchor: 5 mm,
            embedded_channel.L_a: 150 mm, f_ck: 27 MPa, E_c: 26700 MPa}
    cases:
      - {expect: {Q_cv: 286.557 kN, length: not-applicable, head: not-applicable, embedded_channel.weld: manual}}
