# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: shear_strength
clause: "6.2.1.2.1"
title: {ko: 전단강도 일반사항, en: Shear strength}
apply:
  short_leg: {clause: angle_shear, name: {ko: 짧은 다리, en: short leg}, with: {b: b_s}}
  box_flanges: {clause: box_shear, name: {ko: 플랜지, en: flanges}, with: {h: b_flat}}
quantities:
  phi_v_general: {name: {ko: 전단의 일반 강도저항계수, en: General resistance factor for shear}, max: 1, value: 0.90}
  phi_v:
    name: {ko: 전단의 강도저항계수, en: Resistance factor for shear}
    max: 1
    cases:
      - {when: web_shear.stocky_rolled, value: 1.00}
      - {value: phi_v_general, jump: 10.1%}
  V_n:
    uncovered: true
    one_of:
      - {value: tension_field_shear.V_n, overrides: true}
      - {value: web_shear.V_n, jump: 90%}
      - angle_shear.V_n
      - box_shear.V_n
      - pipe_shear.V_n
  phi_V_n: {name: {ko: 설계전단강도, en: Design shear strength}, unit: N, shared: true, value: phi_v*V_n}
  V_n_flange:
    name: {ko: 플랜지 방향 공칭전단강도, en: Nominal shear strength along the flanges}
    unit: N
    uncovered: true
    one_of: [flange_shear.V_n, short_leg.V_n, box_flanges.V_n]
  phi_V_n_flange:
    name: {ko: 플랜지 방향 설계전단강도, en: Design shear strength along the flanges}
    unit: N
    shared: true
    value: phi_v_general*V_n_flange
  is_round:
    name: {ko: 원형 단면 여부, en: The section is round}
    type: flag
    shared: true
    value: shape in ["P", "RB"]
  V_u_resultant:
    name: {ko: 전단력의 합력, en: Resultant shear}
    unit: N
    min: 0
    shared: true
    value: sqrt(V_u**2 + V_u_flange**2)
requirements:
  along_web:
    name: {ko: 웨브 방향 전단, en: Shear along the web}
    when: V_u != 0 and not is_round
    require: abs(V_u) <= phi_V_n
  along_flanges:
    name: {ko: 플랜지 방향 전단, en: Shear along the flanges}
    when: V_u_flange != 0 and not is_round
    require: abs(V_u_flange) <= phi_V_n_flange
  resultant: {name: {ko: 전단, en: Shear}, when: is_round and V_u_resultant > 0, require: V_u_resultant <= phi_V_n}
set_aside:
  - clauses: ["6.2.1.2.8"]
    as: manual
    why:
      ko: 웨브 구멍의 효과를 고려하도록 할 뿐 방법은 정하지 않는다.
      en: It asks that openings in a web be allowed for, and gives no method.
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {F_y: 315 MPa}
    cases:
      - given: {section: H-400x200x8x13, V_u: 500 kN, V_u_flange: -300 kN}
        expect: {phi_v: 1, phi_V_n: 604.8 kN, along_web: 0.82672, phi_V_n_flange: 884.52 kN, along_flanges: 0.339167,
                 resultant: not-applicable}
      - {given: {section: BH-400x200x8x13, V_u: -550 kN}, expect: {phi_v: 0.9, phi_V_n: 544.32 kN, along_web: 1.01044}}
      - given: {section: BH-1040x300x10x20, a: 1500 mm, tension_field: true, panel: end}
        expect: {phi_V_n: 1255.53 kN}
      - {given: {section: L-100x75x7}, expect: {V_n: 132.3 kN, V_n_flange: 99.225 kN}}
      - {given: {section: B-200x100x6}, expect: {V_n: 386.539 kN, V_n_flange: 175.615 kN}}
      - given: {section: P-165.2x4.5, L_v: 2 m, V_u: 60 kN, V_u_flange: 80 kN}
        expect: {V_u_resultant: 100 kN, phi_V_n: 180.047 kN, resultant: 0.55541, along_web: not-applicable}
  - source: computed from the text
    given: {F_y: 315 MPa, section: BH-1040x300x10x20, a: 1500 mm, tension_field: true, panel: interior}
    expect: {phi_V_n: 1503.22 kN}
