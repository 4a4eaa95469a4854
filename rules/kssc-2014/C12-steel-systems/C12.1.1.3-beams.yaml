# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: smf_beam
clause: "C12.1.1.3"
covers: ["C12.1.1.3.1"]
title: {ko: 특수 모멘트골조의 보, en: Beam of a special moment frame}
apply:
  plates: {clause: seismic_compactness, with: {use: smf-beam}}
includes: [frame_beam, seismic_steel, plates, smf_connection, beam_hinge, smf_beam_bracing]
