# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: corrugated_completed
renumber: {8.4.2.5.3: 4.5.4.2.5.3, 8.4.2.5.3-1: 4.5-30}
mended: [H_e]
quantities:
  M_D:
    erratum:
      ko: 원문은 K_m1, K_m2, K_m3, R_B에 대해 2014년판의 절 번호를 인용한다. 4.5.4.2.5.2이다.
      en: For K_m1, K_m2, K_m3 and R_B the text cites a clause by its 2014 number; it is 4.5.4.2.5.2.
