# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: eccentric_column
clause: C12.1.6.7
title: {ko: 편심 가새골조 기둥의 소요강도, en: Required strength of a column in an eccentrically braced frame}
apply:
  plates: {clause: seismic_compactness, with: {use: ebf-column, P_u: member.P_uc}}
quantities:
  V_expected: {name: {ko: 링크의 예상공칭전단강도 R_y V_n, en: Expected shear strength R_y V_n of a link}, unit: N}
  links: {name: {ko: 검토하는 층 위의 모든 링크, en: All the links above the storey}, fields: [V_expected]}
  V_links:
    name: {ko: 기둥을 설계하는 링크 전단력의 합, en: Total link shear for which the column is designed}
    unit: N
    sum: 1.1*V_expected
    over: links
includes: [plates]
requirements:
  combination:
    name:
      ko: 기둥의 부재력은 위층의 모든 링크가 1.1 R_y V_n에 이를 때의 힘을 E로 하여 구한다
      en: The forces in the column take, as E, those with every link above at 1.1 R_y V_n
    kind: manual
examples:
  - source: computed from the text
    cases:
      - {given: {links: [{V_expected: 900 kN}, {V_expected: 700 kN}]}, expect: {V_links: 1760 kN}}
