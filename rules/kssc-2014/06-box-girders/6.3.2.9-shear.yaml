# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: box_girder_shear
clause: 6.3.2.9
title: {ko: 박스거더의 전단강도, en: Shear strength of a box girder}
apply:
  force: {clause: box_web_force, with: {V: V_u, T: box_torsion.T_u}}
  web:
    clause: girder_shear
    name: {ko: 웨브 1개, en: one web}
    with: {V_u: 1*V_ui, girder_stiffened_web.A_flanges: A_flanges} # as a formula, V_u counts as given
quantities:
  V_u: {name: {ko: 박스 전체의 계수 휨전단력, en: Factored flexural shear on the whole box}, unit: kN, signed: true, demand: true}
  V_ui: force.V_ui
  b_top:
    name: {ko: 웨브 1개에 딸린 상부플랜지 폭, en: Width of top flange that goes with one web}
    unit: mm
    cases:
      - {when: girder_box.box_type == "tub", value: girder.b_f_top}
      - {when: girder_box.box_type == "closed", value: 'min(girder_box.w_top, girder_box.b_e_top, 18*girder.t_f_top)/2'}
  b_bot:
    name: {ko: 웨브 1개에 딸린 하부플랜지 폭, en: Width of bottom flange that goes with one web}
    unit: mm
    value: min(girder_box.w_bot, girder_box.b_e_bot, 18*girder.t_f_bot)/2
    reading:
      ko: 18t_f의 상한은 반으로 나누기 전의 유효폭에 적용한다. 이것이 안전측이다.
      en: The cap of 18t_f is put on the effective width before it is halved, which is the safer reading.
  A_flanges:
    name: {ko: 웨브 1개에 딸린 플랜지 단면적, en: Area of the flanges that go with one web}
    unit: mm^2
    value: b_top*girder.t_f_top + b_bot*girder.t_f_bot
  phi_V_n: web.phi_V_n
includes: [{use: web, when: given(V_u)}]
requirements:
  not_checked:
    name: {ko: 전단은 검토하지 않았다. V_u를 입력한다, en: Shear is not checked. Give V_u}
    kind: manual
    clause: 6.3.2.6.3
    when: not given(V_u)
examples:
  - source: computed from the text; 18t_f caps the width before it is halved
    tolerance: 0.0001
    given: {girder_box.box_type: tub, girder.b_f_top: 500 mm, girder.t_f_top: 28 mm, girder.D: 2000 mm,
            girder.t_w: 16 mm, girder_box.web_slope: 0.25, girder_box.w_bot: 2000 mm, girder.b_f_bot: 2100 mm,
            girder.t_f_bot: 20 mm, girder.F_yw: 355 MPa, girder.spans: simple, girder_box.span: 50000 mm,
            box_torsion.T_u: 1200 kN*m}
    cases:
      - given: {V_u: 3000 kN}
        expect: {V_ui: 1792 kN, A_flanges: 17600 mm^2, phi_V_n: 1911.53 kN, not_checked: not-applicable}
      - given: {girder_shear.d_0: 3000 mm, girder_shear.panel: interior}
        expect: {phi_V_n: 3769.37 kN, not_checked: manual}
      - given: {girder_shear.d_0: 3000 mm, girder_shear.panel: interior, girder.t_f_bot: 40 mm}
        expect: {b_bot: 360 mm, phi_V_n: 4608.31 kN}
      - {given: {girder_box.box_type: closed, girder.b_f_top: 3100 mm}, expect: {b_top: 252 mm, b_bot: 180 mm}}
