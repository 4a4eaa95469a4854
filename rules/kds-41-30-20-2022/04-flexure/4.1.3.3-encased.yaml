# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: encased_flexure
renumber: {4.5.3: 4.1.3.3, 4.5.3(3): "-"}
settled: [anchors]
requirements:
  # The call for anchors ends the third method here; in KDS 14 31 80 it is a paragraph of its own.
  anchors: {when: flexure_basis == "composite"}
examples:
  - source: read from the text
    cases:
      - {given: {flexure_basis: composite}, expect: {anchors: manual}}
      - {given: {flexure_basis: steel}, expect: {anchors: not-applicable}}
