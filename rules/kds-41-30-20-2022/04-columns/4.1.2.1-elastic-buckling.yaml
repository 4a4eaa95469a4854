# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: composite_elastic_buckling
clause: "4.1.2.1(2)"
renumber: {5.8.2.1.2-4: 4.1-5}
