# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: reduced_connection_shear
clause: "C12.1.2.1.1"
title: {ko: 중간 및 보통 모멘트골조 접합부의 소요전단강도, en: Connection shear in intermediate and ordinary moment frames}
quantities:
  V_amplified: {name: {ko: 증폭지진하중 조합의 보 단부 전단력, en: End shear under the amplified seismic load}, unit: N}
  V_analysis: {name: {ko: 정밀한 해석으로 입증한 전단력, en: End shear that a closer analysis justifies}, unit: N}
  V_capacity: frame_beam.V_capacity
  V_u_connection:
    name: {ko: 접합부의 소요전단강도, en: Required shear strength of the connection}
    unit: N
    least:
      - V_capacity
      - {when: given(V_amplified), value: V_amplified}
      - {when: given(V_analysis), value: V_analysis}
