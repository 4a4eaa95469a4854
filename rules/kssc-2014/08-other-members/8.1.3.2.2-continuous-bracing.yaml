# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: continuous_bracing
clause: "8.1.3.2.2"
title: {ko: 보의 연속 비틀림좌굴 가새, en: Continuous torsional bracing of beams}
apply:
  strip:
    clause: torsional_bracing
    name: {ko: 길이 1 mm, en: 1 mm of length}
    with: {L: 1*mm, n: 1, L_nodal: L_q, beta_sec: beta_sec*mm}
quantities:
  M_u: braced_beam.M_u
  L_q: braced_beam.L_q
  phi_m_n_brace:
    name: {ko: 가새와 그 접합부의 단위길이당 설계휨강도, en: Design moment of the brace and its connection per length}
    unit: N*mm/mm
  beta_t_brace: {name: {ko: 가새의 단위길이당 회전강성(1 rad당), en: Stiffness of the brace per radian and length}, unit: N*mm/mm}
  sized:
    name: {ko: 가새의 강도나 강성의 입력 여부, en: The strength or the stiffness of the brace is given}
    type: flag
    value: given(phi_m_n_brace) or given(beta_t_brace)
  M_bu: {name: {ko: 단위길이당 소요모멘트, en: Required moment per length}, unit: N*mm/mm, value: strip.M_bu/mm}
  beta_T:
    name: {ko: 웨브의 뒤틀림을 뺀 단위길이당 소요강성, en: Required stiffness per length without web distortion}
    unit: N*mm/mm
    value: strip.beta_T/mm
  beta_sec:
    name: {ko: 비보강 웨브의 단위길이당 뒤틀림강성, en: Distortional stiffness of the bare web per length}
    unit: N*mm/mm
    eq: 8.1.3.2.2-1
    value: 3.3*E*t_w**3/(12*h_o)
  beta_Tb: {name: {ko: 단위길이당 소요강성, en: Required stiffness per length}, unit: N*mm/mm, value: strip.beta_Tb/mm}
includes: [bracing, braced_beam, strip.web_distortion]
requirements:
  strength: {name: {ko: 가새의 강도, en: Strength of the brace}, when: sized, require: M_bu <= phi_m_n_brace}
  stiffness: {name: {ko: 가새의 강성, en: Stiffness of the brace}, when: sized, require: beta_Tb <= beta_t_brace}
check:
  needs: [M_bu, beta_Tb]
  results: [M_bu, beta_T, beta_sec, beta_Tb]
  job: {section: H-500x200x10x16, M_u: 300 kN*m, L_q: 4 m, phi_m_n_brace: 5 kN*m/m, beta_t_brace: 300 kN*m/m}
examples:
  - source: computed from the text
    given: {section: BH-500x200x10x16, M_u: 300 kN*m, L_q: 4 m}
    cases:
      - expect: {M_bu: 1.8 kN*m/m, beta_T: 65.7335 kN*m/m, beta_sec: 116.477 kN*m/m, beta_Tb: 150.885 kN*m/m,
                 verdict: computed}
      - given: {C_b: 1.3}
        expect: {M_bu: 1.38462 kN*m/m, beta_T: 38.8956 kN*m/m, beta_sec: 116.477 kN*m/m, beta_Tb: 58.3958 kN*m/m}
      - given: {phi_m_n_brace: 1.85 kN*m/m, beta_t_brace: 155 kN*m/m}
        expect: {strength: 0.972973, stiffness: 0.973449, verdict: pass}
      - {given: {phi_m_n_brace: 1.75 kN*m/m, beta_t_brace: 155 kN*m/m}, expect: {strength: fail, verdict: fail}}
      - {given: {phi_m_n_brace: 1.85 kN*m/m, beta_t_brace: 148 kN*m/m}, expect: {stiffness: fail, verdict: fail}}
      - {given: {phi_m_n_brace: 1.85 kN*m/m}, expect: {verdict: incomplete}}
      - {given: {beta_t_brace: 155 kN*m/m}, expect: {verdict: incomplete}}
      - {given: {M_u: 405 kN*m}, expect: {beta_Tb: fail, verdict: fail}}
