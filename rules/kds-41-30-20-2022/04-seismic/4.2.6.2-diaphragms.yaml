# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: composite_diaphragm
renumber: {12.3.1.2: 4.2.6.2, 12.3.1.2.1: 4.2.6.2(1)①, 12.3.1.2.2: 4.2.6.2(1)②}
