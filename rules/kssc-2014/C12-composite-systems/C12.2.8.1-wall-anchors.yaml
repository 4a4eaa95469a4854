# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: wall_anchors
clause: "C12.2.8.1(3)"
title: {ko: 경계부재와 벽 사이의 전단연결재, en: Anchors between a boundary member and the wall}
quantities:
  phi_R_n_anchors:
    name: {ko: 저감 전 앵커 전체의 설계전단강도, en: Design shear strength of all the anchors before reduction}
    help: {ko: 스터드는 composite-anchor로 구한다., en: 'For studs, it comes from composite-anchor.'}
    unit: N
  welded_to_bare_steel:
    name:
      ko: 매입되지 않은 강재에 붙인 용접앵커인지 여부
      en: They are welded bar anchors on steel that is not encased
    type: flag
  phi_R_n:
    clause: C12.2.9.1(3)
    erratum: {ko: 원문이 가리키는 C12.2.8.1(2)는 (3)이다., en: The text cites C12.2.8.1(2) for the anchors; it is (3).}
    cases:
      - {when: wall_boundary.special and welded_to_bare_steel, value: 0.75*phi_R_n_anchors}
      - {value: phi_R_n_anchors}
requirements:
  vertical_shear:
    name: {ko: 수직 전단력의 전달, en: Transfer of vertical shear}
    when: V_u != 0
    require: abs(V_u) <= phi_R_n
examples:
  - source: computed from the text
    given: {phi_R_n_anchors: 1000 kN, composite_seismic.system: special-wall}
    cases:
      - {given: {welded_to_bare_steel: true, V_u: -600 kN}, expect: {phi_R_n: 750 kN, vertical_shear: 0.8}}
      - {given: {welded_to_bare_steel: false}, expect: {phi_R_n: 1000 kN, vertical_shear: not-applicable}}
      - {given: {welded_to_bare_steel: true, composite_seismic.system: ordinary-wall}, expect: {phi_R_n: 1000 kN}}
