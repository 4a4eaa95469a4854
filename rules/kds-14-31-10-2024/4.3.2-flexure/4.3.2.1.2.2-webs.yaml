# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: web_shear
renumber: {6.2.1.2.2: 4.3.2.1.2.2, 6.2.1.2.2-1: 4.3-85, 6.2.1.2.2-2: 4.3-86, 6.2.1.2.2-3: 4.3-87, 6.2.1.2.2-4: 4.3-88,
           6.2.1.2.2-5: 4.3-89, 6.2.1.2.2-6: 4.3-90, 6.2.1.2.2-7: 4.3-91, 6.2.1.2.2-8: 4.3-92}
mended: [k_v]
reword:
  "스템의 h는 전체 높이로 하고, ": ""
  The h of a stem is its full depth; the legs: The legs
quantities:
  stocky_rolled:
    erratum: {ko: (1)②가의 C_v1은 C_v이다., en: The C_v1 printed for a stocky rolled H is C_v.}
