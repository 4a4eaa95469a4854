# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: force_allocation
clause: "5.8.2.4.2"
title: {ko: 강재와 콘크리트 사이의 힘의 분배, en: Allocation of force between steel and concrete}
quantities:
  applied_to: {name: {ko: 외력을 직접 받는 부분, en: What the force is applied to}, choices: [steel, concrete, both]}
  P_r: P_u
  P_rs: {name: {ko: 강재에 직접 가해지는 외력, en: Part of the force applied to the steel}, unit: N, min: 0, demand: true}
  A_s:
    name: {ko: 강재의 단면적, en: Area of the steel}
    unit: mm^2
    cases:
      - {when: is_H, value: encased_section.A_s}
      - {value: filled_section.A_s}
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
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {section: P-600x14, F_y: 325 MPa, f_ck: 30 MPa, P_u: 2000 kN}
    cases:
      - {given: {applied_to: steel}, expect: {P_no: 16930.2 kN, V_r_prime: 1078.2 kN, part: not-applicable}}
      - {given: {applied_to: concrete}, expect: {V_r_prime: 921.799 kN}}
      - {given: {applied_to: both, P_rs: 1500 kN}, expect: {V_r_prime: 578.201 kN, part: pass}}
      - {given: {applied_to: both, P_rs: 500 kN}, expect: {V_r_prime: 421.799 kN}}
      - {given: {P_rs: 2050 kN}, expect: {part: refuse}}
      - {given: {section: P-1000x7}, expect: {P_no: 28287.8 kN}}
  - source: computed from the text
    tolerance: 0.0001
    given: {section: BH-300x300x10x15, encased_section.b: 600 mm, encased_section.h: 700 mm, encased_section.bar: D25,
            encased_section.bars_per_face: 4, encased_section.bar_inset: 65 mm, F_y: 315 MPa, F_yr: 400 MPa,
            f_ck: 27 MPa, P_u: 2000 kN}
    cases:
      - {given: {applied_to: steel}, expect: {P_no: 15348.6 kN, V_r_prime: 1519.76 kN}}
