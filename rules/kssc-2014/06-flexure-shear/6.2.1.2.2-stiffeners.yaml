# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: stiffeners
clause: 6.2.1.2.2(2)
title: {ko: 수직보강재, en: Transverse stiffeners}
applies: web_shear.stiffened and (needed or tension_field_shear.in_use)
apply:
  unstiffened: {clause: web_shear, name: {ko: 보강재 없음, en: without stiffeners}, with: {k_v: 5}}
quantities:
  needed:
    name: {ko: 수직보강재가 필요한지 여부, en: Stiffeners are needed}
    type: flag
    value: h/t_w > 2.46*sqrt(E/F_y) and (V_u == 0 or abs(V_u) > shear_strength.phi_v*unstiffened.V_n)
  I_st: {name: {ko: 수직보강재의 단면2차모멘트, en: Moment of inertia of the stiffener}, unit: mm^4, shared: true}
  j: {name: {ko: 보강재 강성 계수, en: Stiffener rigidity factor}, eq: 6.2.1.2.2-9, value: 2.5/(a/h)**2 - 2, at_least: 0.5}
  I_st1:
    name: {ko: 전단좌굴강도에 필요한 단면2차모멘트, en: Inertia needed for the buckling strength}
    unit: mm^4
    shared: true
    value: a*t_w**3*j
  weld_stop:
    name: {ko: 보강재 용접 끝에서 플랜지까지의 거리, en: Gap from the stiffener's weld to the web-flange toe}
    unit: mm
    min: 0
  stiffener_bolt_pitch: {name: {ko: 보강재 접합볼트의 간격, en: Spacing of the stiffener's bolts}, unit: mm}
  stiffener_weld_gap: {name: {ko: 보강재 단속용접의 순간격, en: Clear spacing of the stiffener's welds}, unit: mm, min: 0}
  flange_force: {name: {ko: 압축플랜지의 힘, en: Force in the compression flange}, unit: N}
  brace_force:
    name: {ko: 횡가새가 붙은 보강재가 압축플랜지에 전달할 힘, en: Force that a stiffener with a lateral brace hands to the flange}
    unit: N
    when: given(flange_force)
    value: 0.01*flange_force
requirements:
  rigidity: {name: {ko: 수직보강재의 강성, en: Rigidity of the stiffener}, kind: detailing, require: I_st >= I_st1}
  stopped_short:
    name: {ko: 인장플랜지에 접합하지 않는 보강재의 용접 끝, en: End of the weld of a stiffener that stops short of the tension flange}
    kind: detailing
    require: 4*t_w <= weld_stop <= 6*t_w
  bolting:
    name: {ko: 보강재 접합볼트의 간격, en: Spacing of the stiffener's bolts}
    kind: detailing
    when: given(stiffener_bolt_pitch)
    require: stiffener_bolt_pitch <= 300*mm
  welding:
    name: {ko: 보강재 단속용접의 순간격, en: Clear spacing of the stiffener's intermittent welds}
    kind: detailing
    when: given(stiffener_weld_gap) or not given(stiffener_bolt_pitch)
    require: stiffener_weld_gap <= min(16*t_w, 250*mm)
  attachment:
    name:
      ko: 단일 보강재와 횡가새가 붙은 보강재는 압축플랜지에 접합한다
      en: 'A single stiffener, or one with a lateral brace, is joined to the compression flange'
    kind: manual
examples:
  - source: computed from the text; without stiffeners the design strength is 869.2 kN
    tolerance: 0.0001
    given: {section: BH-1040x300x10x20, F_y: 315 MPa, a: 1500 mm}
    cases:
      - {given: {V_u: 864 kN}, expect: {needed: false, applies: false}}
      - {given: {V_u: -874 kN}, expect: {needed: true, applies: true}}
  - source: computed from the text; 2.46 sqrt(E/F_y) is 62.76
    tolerance: 0.0001
    given: {F_y: 315 MPa, a: 600 mm, V_u: 1500 kN}
    cases:
      - {given: {section: BH-660x300x10x20}, expect: {needed: false}}
      - {given: {section: BH-680x300x10x20}, expect: {needed: true}}
  - source: computed from the text
    tolerance: 0.0001
    given: {section: BH-1040x300x10x20, F_y: 315 MPa, V_u: 900 kN}
    cases:
      - {given: {a: 800 mm, I_st: 153 cm^4}, expect: {j: 1.90625, I_st1: 1525000 mm^4, rigidity: pass}}
      - {given: {a: 800 mm, I_st: 151 cm^4}, expect: {j: 1.90625, I_st1: 1525000 mm^4, rigidity: fail}}
      - {given: {a: 1500 mm, I_st: 76 cm^4}, expect: {j: 0.5, I_st1: 750000 mm^4, rigidity: pass}}
      - {given: {a: 1500 mm, I_st: 74 cm^4}, expect: {j: 0.5, I_st1: 750000 mm^4, rigidity: fail}}
  - source: computed from the text
    tolerance: 0.0001
    given: {section: BH-1040x300x10x20, F_y: 315 MPa, V_u: 900 kN, a: 1500 mm}
    cases:
      - {given: {weld_stop: 39 mm}, expect: {stopped_short: fail}}
      - {given: {weld_stop: 40 mm}, expect: {stopped_short: pass}}
      - {given: {weld_stop: 60 mm}, expect: {stopped_short: pass}}
      - {given: {weld_stop: 61 mm}, expect: {stopped_short: fail}}
      - {given: {stiffener_bolt_pitch: 300 mm}, expect: {bolting: pass}}
      - {given: {stiffener_bolt_pitch: 305 mm}, expect: {bolting: fail}}
      - {given: {stiffener_weld_gap: 160 mm}, expect: {welding: pass}}
      - {given: {stiffener_weld_gap: 163 mm}, expect: {welding: fail}}
      - {given: {flange_force: 1500 kN}, expect: {brace_force: 15 kN, attachment: manual}}
  - source: computed from the text
    tolerance: 0.0001
    given: {section: BH-2040x500x18x20, F_y: 315 MPa, V_u: 3000 kN, a: 2000 mm}
    cases:
      - {given: {stiffener_weld_gap: 250 mm}, expect: {welding: pass}}
      - {given: {stiffener_weld_gap: 255 mm}, expect: {welding: fail}}
  - source: read from the text
    given: {section: BH-1040x300x10x20}
    cases:
      - {given: {stiffener_bolt_pitch: 100 mm, stiffener_weld_gap: 170 mm}, expect: {welding: fail}}
      - {given: {stiffener_bolt_pitch: 100 mm}, expect: {welding: not-applicable}}
