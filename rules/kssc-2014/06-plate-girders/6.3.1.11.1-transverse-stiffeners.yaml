# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_transverse_stiffener
clause: "6.3.1.11.1"
title: {ko: 중간수직보강재, en: Intermediate transverse stiffeners}
applies: described
apply:
  next_panel:
    clause: girder_shear
    name: {ko: 반대쪽 패널, en: panel on the other side}
    with: {d_0: 1*d_0_next, panel: panel_next} # as a formula, d_0 counts as given even by default
quantities:
  t_w: girder_shear.t_w
  D: girder_shear.D
  F_yw: girder_shear.F_yw
  F_ys: girder_stiffeners.F_ys
  phi_v: girder_factors.phi_v
  b_stiffener: {name: {ko: 수직보강재의 돌출폭, en: Projecting width of a transverse stiffener}, unit: mm, typical: [100, 250]}
  t_stiffener: {name: {ko: 수직보강재의 두께, en: Thickness of a transverse stiffener}, unit: mm, typical: [9, 25]}
  b_t: b_stiffener
  t_p: t_stiffener
  described:
    name: {ko: 수직보강재의 치수가 있는지 여부, en: The transverse stiffener is given}
    type: flag
    value: given(b_stiffener) or given(t_stiffener)
  stiffener_sides:
    name: {ko: 수직보강재를 붙인 면, en: Sides of the web that have the stiffener}
    choices: [one, both]
    default: one
  d_0_next:
    name: {ko: 반대쪽 패널의 보강재 간격, en: Stiffener spacing of the panel on the other side}
    unit: mm
    default: girder_shear.d_0
  panel_next:
    name: {ko: 반대쪽 패널의 위치, en: Position of the panel on the other side}
    help: {ko: 단부 패널에 접한 보강재이면 end로 입력한다., en: Give end for the stiffener that bounds an end panel.}
    choices: [interior, end]
    default: interior
  V_u_stiffener:
    name: {ko: 양쪽 패널의 전단력 중 큰 값, en: Greater shear of the two panels}
    printed: V_u
    unit: N
    min: 0
    demand: true
    default:
      - {when: given(V_u), value: abs(V_u)}
  weld_gap:
    name:
      ko: 보강재 용접 끝에서 플랜지 또는 수평보강재 용접까지의 거리
      en: Gap from the stiffener's weld to that of a flange or longitudinal stiffener
    unit: mm
  b_f:
    name: {ko: 가장 넓은 압축플랜지의 폭, en: Width of the widest compression flange}
    unit: mm
    min: 0
    value: max(girder.b_f_top, girder.b_f_bot)
    reading:
      ko: 어느 플랜지든 압축을 받을 수 있다고 보아 넓은 쪽을 쓴다.
      en: Either flange may come into compression, so the wider is taken.
  d_0:
    name: {ko: 양쪽 패널의 폭 중 작은 값, en: Lesser width of the two panels}
    unit: mm
    value: 'min(girder_shear.d_0, d_0_next)'
  b: {name: {ko: d_0와 D 중 작은 값, en: Lesser of d_0 and D}, unit: mm, value: 'min(d_0, D)'}
  I_t:
    name: {ko: 수직보강재의 단면2차모멘트, en: Moment of inertia of the transverse stiffener}
    unit: mm^4
    cases:
      - {when: stiffener_sides == "one", value: t_p*b_t**3/3}
      - {when: stiffener_sides == "both", value: t_p*((2*b_t + t_w)**3 - t_w**3)/12}
  J:
    name: {ko: 보강재 휨강성 변수, en: Bending rigidity parameter}
    eq: 6.3.1.11.1-7
    value: 2.5/(d_0/D)**2 - 2.0
    at_least: 0.5
  F_crs:
    name: {ko: 보강재의 국부좌굴강도, en: Local buckling stress of the stiffener}
    unit: MPa
    eq: 6.3.1.11.1-8
    value: 0.31*E/(b_t/t_p)**2
    at_most: F_ys
  rho_t: {name: {ko: 웨브와 보강재의 강도비, en: Strength ratio of web to stiffener}, value: F_yw/F_crs, at_least: 1.0}
  I_t1:
    name: {ko: 전단좌굴강도에 필요한 단면2차모멘트, en: Inertia that develops shear buckling}
    unit: mm^4
    eq: 6.3.1.11.1-5
    value: b*t_w**3*J
  I_t2:
    name: {ko: 후좌굴강도에 필요한 단면2차모멘트, en: Inertia that develops the tension field}
    unit: mm^4
    eq: 6.3.1.11.1-6
    value: D**4*rho_t**1.3/40*(F_yw/E)**1.5
  V_p: {name: {ko: 소성전단력, en: Plastic shear force}, unit: N, eq: 6.3.1.11.1-10, value: girder_shear.V_p}
  V_cr:
    name: {ko: 양쪽 패널의 전단좌굴강도 중 작은 값, en: Lesser shear-buckling strength of the two panels}
    unit: N
    eq: 6.3.1.11.1-9
    value: min(girder_shear.C, next_panel.C)*V_p
  V_n: {value: 'min(girder_shear.V_n, next_panel.V_n)'}
  buckles:
    name: {ko: 후좌굴강도가 필요한지 여부, en: The web needs its post-buckling strength}
    type: flag
    value: V_u_stiffener > phi_v*V_cr
  I_t_req:
    name: {ko: 수직보강재의 소요 단면2차모멘트, en: Inertia that the transverse stiffener needs}
    unit: mm^4
    cases:
      - {when: not buckles and I_t1 <= I_t2, eq: 6.3.1.11.1-3, value: I_t1}
      - {when: not buckles and I_t1 > I_t2, eq: 6.3.1.11.1-4, value: I_t2}
      - when: buckles and I_t2 >= I_t1 and V_n > V_cr
        eq: 6.3.1.11.1-11
        value: I_t1 + (I_t2 - I_t1)*(V_u_stiffener - phi_v*V_cr)/(phi_v*V_n - phi_v*V_cr)
      - when: buckles and I_t2 >= I_t1 and V_n <= V_cr
        value: I_t2
        jump: 100%
        reading:
          ko: 약한 쪽 패널에 후좌굴강도가 없으면 식 6.3.1.11.1-11의 분모가 0이므로 I_t2 전부를 요구한다.
          en: >-
            Where the weaker panel has no tension field, Eq. 6.3.1.11.1-11 divides by zero; the whole of I_t2 is asked.
      - {when: buckles and I_t2 < I_t1, eq: 6.3.1.11.1-12, value: I_t2}
requirements:
  greater_shear:
    name: {ko: V_u_stiffener는 V_u 이상이다, en: V_u_stiffener cannot be less than V_u}
    kind: input
    when: given(V_u_stiffener)
    require: V_u_stiffener >= abs(V_u)
  inertia: {name: {ko: 수직보강재의 강성, en: Stiffness of the transverse stiffener}, require: I_t >= I_t_req}
  carries_longitudinal:
    name: {ko: 수평보강재를 지지하는 강성, en: Stiffness to support the longitudinal stiffener}
    eq: 6.3.1.11.1-13
    when: girder.long_stiffened
    require: I_t >= b_t/girder_longitudinal_stiffener.b_l*D/(3.0*d_0)*girder_longitudinal_stiffener.I_l
  width_for_depth:
    name: {ko: 웨브 높이에 대한 수직보강재의 폭, en: Width of the stiffener for the web's depth}
    kind: detailing
    eq: 6.3.1.11.1-1
    require: b_t >= 50*mm + D/30
  width_for_plates:
    name: {ko: 두께와 플랜지 폭에 대한 수직보강재의 폭, en: Width of the stiffener for its thickness and the flange}
    kind: detailing
    eq: 6.3.1.11.1-2
    require: b_f/4 <= b_t <= 16*t_p
  weld_end:
    name: {ko: 보강재 용접 끝의 간격, en: Gap at the end of the stiffener's weld}
    kind: detailing
    require: min(4*t_w, 100*mm) <= weld_gap <= min(6*t_w, 100*mm)
    reading:
      ko: 웨브가 25 mm보다 두꺼우면 두 한계가 모순되므로 100 mm로 한다.
      en: For a web thicker than 25 mm the two limits conflict, and 100 mm is taken.
  next_assumed:
    name:
      ko: '반대쪽 패널을 내부 패널로 보았다. 단부 패널에 접한 보강재이면 panel_next: end를 입력한다'
      en: 'The panel on the other side is taken as interior: beside an end panel give panel_next: end'
    kind: manual
    when: not given(panel_next)
  fit:
    name:
      ko: 보강재는 압축플랜지(곡선교는 양 플랜지)에 밀착 또는 접합한다. 이음판으로 쓰거나 곡선교의 한쪽 면에만 두면 양 플랜지에 접합한다
      en: >-
        The stiffener fits or joins the compression flange, or both flanges if curved; a connection plate, or a single
        stiffener on a curved girder, joins both
    kind: manual
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {D: 1600 mm, t_w: 12 mm, F_yw: 355 MPa, F_ys: 315 MPa, b_stiffener: 140 mm, t_stiffener: 12 mm,
            girder.b_f_top: 400 mm, girder.t_f_top: 22 mm, girder.b_f_bot: 500 mm, girder.t_f_bot: 30 mm,
            girder_shear.d_0: 2400 mm, girder_shear.panel: interior}
    cases:
      - given: {V_u: 1200 kN}
        expect: {applies: true, J: 0.5, F_crs: 315 MPa, I_t1: 1.3824e6 mm^4, I_t2: 1.37919e7 mm^4, I_t: 1.0976e7 mm^4,
                 inertia: 0.125948, carries_longitudinal: not-applicable}
      - {given: {V_u: -2000 kN}, expect: {V_cr: 1456.05 kN, V_n: 2661.19 kN, I_t_req: 6.98356e6 mm^4}}
      - given: {V_u: 1200 kN, V_u_stiffener: 1300 kN, phi_v: 0.9, d_0_next: 1200 mm}
        expect: {J: 2.44444, greater_shear: pass, I_t_req: 5.0688e6 mm^4}
      - given: {V_u: 2000 kN, girder_shear.d_0: 1200 mm, d_0_next: 2400 mm}
        expect: {V_cr: 1456.05 kN, V_n: 2661.19 kN, d_0: 1200 mm}
      - {given: {V_u: -1200 kN, V_u_stiffener: 1190 kN}, expect: {greater_shear: refuse}}
      - {given: {V_u: 1200 kN, girder_shear.d_0: 600 mm}, expect: {I_t1: 1.63584e7 mm^4, I_t_req: 1.37919e7 mm^4}}
      - {given: {V_u: 3000 kN, d_0_next: 600 mm}, expect: {I_t_req: 1.37919e7 mm^4, inertia: fail}}
      - {given: {stiffener_sides: both, F_ys: 450 MPa}, expect: {I_t: 2.48954e7 mm^4, I_t2: 1.18068e7 mm^4}}
      - given: {girder.stiffener_level: 320 mm, girder_longitudinal_stiffener.b_longitudinal: 150 mm,
                girder_longitudinal_stiffener.t_longitudinal: 14 mm}
        expect: {carries_longitudinal: 0.218822}
      - given: {b_stiffener: 192 mm, weld_gap: 48 mm}
        expect: {F_crs: 248.242 MPa, width_for_plates: pass, weld_end: pass}
      - {given: {b_stiffener: 194 mm, weld_gap: 47 mm}, expect: {width_for_plates: fail, weld_end: fail}}
      - given: {b_stiffener: 125 mm, D: 2250 mm, weld_gap: 72 mm}
        expect: {width_for_depth: pass, width_for_plates: pass, weld_end: pass}
      - given: {b_stiffener: 124 mm, D: 2250 mm, weld_gap: 73 mm}
        expect: {width_for_depth: fail, width_for_plates: fail, weld_end: fail}
  - source: computed from the text, asking all of I_t2 beside an end panel, and a gap of 100 mm on a thick web
    tolerance: 0.0001
    given: {D: 1600 mm, t_w: 12 mm, F_yw: 355 MPa, F_ys: 315 MPa, b_stiffener: 140 mm, t_stiffener: 12 mm,
            girder.b_f_top: 400 mm, girder.t_f_top: 22 mm, girder.b_f_bot: 500 mm, girder.t_f_bot: 30 mm,
            girder_shear.d_0: 2400 mm}
    cases:
      - {given: {girder_shear.panel: interior, panel_next: end, V_u: 1500 kN}, expect: {I_t_req: 1.37919e7 mm^4}}
      - {given: {t_w: 28 mm, weld_gap: 100 mm}, expect: {weld_end: pass}}
      - {given: {t_w: 28 mm, weld_gap: 102 mm}, expect: {weld_end: fail}}
  - source: read from the text
    tolerance: 0.0001
    cases:
      - {expect: {applies: false}}
      - {given: {t_stiffener: 12 mm}, expect: {applies: true, next_assumed: manual}}
      - {given: {t_stiffener: 12 mm, panel_next: interior}, expect: {next_assumed: not-applicable}}
