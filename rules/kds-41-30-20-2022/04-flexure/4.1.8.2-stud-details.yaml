# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: stud_details
clause: "4.1.8.2"
renumber: {6.2.2.2.2(3): 4.1.3.2(1)③, 6.2.2.2.2(5)④: 4.1.8.2(1)④, 6.2.2.2.2(5)④나: 4.1.8.1}
