# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: positive_moment
clause: "6.2.2.2.2(1)"
title: {ko: 정모멘트에 대한 합성보의 휨강도, en: Composite beam in positive bending}
quantities:
  steel_part: figures.steel_figure
  F_s: figures.F_s
  C: slab_shear.V_prime
  is_plastic:
    name: {ko: 소성응력분포의 적용 여부, en: The web is stocky enough for plastic stresses}
    type: flag
    value: h/t_w <= 3.76*sqrt(E/F_y)
  A_block: {name: {ko: 압축응력블록의 면적, en: Area of the stress block}, unit: mm^2, value: C/(plastic_stresses.alpha*f_ck)}
  A_topping: {name: {ko: 골 위 콘크리트의 면적, en: Area of the concrete above the ribs}, unit: mm^2, value: slab.b_e*slab.t_c}
  a_block:
    name: {ko: 압축응력블록의 깊이, en: Depth of the stress block}
    unit: mm
    cases:
      - {when: A_block <= A_topping, value: A_block/slab.b_e}
      - value: slab.t_c + (A_block - A_topping)/slab.b_ribs
  z_block:
    name: {ko: 슬래브 상단에서 압축합력까지의 깊이, en: Depth of the slab's force}
    unit: mm
    cases:
      - {when: A_block <= A_topping, value: a_block/2}
      - value: (A_topping*slab.t_c + (A_block - A_topping)*(slab.t_c + a_block))/(2*A_block)
  in_steel:
    name: {ko: 강재의 소성 합력, en: Plastic resultant of the steel}
    type: resultant
    value: 'stressed(steel_part, y_n, -F_s, y_n, F_s)'
  y_n:
    name: {ko: 강재 도심에서 강재의 소성중립축까지의 높이, en: Plastic neutral axis of the steel above its centroid}
    unit: mm
    signed: true
    root: in_steel.P + C == 0
    between: [steel_part.bottom, steel_part.top]
  M_steel:
    name: {ko: 강재 응력의 도심에 대한 모멘트, en: Moment of the steel's stresses about its centroid}
    unit: N*mm
    min: 0
    cases:
      - {when: C < slab_shear.V_yield, value: in_steel.M}
      - {value: 0, jump: 100%} # from next to nothing
  y_p:
    name: {ko: 강재 하연에서 소성중립축까지의 높이, en: Plastic neutral axis above the underside of the steel}
    unit: mm
    when: is_plastic
    cases:
      - {when: C < slab_shear.V_yield, value: y_n - steel_part.bottom}
      - {value: d + slab.t_slab - a_block, jump: 100%}
  M_p: {value: M_steel + C*(steel_part.top + slab.t_slab - z_block)}
  M_n:
    cases:
      - {when: is_plastic, value: M_p}
      - value: elastic_section.M_y
        at_most: M_p
        jump: 80%
        guards:
          - require: C >= slab_shear.V_prime_full
            else: out-of-scope
            why:
              ko: 웨브가 세장한 부분합성보는 규정이 없다. 전단연결재를 완전합성에 필요한 만큼 둔다
              en: No provision covers partial composite action with a slender web. Give the anchors for full action
examples:
  - source: computed from the text, by strips
    given: {section: H-400x200x8x13, F_y: 315 MPa, f_ck: 24 MPa, E_c: 27000 MPa, slab_width.b_e: 2250 mm,
            slab.t_c: 75 mm, slab.deck: perpendicular, slab.h_r: 75 mm}
    cases:
      - given: {slab_shear.sum_Q_n: 3000 kN}
        expect: {M_steel: 0 kN*m, a_block: 57.728 mm, y_p: 492.272 mm, M_n: 850.915 kN*m}
      - {given: {slab_shear.sum_Q_n: 2000 kN}, expect: {a_block: 43.573 mm, y_p: 394.844 mm, M_n: 784.692 kN*m}}
      - {given: {slab_shear.sum_Q_n: 700 kN}, expect: {a_block: 15.251 mm, y_p: 338.889 mm, M_n: 608.823 kN*m}}
      - given: {slab_shear.sum_Q_n: 3000 kN, slab_width.b_e: 1500 mm}
        expect: {a_block: 75 mm, y_p: 397.185 mm, M_n: 787.629 kN*m}
      - given: {slab_shear.sum_Q_n: 3000 kN, slab_width.b_e: 1500 mm, slab.deck: parallel, slab.w_r: 150 mm,
                slab.rib_spacing: 300 mm}
        expect: {a_block: 98.183 mm, y_p: 451.817 mm, M_n: 810.619 kN*m}
  - source: computed from the text, by strips; the limit of h/t_w is 95.9
    given: {F_y: 315 MPa, f_ck: 24 MPa, E_c: 27000 MPa, slab_width.b_e: 2500 mm, slab.t_c: 200 mm, slab.deck: none,
            construction_stage.shored: true, slab_shear.sum_Q_n: 7000 kN}
    cases:
      - {given: {section: BH-995x300x10x20}, expect: {is_plastic: true, M_n: 4283.04 kN*m}}
      - {given: {section: BH-1005x300x10x20}, expect: {is_plastic: false, M_n: 3227.35 kN*m}}
      - {given: {section: BH-1005x300x10x20, slab_shear.sum_Q_n: 6500 kN}, expect: {M_n: out-of-scope}}
