# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: composite_special_moment_frame
renumber: {"4.4": 4.2.9, 4.4.1: 4.2.9.1, 4.4.2: 4.2.9.2, 4.4.4: 4.2.9.4}
examples:
  - source: computed from Table 4.2-1 and its notes
    given: {grade: SN355, f_ck: 27 MPa, E_c: 28000 MPa, L: 4 m, part: beam, beam_kind: filled, Y_con: 0 mm,
            Y_PNA: 100 mm, M_ux: 100 kN*m}
    cases:
      - {given: {section: B-400x400x11, t_des: 11 mm}, expect: {verdict: pass}}
      - {given: {section: B-400x400x10, t_des: 10 mm}, expect: {verdict: fail}}
