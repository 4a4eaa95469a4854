# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: angle_flexure
clause: "6.2.1.1.10"
title: {ko: 단일 ㄱ형강의 휨강도, en: Single angles in flexure}
applies: shape == "L"
quantities:
  axis: {name: {ko: 휨축, en: Axis of bending}, choices: [geometric, major, minor]}
  toe:
    name: {ko: 다리 끝의 응력, en: Stress at the toe}
    help: {ko: 강주축 휨에서는 긴 다리의 끝이다., en: 'About the major axis, it is the toe of the long leg.'}
    choices: [compression, tension]
  twist_restraint:
    name: {ko: 횡비틀림 지지, en: Restraint against twist within L_b}
    choices: [none, at-largest-moment]
    default: none
  b: {name: {ko: 압축을 받는 다리의 폭, en: Width of the leg in compression}, unit: mm, default: b_l}
  S: {name: {ko: 휨축의 최소 탄성단면계수, en: Least elastic modulus about the axis}, unit: mm^3}
  S_toe: {name: {ko: 다리 끝의 탄성단면계수, en: Elastic modulus to the toe}, unit: mm^3, default: S}
  C_b_used: {name: {ko: ㄱ형강의 보정계수, en: Moment gradient factor of an angle}, printed: C_b, value: C_b, at_most: 1.5}
  free_to_deflect:
    name: {ko: 기본축 휨에서 횡지지가 없는지 여부, en: It bends about a geometric axis without continuous restraint}
    type: flag
    value: axis == "geometric" and L_b > 0
    erratum:
      ko: 가), 나)와 0.8배 규정은 기본축으로 휨을 받는 등변 ㄱ형강에 대한 것이다.
      en: >-
        The text names no axis for its first two cases and the factor 0.8; they are for equal legs about a geometric
        one.
  M_y:
    cases:
      - {when: free_to_deflect and twist_restraint == "none", value: 0.8*F_y*S}
      - {value: F_y*S}
  M_n_yield: {eq: 6.2.1.1.10-1, value: 1.5*M_y}
  M_e_geometric:
    name: {ko: 기본축 휨의 탄성횡비틀림좌굴모멘트, en: Elastic buckling moment about a geometric axis}
    printed: M_e
    unit: N*mm
    when: L_b > 0
    guards:
      - require: equal_legs
        else: out-of-scope
        why: {ko: 횡지지가 없는 부등변 ㄱ형강은 주축으로 검토한다, en: An unbraced unequal angle is checked about its principal axes}
    erratum: {ko: 원문의 L은 L_b이다., en: The text has L for L_b.}
    cases:
      - when: toe == "compression"
        eq: 6.2.1.1.10-4a
        value: 0.66*E*b**4*t*C_b_used/L_b**2*(sqrt(1 + 0.78*(L_b*t/b**2)**2) - 1)
      - when: toe == "tension"
        eq: 6.2.1.1.10-4b
        value: 0.66*E*b**4*t*C_b_used/L_b**2*(sqrt(1 + 0.78*(L_b*t/b**2)**2) + 1)
  beta_w:
    name: {ko: 부등변 ㄱ형강의 비대칭 상수, en: Monosymmetry constant of an unequal angle}
    unit: mm
    signed: true
    erratum: {ko: 원문의 정의식에서 1/I_w 뒤의 등호는 곱이다., en: In the text's definition the sign after 1/I_w is a product.}
    cases:
      - {when: toe == "compression", value: -geometry.beta_w}
      - {when: toe == "tension", value: geometry.beta_w}
  M_e:
    name: {ko: 탄성횡비틀림좌굴모멘트, en: Elastic lateral-torsional buckling moment}
    unit: N*mm
    when: axis != "minor" and L_b > 0
    cases:
      - {when: axis == "geometric" and twist_restraint == "none", value: M_e_geometric}
      - {when: axis == "geometric" and twist_restraint == "at-largest-moment", value: 1.25*M_e_geometric}
      - {when: axis == "major" and equal_legs, eq: 6.2.1.1.10-5, value: 0.46*E*b**2*t**2*C_b_used/L_b}
      - when: axis == "major" and not equal_legs
        eq: 6.2.1.1.10-6
        value: 4.9*E*I_z*C_b_used/L_b**2*(sqrt(beta_w**2 + 0.052*(L_b*t/r_z)**2) + beta_w)
  M_n_lateral:
    when: axis != "minor" and L_b > 0
    cases:
      - when: M_e <= M_y
        means: {ko: 탄성 횡비틀림좌굴 구간, en: elastic lateral-torsional buckling}
        eq: 6.2.1.1.10-2
        value: (0.92 - 0.17*M_e/M_y)*M_e
      - when: M_e > M_y
        means: {ko: 비탄성 횡비틀림좌굴 구간, en: inelastic lateral-torsional buckling}
        eq: 6.2.1.1.10-3
        value: (1.92 - 1.17*sqrt(M_y/M_e))*M_y
        at_most: 1.5*M_y
  S_c:
    name: {ko: 압축측 다리 끝의 탄성단면계수, en: Elastic modulus to the toe in compression}
    unit: mm^3
    cases:
      - {when: free_to_deflect, value: 0.8*S_toe}
      - {value: S_toe}
  F_cr: {eq: 6.2.1.1.10-9, value: 0.71*E/(b/t)**2}
  M_n_local:
    when: (toe == "compression" or axis == "major") and b/t > lambda_pf
    cases:
      - {when: b/t <= lambda_rf, eq: 6.2.1.1.10-7, value: F_y*S_c*(2.43 - 1.72*(b/t)*sqrt(F_y/E))}
      - {when: b/t > lambda_rf, eq: 6.2.1.1.10-8, value: F_cr*S_c, jump: 0.9%}
  M_n: {least: [M_n_yield, M_n_lateral, {value: M_n_local, jump: 20%}]}
examples:
  - source: computed from the text; continuous restraint
    tolerance: 0.0001
    given: {F_y: 315 MPa, r_fillet: 0 mm, r_toe: 0 mm, axis: geometric}
    cases:
      - given: {section: L-135x135x10, S: 47120 mm^3, L_b: 0 m, toe: compression}
        expect: {M_n_local: not-applicable, M_n: 22.2642 kN*m}
      - given: {section: L-140x140x10, S: 50800 mm^3, L_b: 0 m, toe: compression}
        expect: {M_n_local: 23.7803 kN*m, M_n: 23.7803 kN*m}
      - given: {section: L-230x230x10, S: 140800 mm^3, L_b: 0 m, toe: compression}
        expect: {M_n_local: 38.9976 kN*m, M_n: 38.9976 kN*m}
      - given: {section: L-236x236x10, S: 148400 mm^3, L_b: 0 m, toe: compression}
        expect: {M_n_local: 38.7813 kN*m, M_n: 38.7813 kN*m}
      - {given: {section: L-236x236x10, S: 148400 mm^3, L_b: 0 m, toe: tension}, expect: {M_n: 70.119 kN*m}}
  - source: computed from the text; geometric axis without continuous restraint
    tolerance: 0.0001
    given: {F_y: 315 MPa, r_fillet: 0 mm, r_toe: 0 mm, axis: geometric}
    cases:
      - given: {section: L-100x100x7, S: 18170 mm^3, L_b: 3 m, toe: compression}
        expect: {M_y: 4.57884 kN*m, M_e: 11.6502 kN*m, S_c: 14536 mm^3, M_n_local: 6.71632 kN*m, M_n: 5.43282 kN*m}
      - given: {section: L-100x100x7, S: 18170 mm^3, L_b: 3 m, toe: tension, moment_gradient.C_b: 1.2}
        expect: {M_e: 39.2362 kN*m, M_n_lateral: 6.86826 kN*m, M_n: 6.86826 kN*m}
      - {given: {section: L-100x100x7, S: 18170 mm^3, L_b: 1 m, toe: tension}, expect: {M_n_lateral: 6.86826 kN*m}}
      - given: {section: L-100x100x7, S: 18170 mm^3, L_b: 16 m, toe: compression, moment_gradient.C_b: 1.2}
        expect: {C_b_used: 1.2, M_e: 3.96983 kN*m, M_n: 3.06713 kN*m}
      - given: {section: L-100x100x7, S: 18170 mm^3, L_b: 3 m, toe: compression, twist_restraint: at-largest-moment}
        expect: {M_y: 5.72355 kN*m, M_e: 14.5628 kN*m, M_n_local: 6.71632 kN*m, M_n: 6.71632 kN*m}
  - source: computed from the text; major axis
    tolerance: 0.0001
    given: {F_y: 315 MPa, r_fillet: 0 mm, r_toe: 0 mm, axis: major}
    cases:
      - given: {section: L-100x100x7, S: 29690 mm^3, L_b: 4 m, toe: compression, moment_gradient.C_b: 2}
        expect: {C_b_used: 1.5, M_e: 17.3276 kN*m, M_n: 9.9176 kN*m}
      - given: {section: L-100x75x7, S: 21280 mm^3, L_b: 4 m, toe: compression, moment_gradient.C_b: 1.2}
        expect: {beta_w: -41.2829 mm, M_e: 8.26902 kN*m, M_n: 5.80889 kN*m}
      - given: {section: L-100x75x7, S: 21280 mm^3, L_b: 4 m, toe: tension}
        expect: {beta_w: 41.2829 mm, M_e: 8.49698 kN*m, M_n: 5.90425 kN*m}
  - source: computed from the text; minor axis
    tolerance: 0.0001
    given: {F_y: 315 MPa, r_fillet: 0 mm, r_toe: 0 mm, axis: minor}
    cases:
      - given: {section: L-100x100x6, S: 11960 mm^3, L_b: 4 m, toe: compression}
        expect: {M_e: not-applicable, M_n_lateral: not-applicable, M_n: 4.9213 kN*m}
      - {given: {section: L-100x100x6, S: 11960 mm^3, L_b: 4 m, toe: tension}, expect: {M_n: 5.6511 kN*m}}
      - {given: {section: H-400x200x8x13}, expect: {applies: false}}
