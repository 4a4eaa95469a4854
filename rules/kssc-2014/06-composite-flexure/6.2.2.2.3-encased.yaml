# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: encased_flexure
clause: "6.2.2.2.3"
title: {ko: 매입형 합성부재의 휨강도, en: Flexural strength of encased members}
apply:
  elastic:
    clause: elastic_section
    with: {steel_part: composite_section.steel_part, concrete_part: composite_section.concrete_part}
quantities:
  flexure_basis:
    name: {ko: 휨강도의 산정법, en: Basis of the flexural strength}
    choices: [first-yield, steel, composite]
    default: steel
  phi_b: {name: {ko: 휨의 강도저항계수, en: Resistance factor for flexure}, max: 1, value: 0.90}
  M_n:
    cases:
      - when: flexure_basis == "first-yield"
        value: elastic.M_y
        reading:
          ko: 항복모멘트에는 길이방향 철근을 산입하지 않았다.
          en: The longitudinal bars are left out of the yield moment.
      - {when: flexure_basis == "steel" and composite_section.axis == "x", value: F_y*Z_x}
      - {when: flexure_basis == "steel" and composite_section.axis == "y", value: F_y*Z_y}
      - {when: flexure_basis == "composite", value: composite_section.M_n}
  phi_M_n: {name: {ko: 설계휨강도, en: Design flexural strength}, unit: N*mm, value: phi_b*M_n}
requirements:
  anchors:
    name: {ko: 합성작용을 위한 강재 전단연결재가 있다, en: Steel anchors join the steel to the concrete}
    kind: manual
    when: flexure_basis == "composite"
examples:
  - source: computed from the text, by strips
    given: {section: H-300x300x10x15, F_y: 315 MPa, f_ck: 27 MPa, encased_section.b: 500 mm, encased_section.h: 600 mm,
            encased_section.bar: D25, encased_section.bars_per_face: 3, encased_section.bar_inset: 60 mm, F_yr: 400 MPa,
            E_c: 28000 MPa}
    cases:
      - {given: {flexure_basis: steel}, expect: {M_n: 472.871 kN*m, phi_M_n: 425.584 kN*m, anchors: not-applicable}}
      - {given: {flexure_basis: steel, composite_section.axis: y}, expect: {M_n: 215.542 kN*m}}
      - {given: {flexure_basis: composite}, expect: {M_n: 1028.54 kN*m, anchors: manual}}
      - {given: {flexure_basis: first-yield, construction_stage.shored: true}, expect: {M_n: 435.825 kN*m}}
      - given: {flexure_basis: first-yield, construction_stage.shored: true, composite_section.axis: y}
        expect: {M_n: 287.338 kN*m}
