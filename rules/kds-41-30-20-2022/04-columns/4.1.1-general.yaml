# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: composite_general
clause: "4.1.1"
covers: ["4.1", "4.1.2"]
requirements:
  imperfections:
    name:
      ko: 잔류응력, 잔류변형과 시공오차가 강도에 미치는 영향을 고려한다
      en: Residual stress, residual deformation and errors of construction are allowed for
    kind: manual
  concrete_code:
    name:
      ko: 콘크리트와 철근은 KDS 41 20 00에 맞는다(그 4.8, KDS 14 20 50의 4.5.2, KDS 14 20 66의 4.3은 제외)
      en: Concrete and bars meet KDS 41 20 00, less its 4.8, KDS 14 20 50 (4.5.2) and KDS 14 20 66 (4.3)
    kind: manual
    clause: "4.1.1.1"
