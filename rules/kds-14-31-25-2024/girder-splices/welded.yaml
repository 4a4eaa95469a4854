# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: girder_welded_splice
renumber: {9.2.2: "-", 9.1.6(1): 4.1.6(1)}
reading:
  ko: >-
    KDS 14 31:2024에는 4.1.6 외에 거더의 용접이음 규정이 없다. 강교설계기준으로 옮겼다고 하나 KDS 24 14 31:2018에는 그림만 있다.
    이음 상세는 2014년판 9.2.2를, 용접의 강도는 2024년판을 따랐다.
  en: >-
    Beyond 4.1.6, KDS 14 31:2024 has no rules for welded girder splices. It says that they moved to the standard for
    steel bridges, but KDS 24 14 31:2018 has only the figure. The details are those of 9.2.2 of 2014; the strength of
    the weld is that of 2024.
reword: {그림 9.2.2-1: "KDS 24 14 31:2018 그림 4.9-1", Figure 9.2.2-1: "KDS 24 14 31:2018 Figure 4.9-1"}
job: {grade: SM355}
includes: [girder_splice.current_rules]
