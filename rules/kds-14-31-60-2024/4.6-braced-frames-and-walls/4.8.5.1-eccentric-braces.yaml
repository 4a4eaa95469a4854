# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: eccentric_brace
renumber: {C12.1.6.5.1: 4.8.5.1, C12.1.6.5.3: 4.8.5.3}
# The web meets the limit for compression even if the job gives only tension.
apply:
  plates: {clause: compactness, with: {compressed: true}}
job: {grade: SN275}
examples:
  - source: computed from the text
    given: {grade: SN355B, L: 4 m, P_ut: 500 kN, connected: all}
    cases:
      - {given: {section: BH-400x300x10x21}, expect: {verdict: pass}}
      - {given: {section: BH-410x300x10x21}, expect: {verdict: fail, compactness.web: fail}}
