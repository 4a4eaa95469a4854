# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: composite_special_braced_frame
renumber:
  C12.2.5: 4.2.12
  C12.2.5.1: 4.2.12.2
  C12.2.5.2: 4.2.12.3
  C12.2.5.3: 4.2.12.4
  C12.2.5.4: 4.2.12.5
  12.3.7: 4.2.12.1
mended: [beams]
requirements:
  concentric:
    name: {ko: 부재의 중심선이 만나며 작은 편심은 설계에 고려한다, en: 'The centre lines meet, and any small eccentricity is designed for'}
    kind: manual
    clause: "4.2.12.1"
