# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: fillet_weld_forces
clause: 9.1.2.4(2)
title: {ko: 여러 방향의 힘을 받는 필릿용접, en: Fillet weld under forces in several directions}
quantities:
  P_perp:
    name: {ko: 유효면의 단위길이당 수직력, en: 'Normal force on the throat, per length'}
    unit: N/mm
    signed: true
    demand: true
    default: 0
  V_perp:
    name: {ko: 용접축에 직각인 단위길이당 전단력, en: 'Shear across the weld, per length'}
    unit: N/mm
    signed: true
    demand: true
    default: 0
  V_par:
    name: {ko: 용접축에 평행한 단위길이당 전단력, en: 'Shear along the weld, per length'}
    unit: N/mm
    signed: true
    demand: true
    default: 0
  p_u:
    name: {ko: 단위길이당 소요강도, en: Required strength per unit length}
    printed: P_u
    unit: N/mm
    min: 0
    eq: 9.1.2.4-2
    value: sqrt(P_perp**2 + V_perp**2 + V_par**2)
  phi_r_n: fillet_weld_strength.phi_r_n
includes:
  - weld_strength
  - fillet_weld_limits.least_size
  - fillet_weld_limits.least_size_open
  - fillet_weld_limits.greatest_size
  - fillet_weld_limits.greatest_size_open
requirements:
  strength: {name: {ko: 필릿용접의 강도, en: Strength of the fillet weld}, when: p_u > 0, require: p_u <= phi_r_n}
  lengths:
    name:
      ko: 힘은 유효길이로 구한 것이고 용접길이는 그 제한을 만족한다
      en: 'The forces are found on the effective length, which meets its limits'
    kind: manual
    clause: "9.1.2.2.2"
check:
  needs: [phi_r_n]
  results: [p_u, phi_r_n]
  job: {grade: SM490, t: 12 mm, s: 8 mm, P_perp: 500 N/mm, V_perp: 500 N/mm, V_par: 700 N/mm}
examples:
  - source: computed from the text
    given: {s: 6 mm, F_u: 490 MPa}
    cases:
      - given: {P_perp: 300 N/mm, V_perp: 400 N/mm, V_par: 700 N/mm}
        expect: {p_u: 860.233 N/mm, phi_r_n: 926.1 N/mm, ratio: 0.928877, verdict: pass}
      - {given: {V_par: -950 N/mm}, expect: {p_u: 950 N/mm, verdict: fail}}
      - {given: {V_par: 100 N/mm, t: 20 mm}, expect: {verdict: fail}}
      - {expect: {verdict: computed}}
