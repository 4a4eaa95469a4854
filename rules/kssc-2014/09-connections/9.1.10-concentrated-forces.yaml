# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: concentrated_force
clause: "9.1.10"
title: {ko: 집중하중을 받는 플랜지와 웨브, en: Flanges and webs under a concentrated force}
quantities:
  force:
    name: {ko: 집중하중의 종류, en: Kind of force}
    help: {ko: 2중 집중하중은 압축과 인장을 각각 검토한다., en: Check the two forces of a couple one at a time.}
    choices: [compression, tension]
  R_u: {name: {ko: 집중하중, en: Concentrated force}, unit: N, min: 0, demand: true, default: 0}
  N: {name: {ko: 집중하중이 작용하는 길이, en: Bearing length}, unit: mm, min: 0, typical: [10, 400]}
  end_distance:
    name: {ko: 하중점에서 부재 끝까지의 거리, en: Force to the end of the member}
    unit: mm
    min: 0
    typical: [50, 3000]
  loaded:
    name: {ko: 하중을 받는 플랜지, en: Flanges that are loaded}
    help:
      ko: both-flanges는 같은 위치에서 양쪽 플랜지가 마주 눌리거나 당겨지는 것이다. 이때에도 크리플링과 플랜지 국부휨을 검토한다.
      en: With both-flanges two forces oppose each other across the web. Crippling and flange bending still count.
    choices: [one-flange, both-flanges]
    default: one-flange
  flange: {name: {ko: 1축대칭 단면에서 하중을 받는 플랜지, en: Which of two unequal flanges is loaded}, choices: [top, bottom]}
  sidesway:
    name: {ko: 하중점에서 두 플랜지의 상대 횡이동, en: Sideways movement between the flanges at the force}
    choices: [prevented, possible]
  t_f_loaded: {name: {ko: 하중을 받는 플랜지의 두께, en: Thickness of the loaded flange}, unit: mm}
  b_f_loaded: {name: {ko: 하중을 받는 플랜지의 폭, en: Width of the loaded flange}, unit: mm}
  phi_R_n_flange:
    name: {ko: 플랜지 국부휨, en: Flange local bending}
    unit: N
    uncovered: true
    one_of: [flange_local_bending.phi_R_n]
  phi_R_n_yield: web_local_yielding.phi_R_n
  phi_R_n_crippling:
    name: {ko: 웨브 크리플링, en: Web crippling}
    unit: N
    uncovered: true
    one_of: [web_crippling.phi_R_n]
  phi_R_n_sidesway:
    name: {ko: 웨브 횡좌굴, en: Web sidesway buckling}
    unit: N
    uncovered: true
    one_of: [web_sidesway.phi_R_n]
  phi_R_n_buckling:
    name: {ko: 웨브 압축좌굴, en: Web compression buckling}
    unit: N
    uncovered: true
    one_of: [web_compression_buckling.phi_R_n]
  phi_R_n:
    least:
      - flange_local_bending.phi_R_n
      - web_local_yielding.phi_R_n
      - web_crippling.phi_R_n
      - {value: web_sidesway.phi_R_n, jump: 100%}
      - web_compression_buckling.phi_R_n
  R_shortfall:
    name: {ko: 보강이 부담할 힘, en: Force left for stiffeners or a doubler}
    clause: 9.1.10(4)
    unit: N
    min: 0
    value: max(R_u - phi_R_n, 0*kN)
tables:
  - by: [unequal_flanges, loaded, flange]
    gives: [t_f_loaded, b_f_loaded]
    rows:
      - [false, any, any, t_f_top, b_f_top]
      - [true, one-flange, top, t_f_top, b_f_top]
      - [true, one-flange, bottom, t_f_bot, b_f_bot]
      - [true, both-flanges, any, 'min(t_f_top, t_f_bot)', 'min(b_f_top, b_f_bot)']
includes:
  - dimensions
  - steels
  - steel_strengths
  - flange_local_bending
  - web_local_yielding
  - web_crippling
  - web_sidesway
  - web_compression_buckling
requirements:
  h_section: {name: {ko: H형 단면에 적용한다, en: The member is an H}, kind: scope, require: is_H}
  centred:
    name: {ko: 하중은 플랜지에 수직이고 웨브에 대하여 대칭이다, en: The force is normal to the flange and centred on the web}
    kind: manual
check:
  needs: [phi_R_n]
  results: [phi_R_n_flange, phi_R_n_yield, phi_R_n_crippling, phi_R_n_sidesway, phi_R_n_buckling, phi_R_n, R_shortfall]
  job:
    {section: H-488x300x11x18, grade: SM490, force: compression, N: 150 mm, end_distance: 3 m, sidesway: prevented,
     R_u: 580 kN}
examples:
  - source: computed from the text
    given: {section: H-400x200x8x13, r_fillet: 16 mm, F_y: 235 MPa, force: compression, N: 100 mm, end_distance: 2 m,
            sidesway: prevented}
    cases:
      - given: {R_u: 455 kN}
        expect: {phi_R_n_yield: 460.6 kN, phi_R_n_crippling: 462.77 kN, phi_R_n: 460.6 kN, R_shortfall: 0 kN,
                 verdict: pass, ratio: 0.98784}
      - given: {R_u: 240 kN, end_distance: 50 mm}
        expect: {phi_R_n_yield: 324.3 kN, phi_R_n_crippling: 235.49 kN, phi_R_n: 235.49 kN, R_shortfall: 4.5146 kN,
                 verdict: fail, ratio: 1.0192}
      - given: {R_u: 230 kN, force: tension}
        expect: {phi_R_n_flange: 223.4 kN, phi_R_n_yield: 460.6 kN, phi_R_n: 223.4 kN, R_shortfall: 6.6031 kN,
                 verdict: fail, ratio: 1.0296}
      - given: {R_u: 230 kN, loaded: both-flanges}
        expect: {phi_R_n_buckling: 224.44 kN, phi_R_n: 224.44 kN, R_shortfall: 5.5558 kN, verdict: fail, ratio: 1.0248}
      - given: {R_u: 160 kN, sidesway: possible, rotation: free, l: 8 m, M_u: 100 kN*m}
        expect: {phi_R_n_sidesway: 156.36 kN, phi_R_n: 156.36 kN, R_shortfall: 3.6397 kN, verdict: fail, ratio: 1.0233}
      - {given: {R_u: 160 kN, sidesway: possible}, expect: {verdict: incomplete}}
      - {expect: {verdict: computed}}
  - source: computed from the text
    given: {shape: BH, d: 600 mm, t_w: 9 mm, b_f_top: 300 mm, t_f_top: 20 mm, b_f_bot: 200 mm, t_f_bot: 12 mm,
            F_y: 235 MPa, force: tension, N: 100 mm, end_distance: 2 m}
    cases:
      - {given: {flange: top}, expect: {b_f_loaded: 300 mm, phi_R_n_flange: 528.75 kN, phi_R_n_yield: 423 kN}}
      - {given: {flange: bottom}, expect: {b_f_loaded: 200 mm, phi_R_n_flange: 190.35 kN, phi_R_n_yield: 338.4 kN}}
      - given: {loaded: both-flanges}
        expect: {b_f_loaded: 200 mm, phi_R_n_flange: 190.35 kN, phi_R_n_yield: 338.4 kN}
  - source: computed from the text
    cases:
      - {given: {section: B-200x200x9, F_y: 235 MPa, force: tension}, expect: {h_section: out-of-scope}}
