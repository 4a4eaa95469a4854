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
