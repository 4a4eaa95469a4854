# yaml-language-server: $schema=../../grammar/clause.schema.json
carries: seismic_filled_column
renumber: {12.3.1.5: 4.1.5, 12.3.1.5(1): 4.1.5(1)}
job: {grade: SN355}
drops: [seismic_filled_wall.t_min]
reading:
  ko: 특수 시스템의 설계하중에는 원문이 든 KDS 14 31 60의 4.1.4(이음)와 함께 4.1.3(기둥의 강도)도 적용했다.
  en: For design loads in a special system, 4.1.3 of KDS 14 31 60 (columns) is applied with the cited 4.1.4 (splices).
check:
  results:
    - seismic_filled_wall.ductility
    - {use: seismic_filled_wall.lambda_max, when: seismic_filled_wall.ductility != "none"}
examples:
  - source: computed from the text
    given: {grade: SN355, F_y: 355 MPa, f_ck: 27 MPa, E_c: 28000 MPa, L: 4 m, P_uc: 1000 kN}
    cases:
      - {given: {system: special-moment-frame, section: P-400x10, t_des: 10 mm}, expect: {verdict: pass}}
      - given: {system: special-moment-frame, section: P-400x8, t_des: 8 mm}
        expect: {verdict: fail, seismic_filled_wall.wall: fail}
      - {given: {system: intermediate-moment-frame, section: P-400x8, t_des: 8 mm}, expect: {verdict: pass}}
