# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_splice_slip
clause: 9.2.1(3)
title: {ko: 미끄럼 검토를 위한 이음의 응력과 힘, en: Stresses and forces of a splice for slip}
apply:
  web_bolt:
    clause: girder_web_bolts
    name: {ko: 웨브 볼트, en: web bolt}
    with: {V: V/cos(girder_splice_shear.web_slope), M_w: girder_splice_stresses.M_w, H_w: girder_splice_stresses.H_w}
quantities:
  V: {name: {ko: 이음점의 수직전단력, en: Vertical shear at the splice}, unit: kN, signed: true}
  R_h: hybrid_factor.R_h
  F_s_top:
    name: {ko: 미끄럼에 대한 상부플랜지의 설계응력, en: Design stress of the top flange for slip}
    printed: F_s
    unit: MPa
    min: 0
    eq: 9.2.1-7
    value: abs(girder_splice_stresses.f_top)/R_h
  F_s_bot:
    name: {ko: 미끄럼에 대한 하부플랜지의 설계응력, en: Design stress of the bottom flange for slip}
    printed: F_s
    unit: MPa
    min: 0
    value: abs(girder_splice_stresses.f_bot)/R_h
  r_s: web_bolt.r_max
