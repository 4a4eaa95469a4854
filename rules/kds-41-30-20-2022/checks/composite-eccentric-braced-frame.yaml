# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: composite_eccentric_braced_frame
renumber:
  C12.2.7: 4.2.14
  C12.2.7.1: 4.2.14.2
  12.3.9: 4.2.14.1
  C12.2.7.2: 4.2.14.3
  C12.2.7.3: 4.2.14.4
  C12.2.7.4: 4.2.14.5
erratum:
  ko: 원문이 가리키는 4.2.6.4(3)⑥가는 (5)⑥가이다.
  en: The text cites 4.2.6.4(3)⑥가; it is (5)⑥가.
quantities:
  plates_limited:
    value: is_H
    reading:
      ko: 강재 기둥의 폭두께비 제한은 매입된 코어에 전체 축력으로 적용했다. 충전형 강관은 표 4.2-1을 따른다.
      en: A steel column's plate limits are applied to an encased core under the whole force; a tube has Table 4.2-1.
examples:
  - source: computed from Table 4.2-1 and its notes
    given: {grade: SN490, f_ck: 27 MPa, E_c: 28000 MPa, L: 4 m, part: column, P_uc: 1000 kN}
    cases:
      - {given: {section: B-400x400x11, t_des: 11 mm}, expect: {verdict: pass, plates_limited: false}}
      - {given: {section: B-400x400x10, t_des: 10 mm}, expect: {verdict: fail}}
