# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: splice_forces
clause: "9.1.6"
title: {ko: 보 이음의 설계력, en: Design forces of a beam splice}
apply:
  full: {clause: flexural_strength, name: {ko: 전강도, en: full strength}, with: {L_b: 0*mm}}
quantities:
  splice:
    name: {ko: 이음의 형태, en: Kind of splice}
    help: {ko: groove이면 작은 쪽 단면을 입력한다., en: 'With groove, give the smaller of the two sections.'}
    choices: [groove, other]
  M_acting: {name: {ko: 이음점의 계수휨모멘트, en: Factored moment at the splice}, unit: N*mm, min: 0}
  V_acting: {name: {ko: 이음점의 계수전단력, en: Factored shear at the splice}, unit: N, min: 0}
  M_splice:
    name: {ko: 이음의 소요휨강도, en: Moment that the splice is designed for}
    unit: N*mm
    min: 0
    cases:
      - when: splice == "groove"
        value: full.phi_M_nx
        reading:
          ko: 전강도는 횡좌굴이 없는 단면의 설계강도로 보았다.
          en: Full strength is the design strength of the section with no lateral buckling.
      - {when: splice == "other", value: M_acting}
  V_splice:
    name: {ko: 이음의 소요전단강도, en: Shear that the splice is designed for}
    unit: N
    min: 0
    cases:
      - {when: splice == "groove", value: phi_V_n}
      - {when: splice == "other", value: V_acting}
includes: [dimensions, steel_strengths]
requirements:
  designed: {name: {ko: 이음은 이 힘에 대해 설계한다, en: The splice is designed for these forces}, kind: manual}
check:
  needs: [M_splice, V_splice]
  results: [M_splice, V_splice]
  job: {splice: groove, section: H-500x200x10x16, grade: SM490}
examples:
  - source: computed from the text
    given: {section: BH-400x200x8x13, F_y: 235 MPa}
    cases:
      - {given: {splice: groove}, expect: {M_splice: 271.979 kN*m, V_splice: 406.08 kN, verdict: computed}}
      - {given: {splice: other, M_acting: 120 kN*m, V_acting: 90 kN}, expect: {M_splice: 120 kN*m, V_splice: 90 kN}}
