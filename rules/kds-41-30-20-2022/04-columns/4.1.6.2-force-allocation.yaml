# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: force_allocation
clause: "4.1.6.2"
renumber: {5.8.2.4.2-1: 4.1-26, 5.8.2.4.2-2: 4.1-27, 5.8.2.4.2-3: 4.1-28}
