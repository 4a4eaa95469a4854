# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: embedded_channel
clause: "4.1.8.3(5)"
renumber: {5.8.2.5.5-1: 4.1-34}
