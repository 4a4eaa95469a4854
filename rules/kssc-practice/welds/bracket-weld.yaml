# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: bracket_weld
title: {ko: 브래킷의 필릿용접, en: Fillet welds of a bracket}
apply:
  general: {clause: steel.joint_general, with: {phi_R_n_joint: phi_R_n}}
quantities:
  e: {name: {ko: 용접면에서 하중까지의 거리, en: Welded face to the load}, unit: mm, min: 0}
  A_w: fillet_weld_strength.A_w
  l_e: fillet_weld_strength.l_e
  phi_F_nw: fillet_weld_strength.phi_F_nw
  S_w: {name: {ko: 유효면의 단면계수, en: Elastic modulus of the throats}, unit: mm^3, value: A_w*l_e/6}
  f_b: {name: {ko: 휨응력, en: Bending stress}, unit: MPa, min: 0, value: P_u*e/S_w}
  f_v: {name: {ko: 전단응력, en: Shear stress}, unit: MPa, min: 0, value: P_u/A_w}
  f_r: {name: {ko: 합응력, en: Resultant stress}, unit: MPa, min: 0, value: sqrt(f_b**2 + f_v**2)}
  phi_R_n:
    name: {ko: 이 편심에서의 설계강도, en: Design strength at this eccentricity}
    unit: N
    value: phi_F_nw/sqrt((e/S_w)**2 + (1/A_w)**2)
includes: [fillet_weld_limits, weld_strength, general.least_strength]
requirements:
  strength: {name: {ko: 용접의 합응력, en: Resultant stress in the welds}, when: P_u > 0, require: f_r <= phi_F_nw}
check:
  needs: [phi_R_n]
  results: [f_b, f_v, f_r, phi_F_nw, phi_R_n]
  job: {grade: SM490, t: 16 mm, s: 10 mm, l: 400 mm, welds: 2, e: 300 mm, P_u: 170 kN}
examples:
  - source: textbook exercise 4-5
    given: {s: 10 mm, l: 400 mm, welds: 2, e: 300 mm, F_u: 490 MPa}
    cases:
      - {given: {P_u: 170 kN}, expect: {f_b: 151.4 MPa, f_r: 154.7 MPa, phi_F_nw: 220.5 MPa, verdict: pass}}
  - source: computed from the text
    given: {s: 10 mm, l: 400 mm, welds: 2, e: 300 mm, F_u: 490 MPa}
    cases:
      - {given: {P_u: 250 kN}, expect: {f_v: 46.9925 MPa, phi_R_n: 242.305 kN, ratio: 1.03176, verdict: fail}}
