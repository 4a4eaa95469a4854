# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: tension_field_shear
clause: "6.2.1.2.3"
title: {ko: 인장역작용을 이용한 설계전단강도, en: Tension field action}
applies: in_use
quantities:
  tension_field: {name: {ko: 인장역작용을 이용할지 여부, en: Tension field action is asked for}, type: flag, default: false}
  panel: {name: {ko: 웨브 패널의 위치, en: Place of the web panel}, choices: [interior, end]}
  A_w: web_shear.A_w
  C_v: web_shear.C_v
  k_v: web_shear.k_v
  F_yw: F_y
  permitted:
    name: {ko: 인장역작용을 이용할 수 있는지 여부, en: Tension field action is permitted}
    type: flag
    value: >-
      panel == "interior" and a/h <= 3.0 and a/h <= (260/(h/t_w))**2
      and 2*A_w/(b_f_top*t_f_top + b_f_bot*t_f_bot) <= 2.5 and h/min(b_f_top, b_f_bot) <= 6.0
  in_use:
    name: {ko: 인장역작용의 이용 여부, en: Tension field action is used}
    type: flag
    value: web_shear.stiffened and tension_field and permitted
  V_n:
    cases:
      - when: h/t_w <= 1.10*sqrt(k_v*E/F_yw)
        means: {ko: 웨브 전단항복, en: the web yields in shear}
        eq: 6.2.1.2.3-1
        value: 0.6*F_yw*A_w
      - when: h/t_w > 1.10*sqrt(k_v*E/F_yw)
        means: {ko: 전단좌굴 후 인장역작용, en: tension field action after shear buckling}
        eq: 6.2.1.2.3-2
        value: 0.6*F_yw*A_w*(C_v + (1 - C_v)/(1.15*sqrt(1 + (a/h)**2)))
  b_st: {name: {ko: 보강재의 폭, en: Width of the stiffener}, unit: mm}
  t_st: {name: {ko: 보강재의 두께, en: Thickness of the stiffener}, unit: mm}
  F_yst: {name: {ko: 보강재의 항복강도, en: Yield strength of the stiffener}, unit: MPa, min: 100, max: 2000}
  rho_st: {name: {ko: 웨브와 보강재의 강도비, en: Ratio of web to stiffener strength}, value: F_yw/F_yst, at_least: 1}
  I_st2:
    name: {ko: 후좌굴강도에 필요한 단면2차모멘트, en: Inertia needed for the post-buckling strength}
    unit: mm^4
    value: h**4*rho_st**1.3/40*(F_yw/E)**1.5
  V_r:
    name: {ko: 인접 패널의 큰 소요전단강도, en: Larger shear of the panels beside the stiffener}
    unit: N
    min: 0
    demand: true
    default: abs(V_u)
  V_c1:
    name: {ko: 인접 패널의 작은 전단강도 (인장역 없음), en: Smaller strength of those panels without a tension field}
    unit: N
    default: shear_strength.phi_v*web_shear.V_n
  V_c2:
    name: {ko: 인접 패널의 작은 전단강도 (인장역 고려), en: Smaller strength of those panels with a tension field}
    unit: N
    default: shear_strength.phi_v*V_n
requirements:
  stiffener_slenderness:
    name: {ko: 수직보강재의 폭두께비, en: Width-to-thickness ratio of the stiffener}
    kind: detailing
    eq: 6.2.1.2.3-3
    require: b_st/t_st <= 0.56*sqrt(E/F_yst)
  stiffener_rigidity:
    name: {ko: 인장역작용에 필요한 수직보강재의 강성, en: Rigidity of the stiffener for a tension field}
    kind: detailing
    when: V_c2 > V_c1
    eq: 6.2.1.2.3-4
    require: I_st >= I_st1 + (I_st2 - I_st1)*(V_r - V_c1)/(V_c2 - V_c1)
  framed:
    name: {ko: 웨브 패널의 네 변은 플랜지나 보강재가 지지한다, en: Flanges or stiffeners hold all four sides of the panel}
    kind: manual
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {tension_field: true, F_y: 315 MPa, panel: interior}
    cases:
      - {given: {section: BH-1040x300x10x20, a: 1500 mm}, expect: {permitted: true, V_n: 1670.25 kN}}
      - {given: {section: BH-915x300x10x20, a: 875 mm}, expect: {permitted: true, V_n: 1729.35 kN}}
      - {given: {section: BH-950x300x10x20, a: 910 mm}, expect: {permitted: true, V_n: 1778.32 kN}}
      - {given: {section: BH-1040x300x10x20, a: 3000 mm}, expect: {permitted: true, V_n: 1318.53 kN}}
      - {given: {section: BH-1040x300x10x20, a: 3060 mm}, expect: {permitted: false}}
      - {given: {section: BH-2040x500x10x20, a: 3350 mm}, expect: {permitted: true, V_n: 2074.69 kN}}
      - {given: {section: BH-2040x500x10x20, a: 3420 mm}, expect: {permitted: false}}
      - {given: {section: BH-1040x210x10x20, a: 1500 mm}, expect: {permitted: true, V_n: 1670.25 kN}}
      - {given: {section: BH-1040x205x10x20, a: 1500 mm}, expect: {permitted: false}}
      - {given: {section: BH-1060x168x10x30, a: 1500 mm}, expect: {permitted: true, V_n: 1702.37 kN}}
      - {given: {section: BH-1060x164x10x30, a: 1500 mm}, expect: {permitted: false}}
      - given: {shape: BH, d: 1060 mm, b_f: 300 mm, b_f_top: 164 mm, t_w: 10 mm, t_f: 30 mm, a: 1500 mm}
        expect: {permitted: false}
  - source: computed from the text
    tolerance: 0.0001
    given: {section: BH-1040x300x10x20, F_y: 315 MPa, a: 1500 mm}
    cases:
      - {given: {tension_field: true, panel: end}, expect: {permitted: false, in_use: false}}
  - source: computed from the text; stiffeners
    tolerance: 0.0001
    given: {section: BH-1040x300x10x20, F_y: 315 MPa, tension_field: true, panel: interior, a: 1500 mm}
    cases:
      - {given: {b_st: 165 mm, t_st: 10 mm, F_yst: 235 MPa}, expect: {stiffener_slenderness: pass}}
      - {given: {b_st: 168 mm, t_st: 10 mm, F_yst: 235 MPa}, expect: {stiffener_slenderness: fail}}
      - given: {F_yst: 235 MPa, V_u: 1300 kN, I_st: 102 cm^4}
        expect: {rho_st: 1.34043, I_st2: 2203890 mm^4, stiffener_rigidity: pass, framed: manual}
      - {given: {F_yst: 235 MPa, V_u: -1300 kN, I_st: 101 cm^4}, expect: {stiffener_rigidity: fail}}
      - given: {F_yst: 355 MPa, V_u: 1300 kN, I_st: 89 cm^4}
        expect: {rho_st: 1, I_st2: 1505830 mm^4, stiffener_rigidity: pass, framed: manual}
      - {given: {F_yst: 355 MPa, V_u: -1300 kN, I_st: 88 cm^4}, expect: {stiffener_rigidity: fail}}
