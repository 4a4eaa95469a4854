# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: box_flange_buckling
clause: 6.3.2.8.2
title: {ko: 압축을 받는 박스플랜지의 휨강도, en: Strength of a box flange in compression}
quantities:
  ribs_top:
    name: {ko: 상부플랜지의 종방향보강재 수, en: Longitudinal stiffeners on the top flange}
    type: count
    min: 0
    default: 0
  ribs_bot:
    name: {ko: 하부플랜지의 종방향보강재 수, en: Longitudinal stiffeners on the bottom flange}
    type: count
    min: 0
    default: 0
  I_s_top:
    name: {ko: 상부플랜지 보강재 1개의 하단에 대한 단면2차모멘트, en: Moment of inertia of one top stiffener about its base}
    unit: mm^4
    typical: [20000000, 400000000]
  I_s_bot:
    name: {ko: 하부플랜지 보강재 1개의 하단에 대한 단면2차모멘트, en: Moment of inertia of one bottom stiffener about its base}
    unit: mm^4
    typical: [20000000, 400000000]
  on_top: box_section.sagging
  R_b: box_section.R_b
  R_h: box_section.R_h
  F_yc: box_section.F_yc
  b_fc: {name: {ko: 웨브 사이의 압축플랜지 폭, en: Width of the flange between the webs}, unit: mm, typical: [1200, 3000]}
  t_fc: {name: {ko: 압축플랜지의 두께, en: Thickness of the compression flange}, unit: mm, typical: [12, 50]}
  ribs: {name: {ko: 압축플랜지의 종방향보강재 수, en: Stiffeners on the compression flange}, printed: n, type: count, min: 0}
  I_s: {name: {ko: 보강재 1개의 단면2차모멘트, en: Moment of inertia of one stiffener}, unit: mm^4}
  w:
    name: {ko: 보강재 또는 웨브 사이의 폭, en: Width between stiffeners or webs}
    unit: mm
    value: b_fc/(ribs + 1)
    reading: {ko: 폭은 판의 중심선 사이로 잰다., en: Widths are taken between the centre lines of the plates.}
  f_v:
    name: {ko: 순수비틀림 전단응력, en: St. Venant shear stress}
    unit: MPa
    min: 0
    cases:
      - {when: on_top, value: box_torsion.f_v_top}
      - {eq: 6.3.2.8.2-12, value: box_torsion.f_v_bot}
  Delta:
    name: {ko: 비틀림 전단에 따른 감소계수, en: Reduction for torsional shear}
    cases:
      - {when: on_top, value: box_torsion.Delta_top}
      - {eq: 6.3.2.8.2-11, value: box_torsion.Delta_bot}
  k:
    name: {ko: 균일 압축에 대한 판의 좌굴계수, en: Buckling coefficient in uniform compression}
    uncovered: true
    cases:
      - {when: ribs == 0, value: 4.0}
      - {when: ribs == 1, eq: 6.3.2.8.2-14, value: (8*I_s/(w*t_fc**3))**(1/3), at_most: 4.0}
      - {when: ribs == 2, eq: 6.3.2.8.2-15, value: (0.894*I_s/(w*t_fc**3))**(1/3), at_most: 4.0}
    guards:
      - require: ribs <= 2
        else: out-of-scope
        why: {ko: 보강재가 3개 이상인 플랜지의 식은 없다., en: There is no formula for three or more stiffeners.}
  k_s:
    name: {ko: 전단에 대한 판의 좌굴계수, en: Buckling coefficient in shear}
    cases:
      - {when: ribs == 0, value: 5.34}
      - {when: ribs > 0, eq: 6.3.2.8.2-16, value: (5.34 + 2.84*(I_s/(w*t_fc**3))**(1/3))/(ribs + 1)**2, at_most: 5.34}
  lambda_f: {name: {ko: 압축플랜지의 세장비, en: Slenderness of the flange}, eq: 6.3.2.8.2-8, value: w/t_fc}
  F_yr:
    name: {ko: 잔류응력을 고려한 항복강도, en: Yield strength less residual stress}
    unit: MPa
    eq: 6.3.2.8.2-13
    value: (Delta - 0.3)*F_yc
    at_most: girder.F_yw
    guards:
      - require: Delta > 0.3
        else: fail
        why: {ko: 비틀림 전단이 너무 커서 압축강도가 남지 않는다., en: Torsional shear leaves the flange no strength in compression.}
  lambda_p:
    name: {ko: 항복 한계세장비, en: Slenderness up to which it yields}
    eq: 6.3.2.8.2-9
    value: 0.57*sqrt(E*k/(F_yc*Delta))
  lambda_r:
    name: {ko: 탄성좌굴 한계세장비, en: Slenderness beyond which it is elastic}
    eq: 6.3.2.8.2-10
    value: 0.95*sqrt(E*k/F_yr)
  F_cb:
    name: {ko: 공칭압축좌굴강도, en: Nominal buckling strength in compression}
    unit: MPa
    cases:
      - {when: lambda_f <= lambda_p, eq: 6.3.2.8.2-2, value: R_b*R_h*F_yc*Delta}
      - when: lambda_p < lambda_f <= lambda_r
        eq: 6.3.2.8.2-3
        value: R_b*R_h*F_yc*(Delta - (Delta - (Delta - 0.3)/R_h)*(lambda_f - lambda_p)/(lambda_r - lambda_p))
      - {when: lambda_f > lambda_r, eq: 6.3.2.8.2-4, value: 0.9*E*R_b*k/lambda_f**2, jump: 8%}
  F_cv:
    name: {ko: 공칭전단좌굴강도, en: Nominal buckling strength in shear}
    unit: MPa
    cases:
      - {when: lambda_f <= 1.12*sqrt(E*k_s/F_yc), eq: 6.3.2.8.2-5, value: 0.58*F_yc}
      - when: 1.12*sqrt(E*k_s/F_yc) < lambda_f <= 1.40*sqrt(E*k_s/F_yc)
        eq: 6.3.2.8.2-6
        value: 0.65*sqrt(F_yc*E*k_s)/lambda_f
        jump: 0.1%
      - {when: lambda_f > 1.40*sqrt(E*k_s/F_yc), eq: 6.3.2.8.2-7, value: 0.9*E*k_s/lambda_f**2, jump: 1.2%}
  F_nc:
    name: {ko: 압축플랜지의 공칭휨강도, en: Nominal strength of the compression flange}
    unit: MPa
    eq: 6.3.2.8.2-1
    value: F_cb*sqrt(1 - (f_v/(girder_factors.phi_v*F_cv))**2)
    guards:
      - require: k >= 1.0
        else: fail
        why: {ko: 종방향보강재가 너무 약하여 k가 1.0에 못 미친다., en: The stiffeners are too weak to bring k to 1.0.}
      - require: f_v < girder_factors.phi_v*F_cv
        else: fail
        why: {ko: 플랜지가 비틀림 전단만으로 좌굴한다., en: The flange buckles in torsional shear alone.}
tables:
  - by: [on_top]
    gives: [b_fc, t_fc, ribs, I_s]
    rows:
      - [true, girder_box.w_top, girder.t_f_top, ribs_top, I_s_top]
      - [false, girder_box.w_bot, girder.t_f_bot, ribs_bot, I_s_bot]
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {on_top: false, R_b: 0.97, R_h: 0.98, F_yc: 355 MPa, girder.F_y_bot: 355 MPa, girder.F_yw: 315 MPa,
            girder.t_f_bot: 40 mm, girder_box.w_bot: 2400 mm, girder_box.A_0: 5e6 mm^2, box_torsion.T_u: 8000 kN*m}
    cases:
      - expect: {f_v: 20 MPa, Delta: 0.995228, lambda_f: 60, k: 4, k_s: 5.34, F_yr: 246.806 MPa, lambda_p: 27.4604,
                 lambda_r: 54.7587, F_cb: 198.85 MPa, F_cv: 205.9 MPa, F_nc: 197.91 MPa}
      - {given: {girder_box.w_bot: 1080 mm}, expect: {F_cb: 335.853 MPa, F_cv: 205.9 MPa, F_nc: 334.264 MPa}}
      - {given: {girder_box.w_bot: 1120 mm}, expect: {F_cb: 333.946 MPa, F_cv: 205.9 MPa, F_nc: 332.367 MPa}}
      - {given: {girder_box.w_bot: 2150 mm}, expect: {F_cb: 242.965 MPa, F_cv: 205.9 MPa, F_nc: 241.817 MPa}}
      - {given: {girder_box.w_bot: 2220 mm}, expect: {F_cb: 232.403 MPa, F_cv: 205.9 MPa, F_nc: 231.304 MPa}}
      - {given: {girder_box.w_bot: 2520 mm}, expect: {F_cb: 180.363 MPa, F_cv: 203.392 MPa, F_nc: 179.489 MPa}}
      - {given: {girder_box.w_bot: 3080 mm}, expect: {F_cb: 120.739 MPa, F_cv: 166.412 MPa, F_nc: 119.864 MPa}}
      - {given: {girder_box.w_bot: 3160 mm}, expect: {F_cb: 114.703 MPa, F_cv: 157.864 MPa, F_nc: 113.779 MPa}}
      - {given: {girder.F_yw: 235 MPa}, expect: {F_yr: 235 MPa}}
      - {given: {ribs_bot: 1, I_s_bot: 2e8 mm^4}, expect: {k: 2.75161, k_s: 2.31182, F_nc: 303.634 MPa}}
      - {given: {ribs_bot: 1, I_s_bot: 2e10 mm^4}, expect: {k: 4, k_s: 5.34, F_nc: 325.334 MPa}}
      - {given: {ribs_bot: 2, I_s_bot: 1e9 mm^4}, expect: {k: 2.59431, k_s: 1.44314, F_nc: 334.264 MPa}}
      - {given: {ribs_bot: 2, I_s_bot: 4e9 mm^4}, expect: {k: 4, k_s: 1.94231, F_nc: 334.264 MPa}}
      - {given: {ribs_bot: 1, I_s_bot: 1e7 mm^4}, expect: {k: 1.0137, k_s: 1.69486, F_nc: 200.621 MPa}}
      - {given: {ribs_bot: 1, I_s_bot: 9e6 mm^4}, expect: {F_nc: fail}}
      - {given: {ribs_bot: 3, I_s_bot: 1e9 mm^4}, expect: {F_nc: out-of-scope}}
      - {given: {girder.t_f_bot: 12 mm}, expect: {F_nc: fail}}
      - {given: {Delta: 0.3}, expect: {F_yr: fail}}
      - {given: {Delta: 0.31}, expect: {F_yr: 3.55 MPa}}
      - {given: {girder_factors.phi_v: 0.9}, expect: {F_nc: 197.688 MPa}}
      - {given: {girder_factors.phi_v: 0.9, F_cv: 22 MPa}, expect: {F_nc: fail}}
      - given: {on_top: true, girder_box.w_top: 3000 mm, girder.t_f_top: 20 mm, girder.F_y_top: 355 MPa, ribs_top: 2,
                I_s_top: 3e8 mm^4}
        expect: {w: 1000 mm, f_v: 40 MPa, k: 3.22445, F_nc: 218.01 MPa}
