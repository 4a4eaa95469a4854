# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: transverse_connection_plate
clause: "10.1.3.1"
title: {ko: 수직연결판, en: Transverse connection plates}
quantities:
  alignment: {name: {ko: 교량의 평면선형, en: Alignment of the bridge}, choices: [straight, curved]}
  H_connection:
    name: {ko: 수직연결판 접합부의 횡하중, en: Lateral force on the attachment of the plate}
    unit: N
    demand: true
    cases:
      - {when: alignment == "straight", default: 90000}
      - {when: alignment == "curved", value: ask}
  phi_R_connection:
    name: {ko: 수직연결판 접합부의 설계강도, en: Design strength of the attachment of the plate}
    help: {ko: 제9장에 따른 용접 또는 볼트의 강도이다., en: 'That of its welds or bolts, by chapter 9.'}
    unit: N
  is_checked:
    name: {ko: 접합부의 강도를 검토하는지 여부, en: The attachment is checked}
    type: flag
    value: given(phi_R_connection) or given(H_connection)
requirements:
  both_flanges:
    name:
      ko: 다이아프램, 브레이싱, 가로보는 양쪽 플랜지에 용접 또는 볼트로 접합한 연결판에 붙인다
      en: Diaphragms, bracing and floor beams attach to plates that are welded or bolted to both flanges
    kind: manual
  attachment:
    name: {ko: 수직연결판의 접합부, en: Attachment of the connection plate}
    when: is_checked
    require: H_connection <= phi_R_connection
  attachment_unchecked:
    name:
      ko: 수직연결판의 접합부(직선교 90 kN)는 검토하지 않았다. phi_R_connection을 입력한다
      en: The attachment of a connection plate (90 kN if straight) is not checked; give phi_R_connection
    kind: manual
    when: not is_checked
examples:
  - source: computed from the text
    tolerance: 0.0001
    cases:
      - given: {alignment: straight, phi_R_connection: 100 kN}
        expect: {H_connection: 90 kN, attachment: 0.9, attachment_unchecked: not-applicable}
      - {given: {alignment: straight, phi_R_connection: 88 kN}, expect: {attachment: fail}}
      - {given: {alignment: curved, phi_R_connection: 100 kN}, expect: {attachment: incomplete}}
      - {given: {alignment: curved, H_connection: 120 kN, phi_R_connection: 150 kN}, expect: {attachment: 0.8}}
      - {expect: {attachment: not-applicable, attachment_unchecked: manual}}
