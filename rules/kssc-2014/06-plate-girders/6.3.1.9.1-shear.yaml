# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_shear
clause: "6.3.1.9.1"
title: {ko: 거더 웨브의 전단강도, en: Shear strength of a girder web}
applies: given(V_u)
quantities:
  t_w: girder.t_w
  D: girder.D
  F_yw: girder.F_yw
  d_0:
    name: {ko: 수직보강재의 간격, en: Spacing of the transverse stiffeners}
    help: {ko: 비보강 웨브이면 생략한다., en: Leave it out for an unstiffened web.}
    unit: mm
    typical: [800, 6000]
  panel: {name: {ko: 웨브 패널의 위치, en: Position of the web panel}, choices: [interior, end]}
  d_0_max:
    name: {ko: 보강 웨브의 최대 보강재 간격, en: Greatest stiffener spacing of a stiffened web}
    unit: mm
    cases:
      - {when: panel == "end" or girder.long_stiffened, value: 1.5*D}
      - {value: 3*D}
  stiffened:
    name: {ko: 보강 웨브인지 여부, en: The web counts as stiffened}
    type: flag
    value: given(d_0) and d_0 <= d_0_max
  C: girder_shear_buckling.C
  V_p: {name: {ko: 소성전단력, en: Plastic shear force}, unit: N, eq: 6.3.1.9.2-2, value: 0.58*F_yw*D*t_w}
  V_cr: {name: {ko: 전단좌굴강도, en: Shear-buckling strength}, unit: N, value: C*V_p}
  V_n:
    cases:
      - {when: stiffened, value: girder_stiffened_web.V_n}
      - {when: not stiffened, value: girder_unstiffened_web.V_n, jump: 95%}
  phi_V_n: {name: {ko: 설계전단강도, en: Design shear strength}, unit: N, value: girder_factors.phi_v*V_n}
requirements:
  shear: {name: {ko: 웨브의 전단, en: Shear of the web}, eq: 6.3.1.9.1-1, require: abs(V_u) <= phi_V_n}
  end_panel:
    name: {ko: 단부 패널의 보강재 간격, en: Stiffener spacing in an end panel}
    kind: detailing
    clause: 6.3.1.9.3(3)
    when: given(d_0) and panel == "end"
    require: d_0 <= d_0_max
  interior_panel:
    name:
      ko: 내측 패널의 보강재 간격(넘으면 비보강 웨브로 계산한다)
      en: Stiffener spacing in an interior panel (beyond it the web is taken as unstiffened)
    kind: advice
    when: given(d_0) and panel == "interior"
    require: d_0 <= d_0_max
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {D: 1600 mm, t_w: 12 mm, F_yw: 355 MPa, girder.b_f_top: 400 mm, girder.t_f_top: 22 mm,
            girder.b_f_bot: 500 mm, girder.t_f_bot: 30 mm, V_u: -1030 kN, panel: interior}
    cases:
      - {expect: {applies: true, V_p: 3953.28 kN, phi_V_n: 1008.03 kN, shear: 1.02179, interior_panel: not-applicable}}
      - {given: {d_0: 4800 mm}, expect: {V_n: 1899.51 kN, shear: pass, interior_panel: pass, end_panel: not-applicable}}
      - {given: {d_0: 4850 mm}, expect: {V_n: 1008.03 kN, shear: fail, interior_panel: exceeded}}
      - given: {d_0: 2400 mm, girder.stiffener_level: 320 mm, girder_factors.phi_v: 0.9}
        expect: {phi_V_n: 2395.07 kN}
      - {given: {d_0: 2450 mm, girder.stiffener_level: 320 mm}, expect: {V_n: 1008.03 kN}}
      - {given: {d_0: 2400 mm, panel: end}, expect: {V_n: 1456.05 kN, end_panel: pass, interior_panel: not-applicable}}
      - {given: {d_0: 2450 mm, panel: end}, expect: {end_panel: fail}}
      - {given: {panel: end}, expect: {end_panel: not-applicable}}
