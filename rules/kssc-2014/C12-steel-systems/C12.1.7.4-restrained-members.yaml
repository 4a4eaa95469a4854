# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: restrained_frame_members
clause: C12.1.7.4
covers: [C12.1.7.4.1, C12.1.7.4.2]
title: {ko: 좌굴방지 가새골조의 보와 기둥, en: Beams and columns of a buckling-restrained braced frame}
apply:
  plates: {clause: seismic_compactness, with: {use: beam, P_u: member.P_uc}} # a column has the same limits
includes: [plates]
requirements:
  combination:
    name:
      ko: 부재력은 조정가새 강도에 의한 힘을 E로 하여 구하며, 시스템이 전달하는 최대하중을 넘을 필요는 없다
      en: The forces take, as E, those from the adjusted brace strengths, up to the most that the system can deliver
    kind: manual
    clause: C12.1.7.4.2
examples:
  - source: computed from the text
    given: {section: BH-500x200x12x20, grade: SN490B}
    cases:
      - {given: {member.P_uc: 100 kN}, expect: {seismic_compactness.lambda_ps_web: 75.7905}}
