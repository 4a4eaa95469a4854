# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: tension_flexure
clause: "7.1.2"
title: {ko: 인장력과 휨을 받는 1축 및 2축대칭 단면 부재, en: Symmetric members under tension and flexure}
quantities:
  P_r:
    name: {ko: 설계인장강도, en: Design tensile strength}
    value: tensile_strength.phi_P_n
    erratum:
      ko: 원문은 1축대칭 단면과 파단(4.3.2)만 든다. 2축대칭 단면도 포함하고, P_r은 항복과 파단 가운데 작은 값이다.
      en: The text names singly symmetric sections and rupture alone; it covers doubly symmetric ones, and yielding too.
  raise_C_b: {name: {ko: 인장력으로 C_b를 증가시킬지 여부, en: The tension is counted on to raise C_b}, type: flag}
  is_raised:
    name: {ko: C_b의 증가 여부, en: C_b is raised}
    type: flag
    value: given(raise_C_b) and raise_C_b and P_u > 0 and L_b > 0 and shape in ["H", "BH", "PL"] and not unequal_flanges
  P_ey: {name: {ko: 약축 탄성좌굴하중, en: Elastic buckling load about y}, unit: N, when: is_raised, value: pi**2*E*I_y/L_b**2}
  C_b_raised:
    name: {ko: 인장력을 고려한 보정계수, en: Moment gradient factor with the tension}
    cases:
      - {when: is_raised, value: C_b*sqrt(1 + P_u/P_ey)}
      - {value: C_b}
examples:
  - source: computed from the text; P_r is the lesser of yielding and rupture
    tolerance: 0.0001
    given: {section: H-400x200x8x13, F_y: 235 MPa, F_u: 400 MPa}
    cases:
      - {given: {A_n: 8000 mm^2, U: 1}, expect: {P_r: 1779.09 kN}}
      - {given: {A_n: 7000 mm^2, U: 0.8}, expect: {P_r: 1680 kN}}
  - source: computed from the text
    tolerance: 0.0001
    given: {L_b: 6 m, C_b: 1.14, P_u: 500 kN}
    cases:
      - {given: {section: H-400x200x8x13, raise_C_b: true}, expect: {P_ey: 975.883 kN, C_b_raised: 1.40195}}
      - {given: {section: H-400x200x8x13, raise_C_b: false}, expect: {C_b_raised: 1.14}}
      - {given: {section: H-400x200x8x13}, expect: {C_b_raised: 1.14}}
      - {given: {section: H-400x200x8x13, raise_C_b: true, P_u: 0 kN}, expect: {is_raised: false, C_b_raised: 1.14}}
      - {given: {section: H-400x200x8x13, raise_C_b: true, L_b: 0 m}, expect: {C_b_raised: 1.14}}
      - {given: {section: CT-200x200x8x13, raise_C_b: true}, expect: {C_b_raised: 1.14}}
      - given: {shape: BH, d: 500 mm, t_w: 10 mm, t_f: 20 mm, b_f_top: 300 mm, b_f_bot: 200 mm, raise_C_b: true}
        expect: {C_b_raised: 1.14}
      - {given: {section: H-400x200x8x13, raise_C_b: true, P_u: 1 N, L_b: 1 mm}, expect: {is_raised: true}}
