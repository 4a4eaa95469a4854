# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: corrugated_thrust
renumber: {8.4.2.3: 4.5.4.2.3, 8.4.2.3.1: 4.5.4.2.3.1, 8.4.2.3.3: 4.5.4.2.3.3, 8.4.2.3-1: 4.5-21, 8.4.2.3.1-1: 4.5-22,
           8.4.2.3.3-1: 4.5-24}
reword: {그림 8.4.2.3.1-1: 그림 4.5-10, Figure 8.4.2.3.1-1: Figure 4.5-10}
quantities:
  T_D:
    erratum: {ko: A_f의 설명에 있는 그림 4.5-4는 그림 4.5-10이다., en: The key sends A_f to Figure 4.5-4; it is Figure 4.5-10.}
