# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: embedded_anchors
clause: "4.1.8.3(1)"
renumber: {5.8.2.5.1-1: 4.1-5}
includes:
  - {use: stud_on_flange, when: anchor == "stud"}
