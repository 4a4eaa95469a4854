# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: special_coupling_beam
clause: "C12.2.9.2"
covers: [C12.2.9.3]
title: {ko: 합성 특수 전단벽의 연결보, en: Coupling beams of special composite walls}
apply:
  link: {clause: link_rotation, with: {gamma_p: gamma_p, P_u: composite_interaction.P_uc}}
quantities:
  bare:
    name: {ko: 강재 연결보인지 여부, en: The beam is bare steel}
    type: flag
    value: seismic_beam.beam_kind == "steel"
  gamma_p:
    name: {ko: 연결보의 소요 회전각 (rad), en: Required rotation of the coupling beam (rad)}
    help:
      ko: 설계지진의 비탄성 변형을 해석하여 입증한 경우에만 더 작은 값을 입력한다.
      en: Give less only if an analysis of inelastic deformation in the design earthquake proves it.
    default: 0.08
    erratum:
      ko: 0.08 rad은 링크보강재가 아니라 링크회전각의 조항에 있다.
      en: The 0.08 rad is in the clause on link rotation, not that on link stiffeners.
includes:
  - coupling_beam
  - link.link_general.plates
  - link.link_general.plain_web
  - link.link_strength
  - {use: link, when: given(gamma_p)}
  - {use: link.link_stiffeners, when: bare}
requirements:
  rotation_capacity:
    name: {ko: 연결보의 회전성능, en: Rotation that the coupling beam sustains}
    kind: detailing
    clause: C12.2.9.2(1)
    when: not given(gamma_p)
    require: link.gamma_max >= gamma_p
  bearing_plates:
    name:
      ko: 벽면 위치에서 웨브 양쪽에 표면지압판을 두고, 강재 연결보에서는 링크의 단부 보강재와 같게 한다
      en: Face bearing plates stand on both sides of the web at the wall; in a steel beam they are the end stiffeners
    kind: manual
    clause: C12.2.9.2(1)
  confinement:
    name:
      ko: 벽의 수직철근을 콘크리트구조기준의 특수 경계요소 횡철근으로 구속한다
      en: The wall's vertical bars are confined as in a special boundary element of the concrete code
    kind: manual
    clause: C12.2.9.2(2)
examples:
  - source: computed from the text
    given: {section: H-500x200x10x16, grade: SHN490, seismic_beam.beam_kind: steel}
    cases:
      - {given: {link_strength.e: 1230 mm}, expect: {gamma_p: 0.08, bare: true, rotation_capacity: pass}}
      - {given: {link_strength.e: 1250 mm}, expect: {rotation_capacity: fail}}
      - given: {gamma_p: 0.05, seismic_beam.beam_kind: encased}
        expect: {bare: false, rotation_capacity: not-applicable}
