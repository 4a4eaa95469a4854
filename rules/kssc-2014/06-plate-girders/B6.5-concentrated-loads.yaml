# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_web_loads
clause: "B6.5"
covers: ["B6.5.1", "B6.5.2", "B6.5.3"]
title: {ko: 지압보강재가 없는 웨브의 집중하중, en: Concentrated loads on a web without bearing stiffeners}
applies: given(R_u) and not girder_bearing_stiffener.described
quantities:
  t_w: girder_shear.t_w
  d: girder.d
  F_yw: girder_shear.F_yw
  R_u: {name: {ko: 계수 집중하중 또는 반력, en: Factored concentrated load or reaction}, unit: N, demand: true}
  load_at: {name: {ko: 집중하중의 위치, en: Where the force acts}, choices: [end-support, interior-support, span]}
  load_sense: {name: {ko: 집중하중의 방향, en: Sense of the force}, choices: [compression, tension], default: compression}
  loaded_flange:
    name: {ko: 집중하중을 받는 플랜지, en: Flange that takes the force}
    choices: [bottom, top]
    default:
      - {when: load_at != "span", value: '"bottom"'}
  x_end:
    name: {ko: 가까운 쪽 거더 끝에서 하중 중심까지의 거리, en: Distance from the girder's nearer end to the force}
    unit: mm
    typical: [200, 5000]
  N_bearing: {name: {ko: 지압 길이, en: Length of bearing}, unit: mm, min: 0, typical: [100, 600]}
  N: N_bearing
  k_fillet:
    name: {ko: 플랜지 바깥면에서 웨브 필릿 끝까지의 거리, en: Outer face of the flange to the toe of the web's fillet}
    unit: mm
    default: t_f
  k: k_fillet
  b_f:
    name: {ko: 하중을 받는 플랜지의 폭, en: Width of the loaded flange}
    unit: mm
    cases:
      - {when: loaded_flange == "bottom", value: girder.b_f_bot}
      - {when: loaded_flange == "top", value: girder.b_f_top}
  t_f:
    name: {ko: 하중을 받는 플랜지의 두께, en: Thickness of the loaded flange}
    unit: mm
    cases:
      - {when: loaded_flange == "bottom", value: girder.t_f_bot}
      - {when: loaded_flange == "top", value: girder.t_f_top}
  R_n_yield:
    name: {ko: 웨브 국부항복의 공칭강도, en: Nominal strength for web local yielding}
    clause: "B6.5.2"
    unit: N
    cases:
      - {when: load_at == "interior-support" or x_end > d, eq: B6.5.2-2, value: (5*k + N)*F_yw*t_w}
      - {eq: B6.5.2-3, value: (2.5*k + N)*F_yw*t_w, jump: 100%}
  R_n_crippling:
    name: {ko: 웨브 크리플링의 공칭강도, en: Nominal strength for web crippling}
    clause: "B6.5.3"
    unit: N
    cases:
      - when: load_at == "interior-support" or x_end >= d/2
        eq: B6.5.3-2
        value: 0.8*t_w**2*(1 + 3*(N/d)*(t_w/t_f)**1.5)*sqrt(E*F_yw*t_f/t_w)
        overrides: true
      - when: N/d <= 0.2
        eq: B6.5.3-3
        value: 0.4*t_w**2*(1 + 3*(N/d)*(t_w/t_f)**1.5)*sqrt(E*F_yw*t_f/t_w)
        jump: 50.1%
      - when: N/d > 0.2
        eq: B6.5.3-4
        value: 0.4*t_w**2*(1 + (4*N/d - 0.2)*(t_w/t_f)**1.5)*sqrt(E*F_yw*t_f/t_w)
        jump: 50.1%
requirements:
  web_yielding:
    name: {ko: 웨브 국부항복, en: Web local yielding}
    eq: B6.5.2-1
    require: R_u <= girder_factors.phi_b*R_n_yield
  web_crippling:
    name: {ko: 웨브 크리플링, en: Web crippling}
    eq: B6.5.3-1
    when: load_sense == "compression"
    require: R_u <= girder_factors.phi_w*R_n_crippling
  end_bearing:
    name: {ko: 단부의 지압 길이, en: Length of an end bearing}
    kind: detailing
    clause: "B6.5.2"
    when: load_at == "end-support"
    require: N >= k
  support_stiffeners:
    name: {ko: 조립 거더의 지점에는 지압보강재를 둔다, en: A built-up girder has bearing stiffeners at its supports}
    kind: detailing
    clause: "6.3.1.11.2"
    when: load_at != "span"
    require: girder_appendix_buckling.rolled_girder
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {t_w: 16 mm, d: 900 mm, F_yw: 355 MPa, R_u: 1000 kN, N_bearing: 200 mm, girder.t_f_top: 24 mm,
            girder.t_f_bot: 28 mm, girder.b_f_top: 300 mm, girder.b_f_bot: 350 mm, girder_factors.phi_w: 0.8}
    cases:
      - given: {load_at: interior-support, k_fillet: 40 mm, girder_factors.phi_b: 0.9}
        expect: {applies: true, b_f: 350 mm, web_yielding: 0.489045, web_crippling: 0.419917,
                 end_bearing: not-applicable, support_stiffeners: fail}
      - given: {load_at: span, loaded_flange: top, x_end: 910 mm}
        expect: {b_f: 300 mm, R_n_yield: 1817.6 kN, R_n_crippling: 2916.26 kN, support_stiffeners: not-applicable}
      - given: {load_at: span, loaded_flange: bottom, x_end: 900 mm, load_sense: tension}
        expect: {R_n_yield: 1533.6 kN, web_crippling: not-applicable}
      - {given: {load_at: span, loaded_flange: bottom, x_end: 450 mm}, expect: {R_n_crippling: 2976.78 kN}}
      - {given: {load_at: span, x_end: 450 mm}, expect: {R_n_crippling: incomplete}}
      - given: {load_at: end-support, x_end: 440 mm, N_bearing: 185 mm}
        expect: {R_n_crippling: 1466.2 kN, support_stiffeners: fail}
      - given: {load_at: end-support, x_end: 200 mm, N_bearing: 175 mm, girder_appendix_buckling.rolled_girder: true}
        expect: {R_n_crippling: 1446.79 kN, end_bearing: pass, support_stiffeners: pass}
      - {given: {load_at: end-support, N_bearing: 39 mm, k_fillet: 40 mm}, expect: {end_bearing: fail}}
      - {given: {girder_bearing_stiffener.b_bearing: 150 mm}, expect: {applies: false}}
