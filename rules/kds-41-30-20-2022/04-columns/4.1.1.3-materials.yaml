# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: composite_materials
renumber: {"4.2": 4.1.1.3}
includes: [composite_scope]
