# yaml-language-server: $schema=../../grammar/clause.schema.json
carries: composite_special_shear_wall
renumber: {C12.2.9: "4.11", 12.3.11: 4.11.1, C12.2.9.1(1): 4.11.2(1), C12.2.9.1(2): 4.11.2(2)}
job: {grade: SHN355}
mended: [concrete_wall]
erratum:
  ko: 4.11.2~4.11.4가 가리키는 4.10.1, 4.10.2, 4.11.2는 하나씩 앞선 번호로, 4.10.2, 4.10.3, 4.11.3이다.
  en: In 4.11.2 to 4.11.4 the references to 4.10.1, 4.10.2 and 4.11.2 are one short; they mean 4.10.2, 4.10.3, 4.11.3.
