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
  in_use: {name: {ko: 인장역작용의 이용 여부, en: Tension field action is used}, type: flag, value: web_shear.stiffened and tension_field and permitted}
  V_n:
    cases:
      - {when: h/t_w <= 1.10*sqrt(k_v*E/F_yw), eq: 6.2.1.2.3-1, value: 0.6*F_yw*A_w}
      - when: h/t_w > 1.10*sqrt(k_v*E/F_yw)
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
  V_r: {name: {ko: 인접 패널의 큰 소요전단강도, en: Larger shear of the panels beside the stiffener}, unit: N, min: 0, demand: true, default: abs(V_u)}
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
