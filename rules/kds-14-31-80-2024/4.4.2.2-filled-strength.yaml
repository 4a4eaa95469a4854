# yaml-language-server: $schema=../../grammar/clause.schema.json
carries: filled_strength
renumber: {5.8.2.2.2: 4.4.2.2, 5.8.2.2.2-1: 4.4-9, 5.8.2.2.2-2: 4.4-10, 5.8.2.2.2-3: 4.4-11, 5.8.2.2.2-4: 4.4-12,
           5.8.2.2.2-5: 4.4-13, 5.8.2.2.2-6: 4.4-14, 5.8.2.2.2-7: 4.4-15, 5.8.2.2.2-8: 4.4-16, 5.8.2.2.2-9: 4.4-17}
quantities:
  lambda_p:
    name: {ko: 조밀단면의 한계 폭두께비, en: Limit for a compact wall}
    value: filled_class.lambda_p
    erratum:
      ko: 식 4.4-11의 한계값으로 원문은 휨의 표 4.3-2를 가리키나, 4.4.2.1(2)대로 압축의 표 4.3-1을 쓴다.
      en: For eq. 4.4-11 the text points to Table 4.3-2, which is for flexure; by 4.4.2.1(2) it is Table 4.3-1.
examples:
  - source: computed from the text, with the limits of Table 4.3-1
    tolerance: 0.0001
    cases:
      - {given: {section: P-600x14, F_y: 325 MPa}, expect: {lambda_p: 96.9231}}
