# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: flange_local_bending
renumber: {9.1.10.1: 4.1.10.1, 9.1.10.1-1: 4.1-27}
quantities:
  R_n:
    erratum: {ko: (2)가 인용한 식 4.1-25는 식 4.1-27이다., en: Paragraph (2) cites equation 4.1-25 for 4.1-27.}
