# yaml-language-server: $schema=../../grammar/clause.schema.json
id: composite_inertia
title: {ko: 합성보의 유효단면2차모멘트, en: Effective moment of inertia of a composite beam}
apply:
  beam: {clause: steel.composite_beam_strength, with: {slab.h_r: h_r, slab.b_ribs: 0*mm}}
quantities:
  h_r:
    name: {ko: 데크의 골깊이, en: Height of the ribs}
    help: {ko: 충실 슬래브는 0이다., en: It is 0 for a solid slab.}
    unit: mm
    min: 0
  V_full: beam.slab_shear.V_prime_full
  sum_Q_n: {name: {ko: 전단연결재 공칭강도의 합, en: Strength of all the anchors}, unit: N, default: V_full}
  y_0:
    name: {ko: 강재 하연에서 탄성중립축까지의 높이, en: Elastic neutral axis above the underside of the steel}
    unit: mm
    value: beam.elastic_section.y_n - figures.steel_figure.bottom
  I_tr: beam.elastic_section.I_tr
  I_eff:
    name: {ko: 유효단면2차모멘트, en: Effective moment of inertia}
    unit: mm^4
    value: I_x + sqrt(min(sum_Q_n/V_full, 1))*(I_tr - I_x)
includes: [dimensions]
check:
  needs: [I_eff]
  results: [y_0, I_tr, I_eff]
  job: {section: H-400x200x8x13, grade: SM490, f_ck: 24 MPa, E_c: 27000 MPa, b_e: 2250 mm, t_c: 75 mm, h_r: 75 mm,
        sum_Q_n: 1275 kN}
examples:
  - source: computed by strips, without the concrete in tension
    tolerance: 0.0001
    given: {section: H-400x200x8x13, F_y: 315 MPa, f_ck: 24 MPa, E_c: 27000 MPa, b_e: 2250 mm, t_c: 75 mm, h_r: 75 mm}
    cases:
      - {expect: {verdict: computed, y_0: 426.7 mm, I_tr: 8.43384e8 mm^4, I_eff: 8.43384e8 mm^4}}
      - {given: {sum_Q_n: 1275 kN}, expect: {I_eff: 6.57647e8 mm^4}}
      - {given: {sum_Q_n: 3000 kN}, expect: {I_eff: 8.43384e8 mm^4}}
      - {given: {b_e: 1000 mm, sum_Q_n: 1275 kN}, expect: {V_full: 1530 kN, I_eff: 6.46274e8 mm^4}}
      - {given: {t_c: 150 mm, h_r: 0 mm}, expect: {y_0: 434.596 mm, I_tr: 8.51809e8 mm^4}}
