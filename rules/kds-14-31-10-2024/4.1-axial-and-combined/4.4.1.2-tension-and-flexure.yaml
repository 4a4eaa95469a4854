# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: tension_flexure
renumber: {7.1.2: 4.4.1.2}
quantities:
  P_r:
    erratum:
      ko: (1)은 1축대칭 단면만 드나, 제목과 (2)에 따라 2축대칭 단면도 포함한다.
      en: Paragraph (1) names singly symmetric sections alone; by the title and (2) it covers doubly symmetric ones too.
