# yaml-language-server: $schema=../../grammar/clause.schema.json
carries: improved_ponding
renumber: {11.2: 4.2.2, 11.2(1): 4.2.2(1), 11.2(2): 4.2.2(2), 11.2-1: 4.2-3, 11.2-2: "-"}
reword: {그림 11.2-1: 그림 4.2-1, 그림 11.2-2: 그림 4.2-2, Figure 11.2-1: Figure 4.2-1, Figure 11.2-2: Figure 4.2-2}
quantities:
  U_s:
    erratum: {ko: 원문은 이 식에도 U_p의 식과 같은 번호를 붙였다., en: The text gives this equation the same number as that of U_p.}
