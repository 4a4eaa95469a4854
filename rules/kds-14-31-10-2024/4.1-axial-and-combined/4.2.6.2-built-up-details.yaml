# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: built_up_compression
renumber: {5.6.2: 4.2.6.2, 5.6.2(1): 4.2.6.2(1), 5.6.2(2): 4.2.6.2(2), 5.6.2(3): 4.2.6.2(3), 5.6.2(4): 4.2.6.2(4),
           5.6.2(5): 4.2.6.2(5)}
mended: [connector_spacing, tie_stiffness]
quantities:
  end_tie_length: {name: {ko: 단부 띠판의 재축방향 길이, en: Length of the tie plates at the ends}, unit: mm}
requirements:
  welded_end: {require: end_weld >= width}
  cover_fastening:
    clause: 4.2.6.2(2)
    cases:
      - when: staggered
        require: cover_pitch <= min(1.12*sqrt(E/F_y)*t_cover, 460*mm)
      - require: cover_pitch <= min(0.75*sqrt(E/F_y)*t_cover, 300*mm)
  opening_spacing: {require: opening_gap >= line_spacing}
  tie_size:
    cases:
      - {when: tie_at == "end", require: tie_length >= line_spacing}
      - {when: tie_at == "middle", require: 'tie_length >= max(end_tie_length, line_spacing)/2'}
  tie_bolt_pitch: {require: tie_pitch <= 6*d_b}
  wide_lacing:
    when: given(lacing) and line_spacing > 380*mm
