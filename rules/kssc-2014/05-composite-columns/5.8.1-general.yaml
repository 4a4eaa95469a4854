# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: composite_general
clause: "5.8.1"
covers: ["5.8", "5.8.2"]
title: {ko: 합성부재 일반사항, en: Composite members in general}
requirements:
  stages:
    name: {ko: 하중 단계마다 그때의 유효단면으로 검토한다, en: Each stage of loading is checked on the section that acts then}
    kind: manual
  concrete_code:
    name:
      ko: 콘크리트와 철근의 설계와 상세는 합성기둥 및 내진 특별규정을 뺀 콘크리트구조기준에 맞는다
      en: Concrete and bars meet the concrete code, less its rules for composite columns and earthquakes
    kind: manual
    clause: "5.8.1.1"
