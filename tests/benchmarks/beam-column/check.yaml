id: three_clauses
title: {ko: 5.3과 6.2.1.1.2와 7.1.1, en: '5.3, 6.2.1.1.2 and 7.1.1'}
apply:
  column: {clause: flexural_buckling, with: {r: r_y}}
  together: {clause: beam_column, with: {P_u: P, P_r: 0.9*column.P_n, M_ux: M, M_rx: 0.9*compact_h.M_n}}
quantities:
  P: {name: {ko: 압축력, en: Compression}, unit: N, min: 0, demand: true}
  M: {name: {ko: 모멘트, en: Moment}, unit: N*mm, min: 0, demand: true}
includes: [together.interaction]
check:
  results: [together.interaction]
  job: {section: H-400x200x8x13, F_y: 235 MPa, L: 4 m, P: 100 kN, M: 50 kN*m}
