# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: imperfections
clause: "3.2.1.2"
title: {ko: 초기 불완전성, en: Initial imperfections}
quantities:
  out_of_plumb: {name: {ko: 층수직도 오차, en: Out-of-plumbness of the storey}, max: 0.1}
  N_i_standard:
    name: {ko: 수직도 오차 1/500의 가상하중, en: Notional load for 1/500 out of plumb}
    unit: N
    min: 0
    eq: 3.2.1.2-1
    value: 0.002*Y_i
  N_i:
    name: {ko: i층의 가상하중, en: Notional load at level i}
    unit: N
    min: 0
    cases:
      - {when: given(out_of_plumb), value: N_i_standard*out_of_plumb/(1/500)}
      - {value: N_i_standard}
  gravity_combinations_only:
    name: {ko: 중력하중만의 조합에만 적용해도 되는지 여부, en: Imperfections are needed in gravity-only combinations alone}
    type: flag
    when: drift_known
    help:
      ko: 중력하중을 주로 수직부재가 지지하는 구조물에 한한다.
      en: It is for structures whose gravity load is carried mainly by vertical members.
    value: drift_ratio <= 1.7
    erratum:
      ko: (2)④의 횡변위 비는 분자와 분모가 바뀌어 있다. 1차횡변위에 대한 2차횡변위의 비로 읽었다.
      en: Paragraph (2)4 has the drift ratio upside down; it is second-order over first-order.
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {Y_i: 6000 kN}
    cases:
      - {expect: {N_i: 12 kN}}
      - {given: {out_of_plumb: 0.003}, expect: {N_i: 18 kN}}
  - source: read from (1); the drift ratio in (2) is printed upside down
    cases:
      - {given: {drift_ratio: 1.7}, expect: {gravity_combinations_only: true}}
      - {given: {drift_ratio: 1.71}, expect: {gravity_combinations_only: false}}
