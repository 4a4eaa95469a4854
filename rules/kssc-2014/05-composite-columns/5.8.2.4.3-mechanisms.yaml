# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: transfer_mechanisms
clause: "5.8.2.4.3"
title: {ko: 힘 전달기구, en: Mechanisms of force transfer}
quantities:
  mechanism:
    name: {ko: 힘 전달기구, en: Mechanism of transfer}
    help: {ko: 전달기구의 강도는 서로 더하지 않는다., en: The strengths of different mechanisms are never added.}
    choices: [bearing, anchors, bond]
  A_1: {name: {ko: 콘크리트의 지압면적, en: Loaded area of concrete}, unit: mm^2}
  anchors: {name: {ko: 하중도입부 안의 전단연결재 개수, en: Anchors within the load introduction length}, type: count}
  phi_B: {name: {ko: 지압의 강도저항계수, en: Resistance factor for bearing}, max: 1, value: 0.65}
  R_n: {name: {ko: 공칭지압강도, en: Nominal bearing strength}, eq: 5.8.2.4.3-1, value: 1.7*f_ck*A_1}
  R_c:
    name: {ko: 전단접합의 설계강도, en: Design strength of the shear connection}
    unit: N
    eq: 5.8.2.4.3-2
    value: anchors*embedded_anchors.Q_cv
    erratum:
      ko: 원문은 ㄷ형강의 강도로 5.8.2.5.3을 가리키나 5.8.2.5.5가 맞다.
      en: For channels the text points to 5.8.2.5.3; it is 5.8.2.5.5.
  phi_R_n:
    cases:
      - {when: mechanism == "bearing", value: phi_B*R_n}
      - {when: mechanism == "anchors", value: R_c}
      - {when: mechanism == "bond", value: direct_bond.phi_R_n}
requirements:
  loaded_area:
    name: {ko: 지압면적은 콘크리트의 단면적 이하이다, en: The loaded area cannot exceed that of the concrete}
    kind: input
    when: given(A_1)
    cases:
      - {when: is_H, require: A_1 <= encased_section.A_c}
      - {require: A_1 <= filled_section.A_core}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {section: P-600x14, F_y: 325 MPa, f_ck: 30 MPa, L: 4000 mm}
    cases:
      - {given: {mechanism: bearing, A_1: 50000 mm^2}, expect: {R_n: 2550 kN, phi_R_n: 1657.5 kN, loaded_area: pass}}
      - given: {mechanism: anchors, anchors: 12, stud_diameter: 19 mm, F_u_stud: 400 MPa,
                embedded_stud_shear.breakout: false}
        expect: {phi_R_n: 884.61 kN}
      - {given: {mechanism: bond}, expect: {phi_R_n: 1187.91 kN}}
      - {given: {A_1: 260000 mm^2}, expect: {loaded_area: refuse}}
  - source: computed from the text
    tolerance: 0.0001
    given: {section: BH-300x300x10x15, encased_section.b: 600 mm, encased_section.h: 700 mm, encased_section.bar: D25,
            encased_section.bars_per_face: 4, encased_section.bar_inset: 65 mm}
    cases:
      - {given: {A_1: 400000 mm^2}, expect: {loaded_area: pass}}
      - {given: {A_1: 405000 mm^2}, expect: {loaded_area: refuse}}
