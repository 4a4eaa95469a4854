# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: load_introduction
clause: "5.8.2.4.4"
title: {ko: 하중도입부, en: Load introduction length}
quantities:
  b_min:
    name: {ko: 합성단면의 최소폭, en: Least size of the section}
    unit: mm
    cases:
      - {when: is_H, value: encased_section.b_min}
      - {value: filled_section.b_min}
  L_in_max: {name: {ko: 하중도입부 길이의 상한, en: Greatest load introduction length}, unit: mm, value: 'min(2*b_min, L/3)'}
  L_in: {name: {ko: 하중도입부의 길이, en: Load introduction length}, unit: mm, default: L_in_max}
  anchor_faces: {name: {ko: 전단연결재를 둔 강재 면의 수, en: Number of faces of the steel that have anchors}, type: count}
requirements:
  length:
    name: {ko: 하중도입부의 길이, en: Load introduction length}
    kind: detailing
    require: L_in <= L_in_max
  within:
    name: {ko: 강도에 넣은 전단연결재는 하중도입부 안에 있다, en: The anchors counted lie within the load introduction length}
    kind: manual
    when: transfer_mechanisms.mechanism == "anchors"
  symmetric:
    name: {ko: 전단연결재는 강재의 2면 이상에 대칭으로 둔다, en: The anchors stand symmetrically on at least two faces of the steel}
    kind: manual
    when: is_H and transfer_mechanisms.mechanism == "anchors"
  two_faces:
    name: {ko: 전단연결재를 둔 면의 수, en: Faces with anchors}
    kind: detailing
    when: given(anchor_faces) and is_H and transfer_mechanisms.mechanism == "anchors"
    require: anchor_faces >= 2
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {section: B-500x300x12, L: 4000 mm}
    cases:
      - given: {transfer_mechanisms.mechanism: anchors}
        expect: {L_in: 600 mm, within: manual, symmetric: not-applicable}
      - given: {L: 1500 mm, L_in: 500 mm, transfer_mechanisms.mechanism: bond}
        expect: {L_in_max: 500 mm, length: pass, within: not-applicable}
      - {given: {L_in: 610 mm}, expect: {length: fail}}
      - given: {section: H-300x300x10x15, encased_section.b: 600 mm, encased_section.h: 700 mm,
                transfer_mechanisms.mechanism: anchors}
        expect: {L_in: 1200 mm, symmetric: manual}
  - source: read from the text
    given: {section: H-300x300x10x15, transfer_mechanisms.mechanism: anchors}
    cases:
      - {given: {anchor_faces: 2}, expect: {two_faces: pass}}
      - {given: {anchor_faces: 1}, expect: {two_faces: fail}}
      - {given: {anchor_faces: 1, section: B-500x300x12}, expect: {two_faces: not-applicable}}
      - {expect: {two_faces: not-applicable}}
