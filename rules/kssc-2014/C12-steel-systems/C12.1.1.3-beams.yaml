# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: smf_beam
clause: "C12.1.1.3"
covers: ["C12.1.1.3.1"]
title: {ko: 특수 모멘트골조의 보, en: Beam of a special moment frame}
apply:
  plates: {clause: seismic_compactness, with: {use: smf-beam}}
includes: [frame_beam, seismic_steel, plates, smf_connection, beam_hinge, smf_beam_bracing]
examples:
  - source: computed from the text
    given: {section: BH-600x200x11x17, grade: SN400B}
    cases:
      - {expect: {seismic_compactness.flange: pass, seismic_compactness.web: pass}}
      - {given: {section: BH-600x200x7.7x17}, expect: {seismic_compactness.web: fail}}
