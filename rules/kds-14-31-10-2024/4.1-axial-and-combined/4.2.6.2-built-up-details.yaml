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
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {F_y: 355 MPa, width: 300 mm, line_spacing: 250 mm, bolt: M20}
    cases:
      - {given: {end_weld: 300 mm}, expect: {welded_end: pass}}
      - {given: {end_weld: 297 mm}, expect: {welded_end: fail}}
      - {given: {t_cover: 10 mm, cover_pitch: 182 mm}, expect: {cover_fastening: pass}}
      - {given: {t_cover: 10 mm, cover_pitch: 184 mm}, expect: {cover_fastening: fail}}
      - {given: {t_cover: 20 mm, cover_pitch: 300 mm}, expect: {cover_fastening: pass}}
      - {given: {t_cover: 20 mm, cover_pitch: 302 mm}, expect: {cover_fastening: fail}}
      - {given: {t_cover: 10 mm, cover_pitch: 272 mm, staggered: true}, expect: {cover_fastening: pass}}
      - {given: {t_cover: 10 mm, cover_pitch: 274 mm, staggered: true}, expect: {cover_fastening: fail}}
      - {given: {t_cover: 20 mm, cover_pitch: 460 mm, staggered: true}, expect: {cover_fastening: pass}}
      - {given: {t_cover: 20 mm, cover_pitch: 462 mm, staggered: true}, expect: {cover_fastening: fail}}
      - {given: {opening_gap: 250 mm}, expect: {opening_spacing: pass}}
      - {given: {opening_gap: 248 mm}, expect: {opening_spacing: fail}}
      - {given: {tie_length: 250 mm, tie_pitch: 120 mm}, expect: {tie_size: pass, tie_bolt_pitch: pass}}
      - {given: {tie_length: 248 mm, tie_pitch: 121 mm}, expect: {tie_size: fail, tie_bolt_pitch: fail}}
      - {given: {tie_at: middle, end_tie_length: 300 mm, tie_length: 150 mm}, expect: {tie_size: pass}}
      - {given: {tie_at: middle, end_tie_length: 300 mm, tie_length: 148 mm}, expect: {tie_size: fail}}
      - {given: {lacing: single, lacing_bar: flat, line_spacing: 380 mm}, expect: {wide_lacing: not-applicable}}
      - {given: {lacing: single, lacing_bar: flat, line_spacing: 385 mm}, expect: {wide_lacing: exceeded}}
