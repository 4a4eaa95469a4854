# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: composite_general
renumber: {"1.2": 4.1.1, "4.4": "-", "3.2": 4.1.1.1}
mended: [concrete_code]
covers: ["4.1", 4.1.2]
requirements:
  concrete_code:
    name:
      ko: 콘크리트와 철근은 KDS 41 20 00에 맞는다(그 4.8, KDS 14 20 50의 4.5.2, KDS 14 20 66의 4.3은 제외)
      en: Concrete and bars meet KDS 41 20 00, less its 4.8, KDS 14 20 50 (4.5.2) and KDS 14 20 66 (4.3)
