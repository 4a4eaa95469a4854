# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: plate_wall_panel
renumber:
  C12.2.10.1: 4.2.17.2
  C12.2.10.1-1: 4.2-2
  C12.2.10.1(1): 4.2.17.2(2)
  C12.2.10.1(2): 4.2.17.2(3)
  C12.2.10.3: 4.2.17.4
