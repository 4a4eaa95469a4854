# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: negative_moment
clause: "6.2.2.2.2(2)"
title: {ko: 부모멘트에 대한 합성보의 휨강도, en: Composite beam in negative bending}
apply:
  bare: {clause: flexural_strength, name: {ko: 강재 단면, en: bare steel}, with: {M_ux: composite_beam_strength.M_u}}
quantities:
  steel_part: figures.steel_figure
  F_s: figures.F_s
  bar_depth:
    name: {ko: 슬래브 상단에서 철근 중심까지의 깊이, en: Depth of the bars below the top of the slab}
    unit: mm
    typical: [25, 45]
  is_composite:
    name: {ko: 슬래브철근을 산입하는지 여부, en: The bars of the slab are counted}
    type: flag
    value: >-
      given(slab_shear.A_r) and bare.flange_class == "compact" and bare.web_class == "compact"
      and L_b <= bare.L_p
    reading:
      ko: 적절한 횡지지를 L_b ≤ L_p로 읽었다. 조건을 만족하지 않거나 A_r이 없으면 강재 단면만 쓴다.
      en: Adequate bracing is read as L_b <= L_p. Where a condition fails, or A_r is not given, the steel acts alone.
  T:
    name: {ko: 철근의 인장력, en: Tension in the bars}
    unit: N
    value: slab_shear.V_prime_negative
    guards:
      - require: slab_shear.V_prime_negative < slab_shear.V_yield
        else: out-of-scope
        why: {ko: 철근의 인장력이 강재 단면의 항복강도 이상이다, en: The bars are stronger than the whole steel section}
      - require: bar_depth < slab.t_slab
        else: refuse
        why: {ko: bar_depth는 슬래브 두께보다 작아야 한다., en: bar_depth must be less than the thickness of the slab.}
  in_steel:
    name: {ko: 강재의 소성 합력, en: Plastic resultant of the steel}
    type: resultant
    value: 'stressed(steel_part, y_n, F_s, y_n, -F_s)'
  y_n:
    name: {ko: 강재 도심에서 소성중립축까지의 높이, en: Plastic neutral axis above the centroid of the steel}
    unit: mm
    signed: true
    root: in_steel.P == T
    between: [steel_part.bottom, steel_part.top]
  y_p:
    name: {ko: 강재 하연에서 소성중립축까지의 높이, en: Plastic neutral axis above the underside of the steel}
    unit: mm
    when: is_composite
    value: y_n - steel_part.bottom
  M_p: {value: T*(steel_part.top + slab.t_slab - bar_depth) - in_steel.M}
  M_n:
    cases:
      - {when: is_composite, value: M_p}
      - {value: bare.M_nx, jump: 80%}
requirements:
  anchored:
    name: {ko: 유효폭 안의 슬래브철근은 적절히 정착되어 있다, en: The bars within the effective width are properly anchored}
    kind: manual
    when: is_composite
includes:
  - {use: bare.h_proportions, when: not is_composite}
  - {use: bare.moment_gradient, when: not is_composite}
examples:
  - source: computed from the text, by strips
    given: {section: H-400x200x8x13, F_y: 315 MPa, slab.t_c: 75 mm, slab.deck: perpendicular, slab.h_r: 75 mm,
            L_b: 1.5 m, composite_beam_strength.M_u: -400 kN*m}
    cases:
      - {expect: {is_composite: false, M_n: 417.772 kN*m}}
      - given: {slab_shear.A_r: 2000 mm^2, F_yr: 400 MPa, bar_depth: 30 mm, slab_shear.sum_Q_n: 1000 kN}
        expect: {y_p: 358.73 mm, M_n: 610.28 kN*m, anchored: manual}
      - given: {slab_shear.A_r: 2000 mm^2, F_yr: 400 MPa, bar_depth: 30 mm, slab_shear.sum_Q_n: 500 kN}
        expect: {y_p: 299.206 mm, M_n: 552.97 kN*m}
      - {given: {slab_shear.A_r: 2000 mm^2, F_yr: 400 MPa, L_b: 2.1 m}, expect: {is_composite: false}}
      - {given: {slab_shear.A_r: 2000 mm^2, F_yr: 400 MPa, section: H-300x300x10x15}, expect: {is_composite: false}}
      - {given: {slab_shear.A_r: 2000 mm^2, F_yr: 400 MPa, section: BH-1005x300x10x20}, expect: {is_composite: false}}
      - given: {slab_shear.A_r: 7000 mm^2, F_yr: 400 MPa, bar_depth: 30 mm, slab_shear.sum_Q_n: 2700 kN}
        expect: {M_n: out-of-scope}
      - given: {slab_shear.A_r: 2000 mm^2, F_yr: 400 MPa, bar_depth: 150 mm, slab_shear.sum_Q_n: 500 kN}
        expect: {M_n: refuse}
