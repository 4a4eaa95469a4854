# yaml-language-server: $schema=../../grammar/clause.schema.json
carries: composite_eccentric_braced_frame
renumber: {C12.2.7: "4.9", 12.3.9: 4.9.1, C12.2.7.1: 4.9.2, C12.2.7.2: 4.9.3, C12.2.7.3: 4.9.4, C12.2.7.4: 4.9.5}
job: {grade: SN355}
quantities:
  plates_limited:
    value: is_H
    reading:
      ko: 강재 기둥의 폭두께비 제한은 매입된 코어에 전체 축력으로 적용했다. 충전형 강관은 표 4.1-1을 따른다.
      en: A steel column's plate limits are applied to an encased core under the whole force; a tube has Table 4.1-1.
examples:
  - source: computed from the text
    given: {part: column, grade: SN355, F_y: 355 MPa, f_ck: 27 MPa, E_c: 28000 MPa, L: 4 m, P_uc: 1000 kN}
    cases:
      - {given: {section: H-400x400x13x21}, expect: {plates_limited: true}}
      - {given: {section: P-400x10, t_des: 10 mm}, expect: {plates_limited: false, verdict: pass}}
      - {given: {section: P-400x8, t_des: 8 mm}, expect: {verdict: fail}}
