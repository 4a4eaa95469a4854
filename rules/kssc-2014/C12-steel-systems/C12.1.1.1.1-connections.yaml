# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: smf_connection
clause: "C12.1.1.1.1"
title: {ko: 특수 모멘트골조의 보-기둥 접합부, en: Beam connections of a special moment frame}
# The job's section is the beam.
quantities:
  drift_angle:
    name: {ko: 접합부가 발휘하는 층간변위각(rad), en: Storey drift angle that the connection sustains (rad)}
    max: 0.2
    typical: [0.01, 0.06]
  drift_angle_min: {name: {ko: 요구되는 층간변위각(rad), en: Required storey drift angle (rad)}, value: 0.04}
  M_test_ratio:
    name: {ko: 요구 층간변위각에서 기둥면의 계측휨강도와 M_p의 비, en: Measured moment at the column face over M_p at the required drift}
    max: 2
  V_u_connection:
    name: {ko: 접합부의 소요전단강도, en: Required shear strength of the connection}
    unit: N
    value: frame_beam.V_capacity
  phi_V_n_connection:
    name: {ko: 접합부의 설계전단강도, en: Design shear strength of the connection}
    help: {ko: 제9장에 따라 구한다. 보가 둘이면 작은 값이다., en: It comes from chapter 9. Of two beams give the lesser.}
    unit: N
requirements:
  # The limits stand on the left, so that a job without the test values is incomplete.
  drift:
    name: {ko: 접합부의 층간변위각, en: Drift angle of the connection}
    kind: detailing
    require: drift_angle_min <= drift_angle
  moment:
    name: {ko: 접합부의 계측휨강도, en: Measured moment of the connection}
    kind: detailing
    require: 0.80 <= M_test_ratio
  shear: {name: {ko: 접합부의 전단, en: Shear in the connection}, require: V_u_connection <= phi_V_n_connection}
  added_drift:
    name:
      ko: 접합부의 변형에 의한 추가 횡변위를 2차 효과를 포함한 안정성해석으로 확인한다
      en: A second-order analysis shows that the frame takes the drift which the connections add
    kind: manual
  certified:
    name: {ko: 접합부의 성능은 인증지침에 따라 입증한다, en: The connection is qualified by the certification guide}
    kind: manual
    clause: "C12.1.1.1.2"
examples:
  - source: computed from the text
    given: {section: BH-600x200x11x17, grade: SN400B, L_h: 7 m, V_g: 120 kN}
    cases:
      - given: {drift_angle: 0.04, M_test_ratio: 0.8, phi_V_n_connection: 360 kN}
        expect: {drift: pass, moment: pass, shear: 0.97948}
      - {expect: {drift: incomplete, moment: incomplete, shear: incomplete}}
      - given: {drift_angle: 0.039, M_test_ratio: 0.79, phi_V_n_connection: 345 kN}
        expect: {drift: fail, moment: fail, shear: fail}
