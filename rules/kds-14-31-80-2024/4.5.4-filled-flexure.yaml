# yaml-language-server: $schema=../../grammar/clause.schema.json
carries: filled_flexure
renumber: {6.2.2.2.4: 4.5.4, 6.2.2.2.4-1: 4.5-3, 6.2.2.2.4-2: 4.5-4}
mended: [filled_flexure]
quantities:
  # Table 4.3-2 repeats Table 4.3-3 of KDS 14 31 10, where the limits are written.
  flexure_class: {clause: 4.3.2, table: 4.3-2}
