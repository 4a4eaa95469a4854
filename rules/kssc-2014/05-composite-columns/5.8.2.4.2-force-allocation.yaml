# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: force_allocation
clause: "5.8.2.4.2"
title: {ko: 강재와 콘크리트 사이의 힘의 분배, en: Allocation of force between steel and concrete}
quantities:
  applied_to: {name: {ko: 외력을 직접 받는 부분, en: What the force is applied to}, choices: [steel, concrete, both]}
  P_r: P_u
  P_rs: {name: {ko: 강재에 직접 가해지는 외력, en: Part of the force applied to the steel}, unit: N, min: 0, demand: true}
  A_s: A_g
  P_no:
    name: {ko: 길이효과를 고려하지 않은 공칭압축강도, en: Nominal strength at zero length}
    unit: N
    cases:
      - {when: is_H, value: encased_strength.P_no}
      - value: filled_strength.P_p
        reading:
          ko: 원문은 조밀단면의 식만 가리키므로, 비조밀단면과 세장단면에도 P_p를 쓴다.
          en: The text names only the equation for a compact wall, so P_p serves for every class.
  V_r_prime:
    name: {ko: 길이방향 소요전단력, en: Longitudinal shear to be transferred}
    unit: N
    min: 0
    cases:
      - {when: applied_to == "steel", eq: 5.8.2.4.2-1, value: P_r*(1 - F_y*A_s/P_no)}
      - {when: applied_to == "concrete", eq: 5.8.2.4.2-2, value: P_r*F_y*A_s/P_no}
      - when: applied_to == "both"
        eq: 5.8.2.4.2-3
        value: abs(P_rs - P_r*F_y*A_s/P_no)
        reading: {ko: 식의 부호는 전달 방향이므로 그 크기를 쓴다., en: The sign only tells the direction; the size is transferred.}
requirements:
  part:
    name: {ko: P_rs는 외력 P_u의 일부이다, en: P_rs is a part of the force P_u}
    kind: input
    when: given(P_rs)
    require: P_rs <= P_r
