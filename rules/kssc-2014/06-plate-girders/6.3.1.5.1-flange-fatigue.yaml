# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_flange_fatigue
clause: "6.3.1.5.1"
title: {ko: 플랜지 상세의 피로, en: Fatigue of a flange detail}
applies: loaded or given(f_l_fatigue)
apply:
  sagging:
    clause: girder_stresses
    name: {ko: 피로하중의 정모멘트, en: positive fatigue moment}
    with: {M_steel: 0, M_long: 0, M_short: M_fatigue_positive}
  hogging:
    clause: girder_stresses
    name: {ko: 피로하중의 부모멘트, en: negative fatigue moment}
    with: {M_steel: 0, M_long: 0, M_short: -abs(M_fatigue_negative)}
  flange_detail: {clause: load_induced_fatigue, name: {ko: 플랜지 상세, en: flange detail}, with: {Delta_f: stress_range}}
quantities:
  M_fatigue_positive:
    name: {ko: 피로설계하중의 최대 정모멘트, en: Greatest positive moment from the fatigue load}
    help: {ko: 충격을 포함하고 하중계수는 곱하지 않는다., en: 'With impact, and without the load factor.'}
    unit: kN*m
    min: 0
    demand: true
  M_fatigue_negative:
    name: {ko: 피로설계하중의 최대 부모멘트, en: Greatest negative moment from the fatigue load}
    help: {ko: 부호와 관계없이 크기를 쓴다. 하중계수는 곱하지 않는다., en: 'Its size is used, whatever the sign. Without the load factor.'}
    unit: kN*m
    signed: true
    demand: true
    default:
      - {when: girder.spans == "simple", value: 0}
  loaded:
    name: {ko: 피로 모멘트가 있는지 여부, en: The fatigue moments are given}
    type: flag
    value: given(M_fatigue_positive) or given(M_fatigue_negative)
  fatigue_flange: {name: {ko: 상세가 있는 플랜지, en: Flange that has the detail}, choices: [bottom, top]}
  f_l_fatigue:
    name: {ko: 피로설계하중의 횡방향 휨응력 범위, en: Range of lateral bending stress from the fatigue load}
    unit: MPa
    min: 0
    demand: true
    default:
      - {when: girder.alignment != "curved", value: 0}
  major_range:
    name: {ko: 주축 휨에 의한 응력범위, en: Stress range from major-axis bending}
    unit: MPa
    min: 0
    reading:
      ko: 플랜지 바깥면의 응력을 쓴다. 10.1.2.1에 예외가 없으므로 부모멘트에는 바닥판 콘크리트를 무시한다.
      en: It is taken at the outer face. As 10.1.2.1 makes no exception, the concrete is ignored under negative moment.
    cases:
      - {when: fatigue_flange == "bottom", value: abs(sagging.f_bot) + abs(hogging.f_bot)}
      - {when: fatigue_flange == "top", value: abs(sagging.f_top) + abs(hogging.f_top)}
  stress_range: {name: {ko: 활하중 응력범위, en: Live-load stress range}, unit: MPa, min: 0, value: major_range + f_l_fatigue}
includes: [flange_detail]
requirements:
  other_details:
    name: {ko: 그 밖의 피로상세도 10.1로 검토한다, en: Every other detail meets 10.1 as well}
    kind: manual
examples:
  - source: computed from the text, with the concrete ignored under negative moment
    tolerance: 0.0001
    given: {girder.b_f_top: 400 mm, girder.t_f_top: 22 mm, girder.D: 1600 mm, girder.t_w: 14 mm, girder.b_f_bot: 500 mm,
            girder.t_f_bot: 30 mm, girder.b_s: 2600 mm, girder.t_s: 240 mm, girder.haunch: 50 mm, girder.n: 8,
            girder.A_rt: 6000 mm^2, girder.c_rt: 60 mm, girder.spans: continuous, girder.alignment: straight,
            fatigue_flange: bottom, M_fatigue_positive: 900 kN*m}
    cases:
      - {given: {girder.spans: simple}, expect: {applies: true, stress_range: 22.8609 MPa}}
      - {expect: {stress_range: incomplete}}
      - {given: {M_fatigue_negative: -400 kN*m}, expect: {stress_range: 35.4379 MPa}}
      - {given: {M_fatigue_negative: 400 kN*m, fatigue_flange: top}, expect: {stress_range: 15.6533 MPa}}
      - {given: {M_fatigue_negative: 400 kN*m, girder.composite: false}, expect: {stress_range: 46.859 MPa}}
      - {given: {girder.spans: simple, girder.alignment: curved}, expect: {stress_range: incomplete}}
      - given: {girder.spans: simple, girder.alignment: curved, f_l_fatigue: 12 MPa}
        expect: {stress_range: 34.8609 MPa}
  - source: read from the text
    tolerance: 0.0001
    cases:
      - {expect: {applies: false}}
      - {given: {f_l_fatigue: 12 MPa}, expect: {applies: true}}
      - {given: {M_fatigue_negative: 400 kN*m}, expect: {applies: true}}
