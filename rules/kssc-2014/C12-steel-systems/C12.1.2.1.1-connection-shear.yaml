# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: reduced_connection_shear
clause: "C12.1.2.1.1"
title: {ko: 중간 및 보통 모멘트골조 접합부의 소요전단강도, en: Connection shear in intermediate and ordinary moment frames}
quantities:
  V_amplified:
    name: {ko: 증폭지진하중 조합의 보 단부 전단력, en: End shear under the amplified seismic load}
    help: {ko: 보가 둘이면 큰 값이다., en: Of two beams give the greater.}
    unit: N
  V_analysis:
    name: {ko: 정밀한 해석으로 입증한 전단력, en: End shear that a closer analysis justifies}
    help: {ko: 보가 둘이면 큰 값이다., en: Of two beams give the greater.}
    unit: N
  V_capacity: frame_beam.V_capacity
  V_u_connection:
    name: {ko: 접합부의 소요전단강도, en: Required shear strength of the connection}
    unit: N
    least:
      - V_capacity
      - {when: given(V_amplified), value: V_amplified}
      - {when: given(V_analysis), value: V_analysis}
examples:
  - source: computed from the text
    given: {section: BH-600x200x11x17, grade: SN400B, L_h: 7 m, V_g: 120 kN}
    cases:
      - {expect: {V_u_connection: 352.613 kN}}
      - {given: {V_amplified: 300 kN}, expect: {V_u_connection: 300 kN}}
      - {given: {V_amplified: 400 kN, V_analysis: 280 kN}, expect: {V_u_connection: 280 kN}}
