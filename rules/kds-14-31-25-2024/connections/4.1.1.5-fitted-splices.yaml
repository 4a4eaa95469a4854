# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: fitted_splice
renumber: {9.1.1.5: 4.1.1.5}
mended: [M_splice]
reword: {(i): ①, (ii): ②}
quantities:
  metal_touch:
    name:
      ko: 절삭마감한 단부가 밀착되고 단면에 인장이 생길 수 없는지 여부
      en: The ends are machined to bear, and no tension can arise in the section
    type: flag
    default: false
  M_acting: {name: {ko: 이음점의 계수휨모멘트, en: Factored moment at the splice}, unit: N*mm, min: 0}
  P_contact:
    name: {ko: 접촉면이 직접 전달하는 압축력, en: Compression that the faces in contact may pass on}
    unit: N
    when: metal_touch
    value: P_uc/2
    reading:
      ko: 접촉면의 몫은 부재력에만 적용하고 조건 ①과 ②의 힘은 줄이지 않는다.
      en: The share of the faces applies to the member's forces; those of conditions ① and ② are not reduced.
  M_contact:
    name: {ko: 접촉면이 직접 전달하는 휨모멘트, en: Moment that the faces in contact may pass on}
    unit: N*mm
    min: 0
    when: metal_touch and given(M_acting)
    value: M_acting/2
requirements:
  remainder:
    name:
      ko: 이음판과 연결재는 압축력과 휨모멘트의 나머지 절반을 전달한다
      en: The splice passes on the other half of the compression and the moment
    kind: manual
    when: metal_touch
check:
  results: [P_contact, M_contact]
examples:
  - source: computed from the text
    given: {P_uc: 1200 kN, M_acting: 80 kN*m}
    cases:
      - {given: {metal_touch: true}, expect: {P_contact: 600 kN, M_contact: 40 kN*m, remainder: manual}}
      - given: {column: false}
        expect: {P_contact: not-applicable, M_contact: not-applicable, remainder: not-applicable}
