# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: box_flange_stiffeners
clause: 6.3.2.11.2
title: {ko: 압축플랜지 종방향보강재, en: Longitudinal stiffeners of a compression flange}
applies: box_flange_buckling.ribs > 0
quantities:
  ribs: box_flange_buckling.ribs
  F_yc: box_flange_buckling.F_yc
  b_rib: {name: {ko: 플랜지 보강재의 돌출폭, en: Projecting width of a flange stiffener}, printed: b_l, unit: mm}
  t_rib: {name: {ko: 그 돌출요소의 두께, en: Thickness of that projecting element}, printed: t_s, unit: mm}
  F_y_rib: {name: {ko: 플랜지 보강재의 항복강도, en: Yield strength of the flange stiffeners}, unit: MPa}
  k_min:
    name: {ko: 좌굴계수의 하한, en: Least buckling coefficient}
    value: 1.0
    reading:
      ko: 강도에 쓰는 k는 보강재의 강성에서 구하므로 그 k에 대한 조건은 저절로 만족된다. 하한 1.0에 대해 검토한다.
      en: The k of the strength comes from the stiffener itself, so what remains to check is that it reaches 1.0.
  psi:
    name: {ko: 보강재의 강성계수, en: Stiffness factor}
    uncovered: true
    cases:
      - {when: ribs == 1, value: 0.125*k_min**3}
      - {when: ribs == 2, value: 1.120*k_min**3}
requirements:
  width:
    name: {ko: 플랜지 보강재의 돌출폭, en: Projecting width of the flange stiffeners}
    kind: detailing
    eq: 6.3.2.11.2-1
    require: b_rib <= 0.48*t_rib*sqrt(E/F_yc)
  rigidity:
    name: {ko: 플랜지 보강재의 단면2차모멘트, en: Moment of inertia of the flange stiffeners}
    kind: detailing
    eq: 6.3.2.11.2-2
    require: box_flange_buckling.I_s >= psi*box_flange_buckling.w*box_flange_buckling.t_fc**3
  steel:
    name: {ko: 플랜지 보강재의 항복강도, en: Yield strength of the flange stiffeners}
    kind: detailing
    require: F_y_rib >= F_yc
  spacing: {name: {ko: 플랜지 보강재는 등간격으로 둔다, en: The flange stiffeners are equally spaced}, kind: manual}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {ribs: 1, F_yc: 355 MPa, box_flange_buckling.w: 1000 mm, box_flange_buckling.t_fc: 20 mm, t_rib: 20 mm}
    cases:
      - given: {b_rib: 230 mm, box_flange_buckling.I_s: 1e6 mm^4, F_y_rib: 355 MPa}
        expect: {applies: true, psi: 0.125, width: pass, rigidity: pass, steel: pass}
      - given: {ribs: 2, b_rib: 232 mm, box_flange_buckling.I_s: 8.9e6 mm^4, F_y_rib: 315 MPa}
        expect: {psi: 1.12, width: fail, rigidity: fail, steel: fail}
      - {given: {k_min: 2}, expect: {psi: 1}}
      - {given: {ribs: 2, k_min: 2}, expect: {psi: 8.96}}
      - {given: {ribs: 0}, expect: {applies: false}}
