# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_longitudinal_stiffener
clause: "6.3.1.11.3"
title: {ko: 수평보강재, en: Longitudinal stiffeners}
applies: described or given(f_s)
apply:
  whole_strip: {clause: girder_stiffener_strip, name: {ko: 유효폭 전체, en: whole strip}, with: {strip: 18*t_w}}
  reduced_strip:
    clause: girder_stiffener_strip
    name: {ko: 강도비로 줄인 유효폭, en: strip reduced for its strength}
    with: {strip: '18*t_w*min(girder_shear.F_yw/F_ys, 1)'}
quantities:
  t_w: girder_shear.t_w
  D: girder_shear.D
  d_0: girder_shear.d_0
  F_ys: girder_stiffeners.F_ys
  F_yc: girder_stresses.F_yc
  R_h: hybrid_factor.R_h
  R: girder_studs.R
  b_longitudinal:
    name: {ko: 수평보강재의 돌출폭, en: Projecting width of the longitudinal stiffener}
    unit: mm
    typical: [100, 250]
  t_longitudinal: {name: {ko: 수평보강재의 두께, en: Thickness of the longitudinal stiffener}, unit: mm, typical: [10, 25]}
  b_l: b_longitudinal
  t_s: t_longitudinal
  described:
    name: {ko: 수평보강재의 치수가 있는지 여부, en: The longitudinal stiffener is given}
    type: flag
    value: given(b_longitudinal) or given(t_longitudinal)
  f_s:
    name: {ko: 수평보강재의 휨응력, en: Flexural stress in the longitudinal stiffener}
    help: {ko: 강도한계상태와 시공 중의 값 중 큰 것이다., en: The greater of the strength limit state and construction.}
    unit: MPa
    min: 0
    demand: true
  longitudinal_side:
    name: {ko: 수평보강재를 붙인 면, en: Side of the web that has it}
    help: {ko: 곡률중심의 반대쪽이 outside이다., en: Outside is away from the centre of curvature.}
    choices: [outside, inside]
    default: outside
  Z: {name: {ko: 곡률인자, en: Curvature parameter}, eq: 6.3.1.11.3-7, value: 0.95*d_0**2/(R*t_w), at_most: 10}
  beta:
    name: {ko: 곡률보정계수, en: Correction for curvature}
    cases:
      - {when: girder.alignment == "curved" and longitudinal_side == "outside", eq: 6.3.1.11.3-5, value: Z/6 + 1}
      - {when: girder.alignment == "curved" and longitudinal_side == "inside", eq: 6.3.1.11.3-6, value: Z/12 + 1}
      - {value: 1}
  I_l: reduced_strip.I
  r: whole_strip.r
  I_l_req:
    name: {ko: 수평보강재의 소요 단면2차모멘트, en: Inertia that the longitudinal stiffener needs}
    unit: mm^4
    min: 0
    eq: 6.3.1.11.3-3
    value: D*t_w**3*(2.4*(d_0/D)**2 - 0.13)*beta
    at_least: 0
    erratum: {ko: 원문의 등호는 I_l의 하한을 뜻한다., en: The equals sign of the text stands for a lower limit on I_l.}
  r_req:
    name: {ko: 수평보강재의 소요 회전반경, en: Radius of gyration that it needs}
    unit: mm
    eq: 6.3.1.11.3-4
    value: 0.16*d_0*sqrt(F_ys/E)/sqrt(1 - 0.6*F_yc/(R_h*F_ys))
    guards:
      - require: 0.6*F_yc < R_h*F_ys
        else: fail
        why: {ko: 보강재의 강도가 압축플랜지에 비해 너무 낮다, en: The stiffener's steel is too weak for the compression flange}
requirements:
  stress:
    name: {ko: 수평보강재의 휨응력, en: Flexural stress in the longitudinal stiffener}
    eq: 6.3.1.11.3-1
    require: f_s <= girder_factors.phi_f*R_h*F_ys
  rigidity: {name: {ko: 수평보강재의 강성, en: Stiffness of the longitudinal stiffener}, require: I_l >= I_l_req}
  gyration: {name: {ko: 수평보강재의 회전반경, en: Radius of gyration of the longitudinal stiffener}, require: r >= r_req}
  longitudinal_width:
    name: {ko: 수평보강재의 돌출폭, en: Projecting width of the longitudinal stiffener}
    kind: detailing
    eq: 6.3.1.11.3-2
    require: b_l <= 0.48*t_s*sqrt(E/F_ys)
  located:
    name: {ko: 수평보강재에는 그 위치 stiffener_level가 필요하다, en: A longitudinal stiffener needs its stiffener_level}
    kind: input
    require: girder.long_stiffened
  continuity:
    name:
      ko: 수평보강재는 되도록 끊지 않고, 이에 가로막힌 수직보강재는 휨과 축방향 강성이 이어지게 붙인다
      en: It runs unbroken where it can, and a transverse stiffener that it cuts is joined to it for bending and thrust
    kind: manual
examples:
  - source: computed from the text, with Eq. 6.3.1.11.3-3 as a lower limit
    tolerance: 0.0001
    given: {D: 1600 mm, t_w: 12 mm, d_0: 2000 mm, F_ys: 355 MPa, F_yc: 355 MPa, R_h: 0.98, b_longitudinal: 150 mm,
            t_longitudinal: 14 mm, girder.F_yw: 355 MPa, girder.alignment: straight}
    cases:
      - given: {f_s: 200 MPa, girder.stiffener_level: 320 mm, girder_factors.phi_f: 0.9}
        expect: {stress: 0.638753, rigidity: 0.864296, gyration: 0.43046, located: pass}
      - {given: {girder.F_yw: 315 MPa}, expect: {I_l: 1.11672e7 mm^4, r: 49.6794 mm, located: refuse}}
      - {given: {girder.alignment: curved, R: 100 m}, expect: {Z: 3.16667, I_l_req: 1.52909e7 mm^4}}
      - {given: {girder.alignment: curved, R: 25 m, longitudinal_side: inside}, expect: {Z: 10, beta: 1.83333}}
      - {given: {d_0: 350 mm}, expect: {I_l_req: 0 mm^4}}
      - {given: {F_ys: 280 MPa, F_yc: 450 MPa}, expect: {I_l: 1.158e7 mm^4, r_req: 93.3937 mm}}
      - {given: {F_ys: 275 MPa, F_yc: 450 MPa}, expect: {r_req: fail}}
      - {given: {b_longitudinal: 161 mm}, expect: {longitudinal_width: pass}}
      - {given: {b_longitudinal: 162 mm}, expect: {longitudinal_width: fail}}
  - source: read from the text
    tolerance: 0.0001
    cases:
      - {expect: {applies: false}}
      - {given: {t_longitudinal: 14 mm}, expect: {applies: true}}
      - {given: {f_s: 200 MPa}, expect: {applies: true}}
