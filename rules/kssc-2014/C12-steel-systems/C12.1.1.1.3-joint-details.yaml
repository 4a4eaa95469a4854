# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: frame_joint_details
clause: "C12.1.1.1.3"
covers: ["C12.1.2.1.3", "C12.1.3.1.3"]
title: {ko: 모멘트골조 접합부의 공통 사항, en: What the joints of all moment frames share}
includes:
  - frame_joint
  - seismic_scope
  - seismic_connections
  - seismic_welds
  - {use: stiffener_clips, when: frame_joint.continuity_plates}
requirements:
  other_checks:
    name:
      ko: 기둥의 강도(12.2.1.3), 기둥이음, 주각부와 볼트(12.2.2.2)는 따로 검토한다
      en: The column's strength (12.2.1.3), its splices and base, and the bolts (12.2.2.2) are checked apart
    kind: manual
examples:
  - source: read from the text
    cases:
      - {expect: {other_checks: manual}}
