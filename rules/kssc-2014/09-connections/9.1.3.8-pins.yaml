# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: pin_connection
clause: "9.1.3.8"
title: {ko: 핀접합, en: Pin in bending and shear}
apply:
  pin: {clause: steel_strengths, with: {t_max: d_pin}}
  general: {clause: joint_general, with: {phi_R_n_joint: phi_V_n}}
quantities:
  M_u: {name: {ko: 핀의 소요휨강도, en: Moment in the pin}, unit: N*mm, signed: true, demand: true}
  Z: {name: {ko: 핀의 소성단면계수, en: Plastic modulus of the pin}, unit: mm^3, value: d_pin**3/6}
  A_p: {name: {ko: 핀의 단면적, en: Area of the pin}, unit: mm^2, value: pi*d_pin**2/4}
  M_n:
    eq: 9.1.3.8-1
    value: 1.00*pin.F_y*Z
    erratum: {ko: 원문의 편은 핀이다., en: The text misspells the word for a pin.}
  V_n: {eq: 9.1.3.8-2, value: 0.6*pin.F_y*A_p}
  phi_M_n: {name: {ko: 핀의 설계휨강도, en: Design flexural strength of the pin}, unit: N*mm, value: 0.90*M_n}
  phi_V_n: {name: {ko: 핀의 설계전단강도, en: Design shear strength of the pin}, unit: N, value: 0.9*V_n}
includes: [general.least_strength]
requirements:
  bending: {name: {ko: 핀의 휨, en: Bending of the pin}, when: given(M_u) or V_u != 0, require: abs(M_u) <= phi_M_n}
  shear: {name: {ko: 핀의 전단, en: Shear of the pin}, when: V_u != 0, require: abs(V_u) <= phi_V_n}
  other_limits:
    name: {ko: 핀의 조합응력(8.2)과 지압(9.1.7)은 따로 검토한다, en: Interaction (8.2) and bearing (9.1.7) are checked separately}
    kind: manual
check:
  needs: [phi_M_n, phi_V_n]
  results: [phi_M_n, phi_V_n]
  job: {d_pin: 60 mm, grade: SM490, M_u: 5 kN*m, V_u: 200 kN}
examples:
  - source: computed from the text
    given: {d_pin: 80 mm, F_y: 325 MPa}
    cases:
      - given: {M_u: 20 kN*m, V_u: 600 kN}
        expect: {phi_M_n: 24.96 kN*m, phi_V_n: 882.159 kN, bending: 0.801282, shear: 0.680149, verdict: pass}
      - {given: {M_u: -25.5 kN*m}, expect: {verdict: fail}}
      - {given: {V_u: -900 kN, M_u: 0 kN*m}, expect: {verdict: fail}}
      - {given: {V_u: 100 kN}, expect: {verdict: incomplete}}
      - {expect: {verdict: computed}}
      - {given: {d_pin: 18 mm, M_u: 0.1 kN*m, V_u: 10 kN}, expect: {verdict: fail}}
  - source: computed from the text
    cases:
      - {given: {d_pin: 80 mm, grade: SM490}, expect: {phi_M_n: 22.656 kN*m}}
