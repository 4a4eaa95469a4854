# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: box_flange_torsion
clause: 6.3.2.3.2
title: {ko: 박스플랜지의 순수비틀림 전단, en: St. Venant shear in a box flange}
quantities:
  T: {name: {ko: 계수하중에 의한 내부토크, en: Factored internal torque}, unit: N*mm, signed: true}
  A_0: {name: {ko: 폐합단면적, en: Area enclosed by the box}, unit: mm^2, typical: [1000000, 8000000]}
  t_f: {name: {ko: 박스플랜지의 두께, en: Thickness of the box flange}, unit: mm, typical: [10, 60]}
  F_yf: {name: {ko: 박스플랜지의 항복강도, en: Yield strength of the box flange}, unit: MPa, typical: [235, 690]}
  f_v:
    name: {ko: 순수비틀림 전단응력, en: St. Venant shear stress}
    unit: MPa
    min: 0
    eq: 6.3.2.3.2-5
    value: abs(T)/(2*A_0*t_f)
  Delta:
    name: {ko: 비틀림 전단에 따른 감소계수, en: Reduction for torsional shear}
    eq: 6.3.2.3.2-4
    value: sqrt(1 - 3*(f_v/F_yf)**2)
    guards:
      - require: f_v < F_yf/sqrt(3)
        else: fail
        why: {ko: 플랜지가 비틀림 전단만으로 항복한다., en: The flange yields in torsional shear alone.}
  F_vr:
    name: {ko: 플랜지의 계수비틀림 전단강도, en: Factored torsional shear resistance of the flange}
    clause: 6.3.2.1.1
    unit: MPa
    eq: 6.3.2.1.1-1
    value: 0.75*girder_factors.phi_v*F_yf/sqrt(3)
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {A_0: 5e6 mm^2, t_f: 20 mm, F_yf: 355 MPa}
    cases:
      - {given: {T: -16000 kN*m}, expect: {f_v: 80 MPa, Delta: 0.920679, F_vr: 153.72 MPa}}
      - {given: {T: 40800 kN*m}, expect: {Delta: 0.0966407}}
      - {given: {T: 41200 kN*m}, expect: {Delta: fail}}
      - {given: {girder_factors.phi_v: 0.9}, expect: {F_vr: 138.348 MPa}}
