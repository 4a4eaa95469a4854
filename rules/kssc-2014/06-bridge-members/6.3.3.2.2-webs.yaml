# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: bridge_web_member
clause: "6.3.3.2.2(1)"
title: {ko: 거더의 규정을 따르는 H형 부재와 ㄷ형강, en: H shapes and channels by the rules for girders}
apply:
  flanges:
    clause: girder_negative_flexure
    with:
      girder.b_f_top: b_f_top
      girder.t_f_top: t_f_top
      girder.b_f_bot: b_f_bot
      girder.t_f_bot: t_f_bot
      girder.D: D_w
      girder.t_w: t_w
      girder.F_y_top: F_y
      girder.F_y_bot: F_y
      girder.F_yw: F_y
      girder.composite: false
      girder.long_stiffened: false
      girder_stresses.M_steel: M_ux
      girder_stresses.M_long: 0*kN*mm
      girder_stresses.M_short: 0*kN*mm
      girder_flange_buckling.lambda_f: outstand
      girder_stress_gradient.C_b: C_b_flange
      girder_unbraced_length.stepped: false
  web:
    clause: girder_unstiffened_web
    with: {girder.D: D_w, girder.t_w: t_w, girder.F_yw: F_y, girder_shear.stiffened: false}
quantities:
  D_w: bridge_member_shear.D_w
  outstand:
    name: {ko: 압축플랜지의 세장비, en: Slenderness of the compression flange}
    cases:
      - when: shape == "C"
        value: b_fc/t_fc
        reading: {ko: ㄷ형강의 플랜지는 전체 폭을 돌출폭으로 보았다., en: The whole flange of a channel is taken as its outstand.}
      - {value: b_fc/(2*t_fc)}
  C_b_flange:
    name: {ko: 모멘트 보정계수, en: Moment gradient factor}
    cases:
      - {when: given(C_b), value: C_b, at_most: 2.3}
      - {default: 1.0}
  M_n:
    least:
      - {name: {ko: 압축플랜지, en: compression flange}, value: flanges.F_nc*S_xc}
      - {name: {ko: 인장플랜지, en: tension flange}, value: flanges.F_nt*S_xt}
  V_n: web.V_n
requirements:
  web_limit:
    name: {ko: 수평보강재가 없는 웨브의 세장비, en: Slenderness of a web without longitudinal stiffeners}
    kind: scope
    require: D_w/t_w <= 150
  prismatic:
    name:
      ko: 비지지길이 안에서 단면이 일정하고 C_b는 6.3.1.8.2(3)에 따른다
      en: The section is constant over the unbraced length, and any C_b comes from 6.3.1.8.2(3)
    kind: manual
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {F_y: 315 MPa, M_ux: 100 kN*m}
    cases:
      - {given: {section: BH-600x300x10x20, L_b: 6 m}, expect: {outstand: 7.5, M_n: 960.053 kN*m, V_n: 1023.12 kN}}
      - {given: {section: BH-600x300x10x20, L_b: 16 m, C_b: 2.5}, expect: {C_b_flange: 2.3, M_n: 454.599 kN*m}}
      - {given: {section: BH-600x400x10x18, L_b: 1 m}, expect: {M_n: 1354.95 kN*m}}
      - given: {shape: BH, d: 600 mm, t_w: 10 mm, b_f_top: 400 mm, t_f_top: 18 mm, b_f_bot: 250 mm, t_f_bot: 16 mm,
                L_b: 3 m}
        expect: {M_n: 934.165 kN*m}
      - given: {shape: BH, d: 600 mm, t_w: 10 mm, b_f_top: 400 mm, t_f_top: 18 mm, b_f_bot: 250 mm, t_f_bot: 16 mm,
                L_b: 6 m, M_ux: -100 kN*m}
        expect: {M_n: 660.49 kN*m}
      - given: {shape: C, d: 200 mm, b_f: 80 mm, t_w: 7.5 mm, t_f: 11 mm, r_fillet: 0 mm, r_toe: 0 mm, slope: 0 deg,
                L_b: 2 m}
        expect: {outstand: 7.27273, M_n: 41.4714 kN*m}
      - {given: {section: BH-1530x400x10x20}, expect: {web_limit: pass, V_n: 626.419 kN}}
      - {given: {section: BH-1560x400x10x20}, expect: {web_limit: out-of-scope}}
