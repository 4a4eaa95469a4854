# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: composite_ordinary_braced_frame
renumber: {"4.8": 4.2.13, 4.8.1: 4.2.13.1, 4.8.3: 4.2.13.3, 4.8.2: 4.2.13.2, 4.8.4: 4.2.13.4, 4.8.5: 4.2.13.5}
erratum:
  ko: 원문이 합성가새에 대해 가리키는 4.2.6.4(1)은 (3)이다.
  en: For composite braces the text cites 4.2.6.4(1); it is (3).
examples:
  - source: computed from Table 4.2-1 and its notes
    given: {grade: SNT355E, f_ck: 27 MPa, E_c: 28000 MPa, L: 4 m, section: P-600x6, t_des: 6 mm, P_uc: 1000 kN}
    cases:
      - {given: {part: column}, expect: {verdict: pass}}
      - {given: {part: brace}, expect: {verdict: fail}}
      - {given: {part: brace, section: P-520x6}, expect: {verdict: pass}}
