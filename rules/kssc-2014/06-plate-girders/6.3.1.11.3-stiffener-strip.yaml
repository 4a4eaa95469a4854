# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_stiffener_strip
clause: "6.3.1.11.3"
title: {ko: 수평보강재와 웨브 유효폭의 조합단면, en: A longitudinal stiffener with its strip of web}
quantities:
  t_w: girder_shear.t_w
  b_l: girder_longitudinal_stiffener.b_l
  t_s: girder_longitudinal_stiffener.t_s
  strip: {name: {ko: 웨브의 유효폭, en: Width of the strip of web}, unit: mm}
  A: {name: {ko: 조합단면의 면적, en: Area of stiffener and strip}, unit: mm^2, value: b_l*t_s + strip*t_w}
  I:
    name: {ko: 조합단면의 단면2차모멘트, en: Moment of inertia of stiffener and strip}
    unit: mm^4
    value: (t_s*b_l**3 + strip*t_w**3)/12 + b_l*t_s*strip*t_w/A*((b_l + t_w)/2)**2
  r: {name: {ko: 조합단면의 회전반경, en: Radius of gyration of stiffener and strip}, unit: mm, value: sqrt(I/A)}
examples:
  - source: computed by the parallel-axis theorem
    tolerance: 0.0001
    given: {t_w: 12 mm, b_l: 150 mm, t_s: 14 mm}
    cases:
      - {given: {strip: 216 mm}, expect: {A: 4692 mm^2, I: 1.158e7 mm^4, r: 49.6794 mm}}
