# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: special_brace
clause: C12.1.4.1
covers: [C12.1.4.1.1, C12.1.4.1.2, C12.1.4.1.4, C12.1.4.3.2]
title: {ko: 특수중심 가새골조의 가새부재, en: Braces of a special concentrically braced frame}
apply:
  plates: {clause: seismic_compactness, with: {use: brace, P_u: braced_frame.P_uc}}
  expected: {clause: tensile_strength, name: {ko: 예상강도, en: expected}, with: {P_n_rupture: R_t*F_u*A_e}}
quantities:
  KL_r_limit: braced_frame.KL_r_limit
  P_column:
    name: {ko: 가새가 기둥에 전달하는 최대하중, en: Greatest load that the braces deliver to the column}
    help:
      ko: 가새의 공칭강도에 R_y를 곱하여 구한다. 비선형 해석이나 시스템의 한계를 넘을 필요는 없다.
      en: From R_y times the nominal strengths of the braces; no more than nonlinear analysis or the system can give.
    unit: N
  phi_P_n_column: {name: {ko: 기둥의 설계강도, en: Design strength of the column}, unit: N}
  relies_on_column:
    name: {ko: 기둥의 강도로 큰 세장비를 허용하는지 여부, en: A strong column is to allow a slender brace}
    clause: C12.1.4.1.1
    type: flag
    value: KL_r_max > KL_r_limit and (given(P_column) or given(phi_P_n_column))
  phi_P_n_net:
    name: {ko: 순단면의 예상 파단강도, en: Expected rupture strength of the net section}
    clause: C12.1.4.1.2
    unit: N
    when: A_e < A_g
    value: expected.phi_P_n_rupture
    reading:
      ko: 소요강도가 같은 부재에서 나오므로 12.1.4.2(2)에 따라 R_t F_u를 쓴다.
      en: The demand comes from the same member, so R_t F_u is used, as 12.1.4.2(2) allows.
includes: [plates]
requirements:
  slenderness:
    name: {ko: 가새의 세장비, en: Slenderness of the brace}
    kind: detailing
    clause: C12.1.4.1.1
    cases:
      - {when: not relies_on_column, eq: C12.1.4.1.1-1, require: KL_r_max <= KL_r_limit}
      - {when: relies_on_column, require: KL_r_max <= 200}
  strong_column:
    name: {ko: 세장한 가새를 받는 기둥, en: Column under slender braces}
    clause: C12.1.4.1.1
    when: relies_on_column
    require: P_column <= phi_P_n_column
  net_section:
    name: {ko: 가새 순단면의 파단, en: Rupture of the net section of the brace}
    clause: C12.1.4.1.2
    when: A_e < A_g
    require: braced_frame.P_capacity < phi_P_n_net
  no_K:
    name: {ko: K형 가새는 쓸 수 없다, en: K bracing is not allowed}
    kind: detailing
    clause: C12.1.4.3.2
    require: braced_frame.layout != "K"
examples:
  - source: computed from the text
    given: {section: BH-200x200x10x16, grade: SN490B}
    cases:
      - {given: {KL_r_max: 100, layout: X}, expect: {slenderness: pass, strong_column: not-applicable, no_K: pass}}
      - {given: {KL_r_max: 102, layout: K}, expect: {slenderness: fail, no_K: fail}}
      - given: {KL_r_max: 102, P_column: 3000 kN, phi_P_n_column: 3200 kN}
        expect: {slenderness: pass, strong_column: 0.9375}
      - {given: {KL_r_max: 200, P_column: 3000 kN, phi_P_n_column: 3200 kN}, expect: {slenderness: pass}}
      - {given: {KL_r_max: 202, P_column: 3000 kN, phi_P_n_column: 3200 kN}, expect: {slenderness: fail}}
      - {given: {A_e: 7000 mm^2}, expect: {phi_P_n_net: 2829.75 kN, net_section: 1.0208}}
      - {given: {A_e: 7000 mm^2, P_system: 2000 kN}, expect: {net_section: 0.706776}}
      - {given: {A_e: 8080 mm^2}, expect: {net_section: not-applicable}}
      - {given: {KL_r_max: 102, P_column: 3000 kN}, expect: {strong_column: incomplete}}
      - {given: {P_uc: 100 kN}, expect: {seismic_compactness.lambda_ps_web: 73.7228}}
