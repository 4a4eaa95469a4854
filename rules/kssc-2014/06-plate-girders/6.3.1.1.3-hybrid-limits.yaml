# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_hybrid_limits
clause: 6.3.1.1.3
title: {ko: 하이브리드 단면의 웨브 항복강도, en: Yield strength of the web of a hybrid girder}
quantities:
  F_yw: girder.F_yw
  F_y_weak:
    name: {ko: 웨브와 비교하는 플랜지의 항복강도, en: Flange yield strength that limits the web's}
    unit: MPa
    cases:
      - {when: girder_moments.bent and girder_stresses.positive_composite, value: girder.F_y_bot}
      - {value: 'min(girder.F_y_top, girder.F_y_bot)'}
requirements:
  weak_web:
    name: {ko: 웨브 항복강도의 하한, en: Least yield strength of the web}
    kind: detailing
    require: F_yw >= 0.65*max(girder.F_y_top, girder.F_y_bot)
  strong_web:
    name:
      ko: 강도 계산에 쓰는 웨브의 항복강도는 약한 플랜지의 120% 이하이다(F_yw를 낮추어 입력한다)
      en: The web is counted at no more than 120% of the weaker flange (give a lower F_yw)
    kind: scope
    when: F_yw > min(girder.F_y_top, girder.F_y_bot)
    require: F_yw <= 1.2*F_y_weak
examples:
  - source: computed from the text
    tolerance: 0.0001
    cases:
      - given: {girder.F_y_top: 450 MPa, girder.F_yw: 450 MPa, girder.F_y_bot: 690 MPa}
        expect: {weak_web: pass, strong_web: not-applicable}
      - {given: {girder.F_y_top: 690 MPa, girder.F_yw: 440 MPa, girder.F_y_bot: 450 MPa}, expect: {weak_web: fail}}
      - {given: {girder.F_y_top: 315 MPa, girder.F_yw: 375 MPa, girder.F_y_bot: 450 MPa}, expect: {strong_web: pass}}
      - given: {girder.F_y_top: 450 MPa, girder.F_yw: 380 MPa, girder.F_y_bot: 315 MPa}
        expect: {strong_web: out-of-scope}
  - source: computed from the text; in positive bending the web may be stronger than the compression flange
    tolerance: 0.0001
    given: {girder.b_f_top: 400 mm, girder.t_f_top: 22 mm, girder.D: 1600 mm, girder.t_w: 14 mm, girder.b_f_bot: 500 mm,
      girder.t_f_bot: 30 mm, girder.b_s: 2600 mm, girder.t_s: 240 mm, girder.haunch: 50 mm, girder.n: 8,
      girder.F_y_top: 235 MPa, girder.F_yw: 355 MPa, girder.F_y_bot: 355 MPa}
    cases:
      - given: {girder_moments.M_D1: 2500 kN*m, girder_moments.M_D2: 900 kN*m, girder_moments.M_LL: 4500 kN*m}
        expect: {strong_web: pass}
      - given: {girder_moments.M_D1: -2500 kN*m, girder_moments.M_D2: -900 kN*m, girder_moments.M_LL: -3000 kN*m}
        expect: {strong_web: out-of-scope}
