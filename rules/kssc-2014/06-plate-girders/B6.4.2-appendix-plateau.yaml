# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_appendix_plateau
clause: B6.4.2
title: {ko: C_b가 1보다 클 때의 횡비틀림좌굴강도(A6), en: Lateral-torsional buckling to A6 where C_b exceeds 1}
quantities:
  C_b: girder_appendix_buckling.C_b
  L_p: girder_appendix_buckling.L_p
  L_r: girder_appendix_buckling.L_r
  r_t: girder_appendix_buckling.r_t
  S_xc: girder_appendix_buckling.S_xc
  J: girder_appendix_buckling.J
  h: girder_appendix_buckling.h
  M_max: girder_appendix_buckling.M_max
  L_inelastic:
    name: {ko: 비탄성 구간에서 최대강도를 내는 길이, en: Longest inelastic length at full resistance}
    unit: mm
    signed: true
    value: L_p + (1 - 1/C_b)/(1 - girder_appendix_buckling.F_yr*S_xc/M_max)*(L_r - L_p)
    guards:
      - require: girder_appendix_buckling.F_yr*S_xc < M_max
        else: out-of-scope
        why: {ko: 최대 휨강도가 F_yr S_xc 이하이다, en: The greatest flexural strength is no more than F_yr S_xc}
    erratum:
      ko: 조건식의 L_b 앞에 있는 −는 부호가 아니라 글머리표이다.
      en: 'The dash before L_b in the conditions is a bullet, not a sign.'
  L_elastic:
    name: {ko: 탄성 구간에서 최대강도를 내는 길이, en: Longest elastic length at full resistance}
    unit: mm
    value: 1.95*r_t*C_b*S_xc*E/M_max*sqrt(J/(S_xc*h))*sqrt(1 + sqrt(1 + 6.76*(M_max*S_xc*h/(C_b*S_xc*E*J))**2))
  M_nc:
    name: {ko: 횡비틀림좌굴강도, en: Lateral-torsional buckling}
    unit: kN*m
    cases:
      - {when: L_b <= L_p, eq: B6.4.2-1, value: M_max}
      - {when: L_p < L_b <= L_r and L_b <= L_inelastic, eq: B6.4.2-2, value: M_max}
      - {when: L_p < L_b <= L_r and L_b > L_inelastic, eq: B6.4.2-3, value: girder_appendix_buckling.M_nc_uniform}
      - {when: L_b > L_r and L_b <= L_elastic, eq: B6.4.2-4, value: M_max}
      - {when: L_b > L_r and L_b > L_elastic, eq: B6.4.2-5, value: girder_appendix_buckling.M_nc_uniform, jump: 0.2%}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {girder.b_f_top: 420 mm, girder.t_f_top: 20 mm, girder.D: 1200 mm, girder.t_w: 12 mm, girder.b_f_bot: 450 mm,
            girder.t_f_bot: 28 mm, girder.F_y_top: 380 MPa, girder.F_yw: 315 MPa, girder.F_y_bot: 355 MPa,
            girder.composite: false, girder_moments.M_D1: 1000 kN*m, girder_moments.M_D2: 300 kN*m,
            girder_moments.M_LL: 900 kN*m}
    cases:
      - given: {girder_stress_gradient.C_b: 1.2, L_b: 2000 mm}
        expect: {L_inelastic: 6088.7 mm, L_elastic: 8564.4 mm, M_nc: 5374.5 kN*m}
      - {given: {girder_stress_gradient.C_b: 1.2, L_b: 5970 mm}, expect: {M_nc: 5374.5 kN*m}}
      - {given: {girder_stress_gradient.C_b: 1.2, L_b: 6210 mm}, expect: {M_nc: 5338.6 kN*m}}
      - {given: {girder_stress_gradient.C_b: 1.2, L_b: 9820 mm}, expect: {M_nc: 4166 kN*m}}
      - {given: {girder_stress_gradient.C_b: 2, L_b: 11090 mm}, expect: {M_nc: 5374.5 kN*m}}
      - {given: {girder_stress_gradient.C_b: 2, L_b: 11550 mm}, expect: {M_nc: 5177.7 kN*m}}
