# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: girder_splice
reading:
  ko: >-
    KDS 14 31:2024에는 거더이음 규정이 없다. 강교설계기준으로 옮겼다고 하나 KDS 24 14 31:2018에는 없고 그 뒤의 판은 확인하지 못하였다.
    설계력과 이음 상세는 2014년판 9.2.1을, 볼트와 판과 거더의 강도는 2024년판을 따랐다.
  en: >-
    KDS 14 31:2024 has no rules for girder splices. It says that they moved to the standard for steel bridges, but
    KDS 24 14 31:2018 lacks them and no later edition was available. The design forces and details are those of 9.2.1
    of 2014; the strengths of bolts, plates and girder are those of 2024.
reword: {(10장): (KDS 14 31 20), (chapter 10): (KDS 14 31 20)}
job: {grade: SM355}
requirements:
  current_rules:
    name:
      ko: 이 검토는 2014년판의 거더이음 규정에 따른 것이므로 현행 KDS 24 14 31로 확인한다
      en: This check follows the splice rules of 2014; confirm it against the current KDS 24 14 31
    kind: manual
