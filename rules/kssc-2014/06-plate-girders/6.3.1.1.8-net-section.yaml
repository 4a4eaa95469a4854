# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_net_section
clause: 6.3.1.1.8
title: {ko: 인장플랜지의 순단면 파단, en: Fracture of the net section of the tension flange}
applies: given(A_n_top) or given(A_n_bot)
quantities:
  A_n_top:
    name: {ko: 상부플랜지의 순단면적, en: Net area of the top flange}
    unit: mm^2
    default: girder_properties.A_top
    help: {ko: 구멍이 있을 때만 입력한다., en: Give it only if the flange has holes.}
  A_n_bot:
    name: {ko: 하부플랜지의 순단면적, en: Net area of the bottom flange}
    unit: mm^2
    default: girder_properties.A_bot
    help: {ko: 구멍이 있을 때만 입력한다., en: Give it only if the flange has holes.}
  f_top_max:
    name: {ko: 상부플랜지 인장응력의 한계, en: Limit on tension in the top flange}
    unit: MPa
    value: 0.84*A_n_top/girder_properties.A_top*girder.F_u_top
    at_most: girder.F_y_top
  f_bot_max:
    name: {ko: 하부플랜지 인장응력의 한계, en: Limit on tension in the bottom flange}
    unit: MPa
    value: 0.84*A_n_bot/girder_properties.A_bot*girder.F_u_bot
    at_most: girder.F_y_bot
requirements:
  net_areas:
    name: {ko: 순단면적은 전단면적 이하이다, en: A net area cannot exceed the gross area}
    kind: input
    require: A_n_top <= girder_properties.A_top and A_n_bot <= girder_properties.A_bot
  top_fracture:
    name: {ko: 상부플랜지의 순단면 파단, en: Fracture of the top flange at its holes}
    when: given(A_n_top) and girder_stresses.f_top < 0
    require: abs(girder_stresses.f_top) <= f_top_max
  bottom_fracture:
    name: {ko: 하부플랜지의 순단면 파단, en: Fracture of the bottom flange at its holes}
    eq: 6.3.1.1.8-1
    when: given(A_n_bot) and girder_stresses.f_bot > 0
    require: girder_stresses.f_bot <= f_bot_max
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {girder.b_f_top: 400 mm, girder.t_f_top: 22 mm, girder.D: 1600 mm, girder.t_w: 14 mm, girder.b_f_bot: 500 mm,
      girder.t_f_bot: 30 mm, girder.b_s: 2600 mm, girder.t_s: 240 mm, girder.haunch: 50 mm, girder.n: 8, grade: SM520,
      girder_moments.M_D1: 2500 kN*m, girder_moments.M_D2: 900 kN*m, girder_moments.M_LL: 4500 kN*m}
    cases:
      - {expect: {applies: false}}
      - given: {A_n_bot: 12000 mm^2}
        expect: {applies: true, f_bot_max: 349.44 MPa, bottom_fracture: 0.65635, top_fracture: not-applicable,
          net_areas: pass}
      - given: {A_n_bot: 14000 mm^2, A_n_top: 8000 mm^2}
        expect: {f_bot_max: 355 MPa, f_top_max: 355 MPa, top_fracture: not-applicable}
      - given: {girder_moments.M_D1: -2500 kN*m, girder_moments.M_D2: -900 kN*m, girder_moments.M_LL: -3000 kN*m,
          A_n_top: 6600 mm^2, A_n_bot: 12000 mm^2}
        expect: {top_fracture: 0.911828, bottom_fracture: not-applicable}
      - given: {girder_moments.M_D1: -2500 kN*m, girder_moments.M_D2: -900 kN*m, girder_moments.M_LL: -3000 kN*m,
          A_n_top: 6600 mm^2}
        expect: {net_areas: pass}
      - {given: {A_n_top: 9000 mm^2}, expect: {applies: true, net_areas: refuse, bottom_fracture: not-applicable}}
      - {given: {A_n_bot: 15200 mm^2}, expect: {net_areas: refuse}}
