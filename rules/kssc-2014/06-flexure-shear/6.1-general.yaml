# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: flexure_general
clause: "6.1"
title: {ko: 휨부재 일반사항, en: Flexural members in general}
requirements:
  no_twist:
    name:
      ko: 하중이 전단중심을 지나거나 비틀림이 구속되어 있다
      en: The load passes through the shear centre, or the member is held against twist
    kind: manual
    when: shape in ["C", "L", "other"]
