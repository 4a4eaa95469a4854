# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: seismic_column_base
clause: "12.2.1.5"
title: {ko: 지진력 저항시스템 기둥주각부의 소요강도, en: Required strength of a column base of the seismic system}
quantities:
  H: L_story
  axis: {name: {ko: 기둥의 휨축, en: Axis that the column bends about}, choices: [x, y], default: x}
  Z:
    name: {ko: 기둥의 소성단면계수, en: Plastic modulus of the column}
    unit: mm^3
    cases:
      - {when: axis == "x", value: Z_x}
      - {when: axis == "y", value: Z_y}
  P_column:
    name: {ko: 기둥의 소요축강도, en: Required axial strength of the column}
    help: {ko: 12.2.1.3의 증폭지진하중을 포함한다., en: It includes the amplified seismic load of 12.2.1.3.}
    unit: N
    min: 0
  V_amplified: {name: {ko: 증폭지진하중 조합의 기둥 전단력, en: Column shear under the amplified seismic load}, unit: N, min: 0}
  M_amplified:
    name: {ko: 증폭지진하중 조합의 기둥 모멘트, en: Column moment under the amplified seismic load}
    unit: N*mm
    min: 0
    erratum: {ko: 12.2.1.5.3(2)②의 전단력은 모멘트이다., en: 'Item 12.2.1.5.3(2)② has a shear for the moment.'}
  V_column:
    name: {ko: 기둥의 수평성분, en: Horizontal component of the column}
    clause: "12.2.1.5.2"
    unit: N
    min: 0
    least:
      - {name: {ko: 기둥의 항복, en: yielding of the column}, value: 2*R_y*F_y*Z_x/H}
      - {when: given(V_amplified), value: V_amplified}
  M_column:
    name: {ko: 기둥의 모멘트, en: Moment of the column}
    clause: "12.2.1.5.3"
    unit: N*mm
    min: 0
    least:
      - {name: {ko: 기둥의 항복, en: yielding of the column}, value: 1.1*R_y*F_y*Z}
      - {when: given(M_amplified), value: M_amplified}
  P_u_base:
    name: {ko: 주각부의 소요축강도, en: Required axial strength of the base}
    clause: "12.2.1.5.1"
    unit: N
    min: 0
    cases:
      - {when: base_braces.braced, value: P_column + base_braces.P_braces}
      - {value: P_column}
  V_u_base:
    name: {ko: 주각부의 소요전단강도, en: Required shear strength of the base}
    clause: "12.2.1.5.2"
    unit: N
    min: 0
    cases:
      - {when: base_braces.braced, value: V_column + base_braces.V_braces}
      - {value: V_column}
  M_u_base:
    name: {ko: 주각부의 소요휨강도, en: Required flexural strength of the base}
    clause: "12.2.1.5.3"
    unit: N*mm
    min: 0
    cases:
      - {when: base_braces.braced, value: M_column + base_braces.M_braces}
      - {value: M_column}
includes: [dimensions, steel_strengths, steels]
requirements:
  anchorage:
    name:
      ko: 이 소요강도에 대하여 앵커볼트는 9.1.9로, 콘크리트는 콘크리트구조기준으로 설계한다
      en: For these forces, design the anchor bolts by 9.1.9 and the concrete by the concrete code
    kind: manual
check:
  needs: [P_u_base, V_u_base, M_u_base]
  results: [P_u_base, V_u_base, M_u_base]
  job:
    section: H-400x400x13x21
    grade: SHN490
    L_story: 4 m
    P_column: 3000 kN
    V_amplified: 400 kN
    M_amplified: 900 kN*m
    braces: [{P_brace: 1500 kN, theta: 40 deg, M_brace: 0 kN*m}]
examples:
  - source: computed from the text
    given: {section: BH-400x400x13x21, grade: SN490B, L_story: 4 m, P_column: 3000 kN}
    cases:
      - {expect: {P_u_base: 3000 kN, V_u_base: 643.524 kN, M_u_base: 1415.75 kN*m, verdict: computed}}
      - {given: {axis: y}, expect: {M_u_base: 666.608 kN*m}}
      - given: {V_amplified: 400 kN, M_amplified: 900 kN*m,
                braces: [{P_brace: 1500 kN, theta: 40 deg, M_brace: 30 kN*m},
                         {P_brace: 800 kN, theta: 55 deg, M_brace: 20 kN*m}]}
        expect: {P_u_base: 4619.5 kN, V_u_base: 2007.93 kN, M_u_base: 950 kN*m}
  - source: computed from the text
    given: {section: B-400x400x20, grade: SN490B, Z_x: 4e6 mm^3, L_story: 4 m, P_column: 0 kN}
    cases:
      - {expect: {V_u_base: 715 kN}}
