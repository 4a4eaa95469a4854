# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: isolated_brace
renumber: {C12.1.5.4: 4.7.4, C12.1.5.4.1: 4.7.4.1, C12.1.5.4.2: 4.7.4.2, C12.1.5.4.3: 4.7.4.3}
reword: {12.2.1.2는: 4.1.2는, 12.2.1.2 without: 4.1.2 without}
# The web meets the limit for compression even if the job gives only tension.
apply:
  plates: {clause: compactness, with: {compressed: true}}
examples:
  - source: computed from the text
    given: {grade: SN355B, isolated: true}
    cases:
      - {given: {section: BH-400x300x10x21}, expect: {compactness.web: pass}}
      - {given: {section: BH-410x300x10x21}, expect: {compactness.web: fail}}
