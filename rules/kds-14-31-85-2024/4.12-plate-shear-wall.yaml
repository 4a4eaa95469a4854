# yaml-language-server: $schema=../../grammar/clause.schema.json
carries: composite_plate_shear_wall
renumber: {C12.2.10: "4.12", 12.3.12: 4.12.1, C12.2.10.2: 4.12.3}
job: {grade: SN275}
erratum:
  ko: 4.12.3(2)가 경계부재에 대해 가리키는 4.11.1은 4.11.2이다.
  en: For boundary members 4.12.3(2) cites 4.11.1; it means 4.11.2.
