# yaml-language-server: $schema=../../grammar/clause.schema.json
carries: encased_flexure
renumber: {6.2.2.2.3: 4.5.3}
requirements:
  anchors:
    clause: 4.5.3(3)
    when: flexure_basis in ["first-yield", "steel", "composite"]
    reading:
      ko: 전단연결재의 요구가 별도의 항이 되었으므로, 세 산정법 모두에 적용하였다.
      en: The call for anchors is now a paragraph of its own, so it is applied to all three methods.
examples:
  - source: read from the text
    cases:
      - {given: {flexure_basis: first-yield}, expect: {anchors: manual}}
      - {given: {flexure_basis: steel}, expect: {anchors: manual}}
      - {given: {flexure_basis: composite}, expect: {anchors: manual}}
