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
        guards:
          - require: >-
              elastic.M_bare == 0 or (composite_section.axis == "x" and M_uy == 0)
              or (composite_section.axis == "y" and M_ux == 0)
            else: out-of-scope
            why:
              ko: 동바리가 없는 부재의 탄성응력은 한 축의 휨에 대해서만 중첩한다
              en: The elastic stresses of an unshored member are superposed for bending about one axis only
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
  - source: >-
      computed from the text, by strips; the yield moment leaves out the bars, and holds the concrete to 0.85 f_ck
    given: {section: H-300x300x10x15, F_y: 315 MPa, f_ck: 27 MPa, encased_section.b: 500 mm, encased_section.h: 600 mm,
            encased_section.bar: D25, encased_section.bars_per_face: 3, encased_section.bar_inset: 60 mm, F_yr: 400 MPa,
            E_c: 28000 MPa}
    cases:
      - {expect: {M_n: 472.871 kN*m, phi_M_n: 425.584 kN*m, anchors: not-applicable}}
      - {given: {flexure_basis: steel, composite_section.axis: y}, expect: {M_n: 215.542 kN*m}}
      - {given: {flexure_basis: composite}, expect: {M_n: 1028.54 kN*m, anchors: manual}}
      - {given: {flexure_basis: first-yield, construction_stage.shored: true}, expect: {M_n: 430.023 kN*m}}
      - given: {flexure_basis: first-yield, construction_stage.shored: true, composite_section.axis: y}
        expect: {M_n: 283.593 kN*m}
      - given: {flexure_basis: first-yield, elastic_section.M_bare: 100 kN*m, M_ux: 300 kN*m}
        expect: {M_n: 530.023 kN*m}
      - given: {flexure_basis: first-yield, elastic_section.M_bare: 100 kN*m, M_uy: 150 kN*m, composite_section.axis: y}
        expect: {M_n: 207.116 kN*m}
      - given: {flexure_basis: first-yield, elastic_section.M_bare: 100 kN*m, M_ux: 300 kN*m, M_uy: 50 kN*m}
        expect: {M_n: out-of-scope}
      - given: {flexure_basis: first-yield, elastic_section.M_bare: 100 kN*m, M_ux: 300 kN*m, composite_section.axis: y}
        expect: {M_n: out-of-scope}
