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
