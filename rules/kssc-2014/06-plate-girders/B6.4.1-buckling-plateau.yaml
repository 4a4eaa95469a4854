# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_buckling_plateau
clause: B6.4.1
title: {ko: C_b가 1보다 클 때의 횡비틀림좌굴강도(6.3.1.8), en: Lateral-torsional buckling to 6.3.1.8 where C_b exceeds 1}
quantities:
  C_b: girder_flange_buckling.C_b
  L_p: girder_flange_buckling.L_p
  L_r: girder_flange_buckling.L_r
  R_h: girder_flange_buckling.R_h
  F_yc: girder_flange_buckling.F_yc
  F_max: girder_flange_buckling.F_max
  L_inelastic:
    name: {ko: 비탄성 구간에서 최대강도를 내는 길이, en: Longest inelastic length at full resistance}
    unit: mm
    value: L_p + (1 - 1/C_b)/(1 - girder_flange_buckling.F_yr/(R_h*F_yc))*(L_r - L_p)
    erratum:
      ko: 조건식의 L_b 앞에 있는 −는 부호가 아니라 글머리표이다.
      en: 'The dash before L_b in the conditions is a bullet, not a sign.'
  L_elastic:
    name: {ko: 탄성 구간에서 최대강도를 내는 길이, en: Longest elastic length at full resistance}
    unit: mm
    value: pi*girder_flange_buckling.r_t*sqrt(C_b*E/(R_h*F_yc))
  F_nc:
    name: {ko: 횡비틀림좌굴강도, en: Lateral-torsional buckling}
    unit: MPa
    cases:
      - {when: L_b <= L_p, eq: B6.4.1-1, value: F_max}
      - {when: L_p < L_b <= L_r and L_b <= L_inelastic, eq: B6.4.1-2, value: F_max}
      - {when: L_p < L_b <= L_r and L_b > L_inelastic, eq: B6.4.1-3, value: girder_flange_buckling.F_nc_uniform}
      - {when: L_b > L_r and L_b <= L_elastic, eq: B6.4.1-4, value: F_max}
      - {when: L_b > L_r and L_b > L_elastic, eq: B6.4.1-5, value: girder_flange_buckling.F_nc_uniform}
examples:
  - source: computed from the text
    given: {girder.b_f_top: 450 mm, girder.t_f_top: 22 mm, girder.D: 1800 mm, girder.t_w: 12 mm, girder.b_f_bot: 500 mm,
            girder.t_f_bot: 30 mm, girder.F_y_top: 450 MPa, girder.F_yw: 355 MPa, girder.F_y_bot: 450 MPa,
            girder.composite: false, girder_moments.M_D1: 1500 kN*m, girder_moments.M_D2: 500 kN*m,
            girder_moments.M_LL: 1500 kN*m}
    cases:
      - given: {girder_stress_gradient.C_b: 1.2, L_b: 2000 mm}
        expect: {L_inelastic: 6079.2 mm, L_elastic: 8124.4 mm, F_nc: 416.79 MPa}
      - {given: {girder_stress_gradient.C_b: 1.2, L_b: 5960 mm}, expect: {F_nc: 416.79 MPa}}
      - {given: {girder_stress_gradient.C_b: 1.2, L_b: 6200 mm}, expect: {F_nc: 414.1 MPa}}
      - {given: {girder_stress_gradient.C_b: 1.2, L_b: 8960 mm}, expect: {F_nc: 342.68 MPa}}
      - {given: {girder_stress_gradient.C_b: 2, L_b: 10280 mm}, expect: {F_nc: 416.79 MPa}}
      - {given: {girder_stress_gradient.C_b: 2, L_b: 10700 mm}, expect: {F_nc: 400.48 MPa}}
