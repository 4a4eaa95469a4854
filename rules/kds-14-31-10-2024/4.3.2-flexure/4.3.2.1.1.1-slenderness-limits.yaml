# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: flexure_class
renumber: {6.2.1.1.1: 4.3.2.1.1.1, table 6.2.1.1.1-2: 4.3-2}
mended: [F_L, lambda_pf, lambda_pw]
tables:
  - table: 4.3-2
    by: [shape]
    gives: [lambda_pw, lambda_rw]
    rows:
      - [[H, BH, C], 3.76*sqrt(E/F_y), 5.70*sqrt(E/F_y)]
      - [[T, 2L], 0.84*sqrt(E/F_y), 1.52*sqrt(E/F_y), # was 1.03
         {erratum: {ko: 자유돌출판 ⑤의 플랜지는 스템이다., en: Unstiffened row 5 has a tee's flange for its stem.}}]
      - [B, 2.42*sqrt(E/F_y), 5.70*sqrt(E/F_y)]
examples:
  - source: read from the table
    tolerance: 0.0001
    given: {F_y: 355 MPa}
    cases:
      - {given: {section: H-400x200x8x13}, expect: {lambda_pw: 91.4499, lambda_rw: 138.634}}
      - {given: {section: CT-200x200x8x13}, expect: {lambda_pw: 20.4303, lambda_rw: 36.9691}}
      - {given: {section: B-400x200x6}, expect: {lambda_pw: 58.8587, lambda_rw: 138.634}}
