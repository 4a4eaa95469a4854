# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: composite_eccentric_braced_frame
renumber: {"4.9": 4.2.14, 4.9.1: 4.2.14.1, 4.9.2: 4.2.14.2, 4.9.3: 4.2.14.3, 4.9.4: 4.2.14.4, 4.9.5: 4.2.14.5}
erratum:
  ko: 원문이 가리키는 4.2.6.4(3)⑥가는 (5)⑥가이다.
  en: The text cites 4.2.6.4(3)⑥가; it is (5)⑥가.
examples:
  - source: computed from Table 4.2-1 and its notes
    given: {grade: SN355, f_ck: 27 MPa, E_c: 28000 MPa, L: 4 m, part: column, P_uc: 1000 kN}
    cases:
      - {given: {section: B-400x400x11, t_des: 11 mm}, expect: {verdict: pass, plates_limited: false}}
      - {given: {section: B-400x400x10, t_des: 10 mm}, expect: {verdict: fail}}
