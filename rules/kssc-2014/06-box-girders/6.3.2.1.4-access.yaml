# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: box_access
clause: 6.3.2.1.4
title: {ko: 접근구멍과 배수, en: Access holes and drainage}
apply:
  beside_hole:
    clause: girder_flange_buckling
    name: {ko: 접근구멍 옆의 플랜지, en: flange beside the hole}
    with: {lambda_f: b_access/t_access, R_b: box_section.R_b, R_h: box_section.R_h, F_yc: girder.F_y_bot}
quantities:
  b_access: {name: {ko: 접근구멍 옆에 남은 플랜지의 돌출폭, en: Projecting width of flange left beside the hole}, unit: mm}
  t_access:
    name: {ko: 보강을 포함한 그 곳의 플랜지 두께, en: 'Thickness of the flange there, with any reinforcement'}
    unit: mm
    default: girder.t_f_bot
  f_access:
    name: {ko: 구멍 옆에 남은 플랜지의 계수 압축응력, en: Factored compression in the flange left beside the hole}
    unit: MPa
    demand: true
requirements:
  remaining_flange:
    name: {ko: 접근구멍 옆의 압축플랜지, en: Compression flange beside the access hole}
    when: given(b_access) or given(t_access) or given(f_access)
    require: f_access <= girder_factors.phi_f*beside_hole.F_nc_local
  access:
    name:
      ko: 접근구멍은 응력이 작은 하부플랜지에 두고 모든 한계상태에서 그 영향을 검토하며, 내부의 통풍과 배수를 마련한다
      en: >-
        Put access holes in the bottom flange where stress is low, allow for them at every limit state, and vent and
        drain the box
    kind: manual
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {girder_box.box_type: tub, girder.b_f_top: 500 mm, girder.t_f_top: 28 mm, girder.D: 2000 mm,
            girder.t_w: 9 mm, girder_box.web_slope: 0.25, girder.b_f_bot: 2100 mm, girder.t_f_bot: 40 mm,
            girder.F_y_top: 355 MPa, girder.F_yw: 355 MPa, girder.F_y_bot: 355 MPa, girder.b_s: 6000 mm,
            girder.t_s: 250 mm, girder.haunch: 50 mm, girder.n: 8, girder.spans: simple, girder_box.span: 50000 mm,
            girder_moments.M_D1: -9000 kN*m, girder_moments.M_D2: -2000 kN*m, girder_moments.M_LL: -6000 kN*m,
            box_section.D_c: 900 mm}
    cases:
      - {expect: {remaining_flange: not-applicable}}
      - {given: {b_access: 450 mm, f_access: 300 MPa}, expect: {remaining_flange: 0.947595}}
      - {given: {b_access: 450 mm, t_access: 50 mm, f_access: 360 MPa}, expect: {remaining_flange: 1.03317}}
      - {given: {b_access: 450 mm}, expect: {remaining_flange: incomplete}}
      - {given: {f_access: 300 MPa}, expect: {remaining_flange: incomplete}}
      - {given: {t_access: 50 mm}, expect: {remaining_flange: incomplete}}
