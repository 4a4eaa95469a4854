# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: seismic_steel
renumber: {12.1.4.1: 3.1}
quantities:
  seismic_grade:
    value: >-
      steel in ["SN275", "SN355", "SN460", "SHN275", "SHN355", "SHN420", "SHN460", "SM275-TMC", "SM355-TMC",
      "SM420-TMC", "SM460-TMC"]
    reading:
      ko: 강관 SNT와 SNRT는 SN강에 넣지 않았다. 적합성을 입증하면(steel_proven) 쓸 수 있다.
      en: The tubes SNT and SNRT are not counted as SN steel. They may be used once shown to be fit (steel_proven).
requirements:
  listed:
    name: {ko: KDS 14 31 05 표 3.1-1의 강재를 쓴다, en: The steel is one of Table 3.1-1 of KDS 14 31 05}
examples:
  - source: read from the text
    cases:
      - {given: {grade: SN275B}, expect: {seismic: pass}}
      - {given: {grade: SN355B}, expect: {seismic: pass}}
      - {given: {grade: SN460B}, expect: {seismic: pass}}
      - {given: {grade: SHN275}, expect: {seismic: pass}}
      - {given: {grade: SHN355}, expect: {seismic: pass}}
      - {given: {grade: SHN420}, expect: {seismic: pass}}
      - {given: {grade: SHN460}, expect: {seismic: pass}}
      - {given: {grade: SM275-TMC}, expect: {seismic: pass}}
      - {given: {grade: SM355-TMC}, expect: {seismic: pass}}
      - {given: {grade: SM420-TMC}, expect: {seismic: pass}}
      - {given: {grade: SM460-TMC}, expect: {seismic: pass}}
      - {given: {grade: SM355}, expect: {seismic: fail}}
      - {given: {grade: SM355, steel_proven: true}, expect: {seismic: not-applicable, proof: manual, listed: pass}}
