# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: composite_special_braced_frame
renumber: {"4.7": 4.2.12, 4.7.1: 4.2.12.1, 4.7.2: 4.2.12.2, 4.7.3: 4.2.12.3, 4.7.4: 4.2.12.4, 4.7.5: 4.2.12.5}
requirements:
  concentric:
    name:
      ko: 부재의 중심선이 만나며 작은 편심은 설계에 고려한다
      en: 'The centre lines meet, and any small eccentricity is designed for'
    kind: manual
    clause: "4.2.12.1"
examples:
  - source: computed from Table 4.2-1 and its notes
    given: {grade: SN355, f_ck: 27 MPa, E_c: 28000 MPa, L: 4 m, section: B-400x400x9, t_des: 9 mm, M_ux: 100 kN*m}
    cases:
      - {given: {part: column}, expect: {verdict: fail}}
      - {given: {part: brace}, expect: {verdict: fail}}
      - {given: {part: beam, beam_kind: filled}, expect: {verdict: pass}}
      - {given: {part: beam, beam_kind: filled, section: B-550x550x9}, expect: {verdict: fail}}
