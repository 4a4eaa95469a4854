# yaml-language-server: $schema=../../grammar/clause.schema.json
carries: wall_anchors
renumber: {C12.2.8.1(3): 4.10.2(3), C12.2.9.1(3): 4.11.2(3)}
quantities:
  phi_R_n:
    erratum: {ko: 원문이 가리키는 4.10.1(2)는 4.10.2(3)이다., en: The text cites 4.10.1(2) for the anchors; it is 4.10.2(3).}
