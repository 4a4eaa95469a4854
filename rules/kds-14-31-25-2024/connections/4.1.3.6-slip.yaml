# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: bolt_slip
renumber: {9.1.3.6: 4.1.3.6, 9.1.3.6-1: 4.1-12, 9.1.3.7: 4.1.3.7, 9.1.3.7-1: 4.1-13, table 9.1.3.6-1: 4.1-10}
drops: [T_min]
quantities:
  surface:
    help:
      ko: >-
        blasted는 무도장 블라스트, zinc-primer는 무기질 아연말 프라이머, descaled는 흑피를 제거한 무도장 면이다. coated는 블라스트
        후 그 미끄럼계수가 실험으로 검증된 코팅을 한 면이다. 또는 mu를 입력한다.
      en: >-
        Unpainted and blasted; inorganic zinc primer; unpainted with the mill scale removed; or blasted and given a
        coating that tests have shown to reach that coefficient. Or give mu.
    choices: [blasted, zinc-primer, descaled, coated-0.5, coated-0.3]
tables:
  - by: [surface]
    gives: [mu]
    rows:
      - [[blasted, coated-0.5], 0.5]
      - [zinc-primer, 0.4]
      - [[descaled, coated-0.3], 0.3]
  - table: 4.1-10
    by: [bolt_grade, bolt]
    gives: [T_o]
    rows:
      - [F8T, M16, 84]
      - [F8T, M20, 132]
      - [F8T, M22, 160]
      - [F8T, M24, 190]
      - [F10T, M16, 106]
      - [F10T, M20, 165]
      - [F10T, M22, 200]
      - [F10T, M24, 237]
      - [F10T, M27, 301]
      - [F10T, M30, 371]
      - [F13T, M16, 137]
      - [F13T, M20, 214]
      - [F13T, M22, 259]
      - [F13T, M24, 308]
examples:
  - source: read from the table
    given: {joint: slip-critical}
    cases:
      - {given: {surface: blasted}, expect: {mu: 0.5}}
      - {given: {surface: coated-0.5}, expect: {mu: 0.5}}
      - {given: {surface: zinc-primer}, expect: {mu: 0.4}}
      - {given: {surface: descaled}, expect: {mu: 0.3}}
      - {given: {surface: coated-0.3}, expect: {mu: 0.3}}
      - {given: {bolt_grade: F8T, bolt: M16}, expect: {T_o: 84 kN}}
      - {given: {bolt_grade: F8T, bolt: M20}, expect: {T_o: 132 kN}}
      - {given: {bolt_grade: F8T, bolt: M22}, expect: {T_o: 160 kN}}
      - {given: {bolt_grade: F8T, bolt: M24}, expect: {T_o: 190 kN}}
      - {given: {bolt_grade: F10T, bolt: M16}, expect: {T_o: 106 kN}}
      - {given: {bolt_grade: F10T, bolt: M20}, expect: {T_o: 165 kN}}
      - {given: {bolt_grade: F10T, bolt: M22}, expect: {T_o: 200 kN}}
      - {given: {bolt_grade: F10T, bolt: M24}, expect: {T_o: 237 kN}}
      - {given: {bolt_grade: F10T, bolt: M27}, expect: {T_o: 301 kN}}
      - {given: {bolt_grade: F10T, bolt: M30}, expect: {T_o: 371 kN}}
      - {given: {bolt_grade: F13T, bolt: M16}, expect: {T_o: 137 kN}}
      - {given: {bolt_grade: F13T, bolt: M20}, expect: {T_o: 214 kN}}
      - {given: {bolt_grade: F13T, bolt: M22}, expect: {T_o: 259 kN}}
      - {given: {bolt_grade: F13T, bolt: M24}, expect: {T_o: 308 kN}}
      - {given: {bolt_grade: F13T, bolt: M27}, expect: {T_o: out-of-scope}}
