# yaml-language-server: $schema=../../grammar/clause.schema.json
carries: composite_general
renumber: {5.8.1: "1.2", 5.8: "-", 5.8.2: "4.4", 5.8.1.1: "3.2"}
requirements:
  imperfections:
    name:
      ko: 잔류응력, 잔류변형과 시공오차가 강도에 미치는 영향을 고려한다
      en: Residual stress, residual deformation and errors of construction are allowed for
    kind: manual
  concrete_code:
    name:
      ko: 콘크리트와 철근은 합성기둥 및 내진 특별규정을 뺀 KDS 14 20 00에, 횡방향 철근은 KDS 14 20 50에도 맞는다
      en: Concrete and bars meet KDS 14 20 00, less its rules for composite columns and earthquakes; ties, KDS 14 20 50
    erratum:
      ko: 횡방향 철근과 최소철근비의 제한은 원문이 가리키는 4.2가 아니라 4.4.1.1에 있다.
      en: For ties and the least ratio of bars the text points to 4.2; they are in 4.4.1.1.
