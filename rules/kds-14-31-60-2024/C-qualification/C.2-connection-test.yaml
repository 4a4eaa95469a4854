# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: connection_test
clause: C.2.8
title: {ko: 보-기둥 및 링크-기둥 접합부의 반복재하인증실험, en: Cyclic test that qualifies a beam or link connection}
# A job is one specimen.
apply:
  link: {clause: link_rotation, with: {length_ratio: length_ratio}}
quantities:
  frame: {name: {ko: 접합부를 쓸 골조, en: Frame that the connection is for}, choices: [special, intermediate, eccentric]}
  length_ratio: {name: {ko: M_p/V_p에 대한 링크길이의 비, en: Length of the link over M_p/V_p}, typical: [1, 3]}
  gamma_elastic:
    name: {ko: 전체링크회전각 가운데 탄성 성분(rad), en: Elastic part of the total link rotation (rad)}
    typical: [0.002, 0.01]
  rotation_req:
    name: {ko: 한 주기 동안 유지할 회전각(rad), en: Rotation to be sustained for one cycle (rad)}
    cases:
      - {when: frame == "special", value: smf_connection.drift_angle_min}
      - {when: frame == "intermediate", value: imf_beam.drift_angle_min}
      - when: frame == "eccentric"
        value: link.gamma_max + gamma_elastic
        reading:
          ko: 4.8.1.3의 회전각은 비탄성 성분이고 재하이력은 전체회전각이므로 탄성 성분을 더하였다.
          en: The angle of 4.8.1.3 is inelastic and that of the loading is total, so the elastic part is added.
  rotation_reached:
    name: {ko: 마지막 완전 주기의 회전각(rad), en: Rotation in the last complete cycle (rad)}
    cases:
      - {when: frame == "eccentric", value: connection_loading.gamma_total}
      - {value: connection_loading.theta}
  M_test_ratio: smf_connection.M_test_ratio
  V_test_ratio:
    name: {ko: 요구 회전각에서 기둥면의 계측전단강도와 V_n의 비, en: Measured shear at the column face over V_n at the required rotation}
    max: 3
includes: [connection_specimen, connection_loading]
requirements:
  rotation: {name: {ko: 접합부의 회전능력, en: Rotation of the connection}, require: rotation_req <= rotation_reached}
  moment:
    name: {ko: 접합부의 계측휨강도, en: Measured moment of the connection}
    when: frame != "eccentric"
    require: 0.80 <= M_test_ratio
  shear:
    name: {ko: 접합부의 계측전단강도, en: Measured shear of the connection}
    when: frame == "eccentric"
    require: 1.0 <= V_test_ratio
  two_tests:
    name: {ko: 2개 이상의 실험체가 이 검토를 만족한다, en: At least two specimens pass this check}
    kind: manual
    clause: 4.3.1.2
set_aside:
  - clauses: [C.1.2.1, C.1.2.2, C.1.2.3, C.1.3, C.1.3.1, C.1.3.2, C.1.3.3, C.1.3.4, C.1.3.5, C.1.3.6, C.1.3.7, C.1.3.8,
              C.1.4, C.1.5]
    as: manual
    why: {ko: 인증기관이 검토하고 기록할 사항이다., en: They list what the certifying body considers and records.}
  - clauses: [C.2.5, C.2.6.1, C.2.6.2, C.2.7]
    as: manual
    why: {ko: '계측, 재료시험과 보고서의 방법이다.', en: 'They say how to measure, test the steel and report.'}
check:
  needs: [rotation_reached, connection_specimen.rotation_excess]
  results: [rotation_req, rotation_reached]
  job:
    frame: special
    cycles: 30
    M_test_ratio: 0.9
    elements: [{rotation_test: 0.028, rotation_prototype: 0.03}]
    d_test: 600 mm
    d_prototype: 612 mm
    weight_test: 1.04 kN/m
    weight_prototype: 1.31 kN/m
    d_column_test: 400 mm
    d_column_prototype: 428 mm
    F_y_test: 380 MPa
    F_ye_prototype: 390 MPa
    others_yield: false
    F_uw_test: 560 MPa
    F_uw_prototype: 490 MPa
    CVN_test: 55 N*m
    CVN_prototype: 28 N*m
examples:
  - source: computed from the text, a link's rotations being total
    given: {d_test: 600 mm, d_prototype: 600 mm, weight_test: 1 kN/m, weight_prototype: 1 kN/m, d_column_test: 400 mm,
            d_column_prototype: 400 mm, F_y_test: 390 MPa, F_ye_prototype: 390 MPa, others_yield: false,
            has_welds: false, elements: [{rotation_test: 0.03, rotation_prototype: 0.03}]}
    cases:
      - given: {frame: special, cycles: 29, M_test_ratio: 0.85}
        expect: {verdict: pass, rotation_req: 0.04, rotation_reached: 0.04, moment: 0.941176}
      - {given: {frame: special, cycles: 28, M_test_ratio: 0.85}, expect: {verdict: fail, rotation: 1.33333}}
      - {given: {frame: special, cycles: 29}, expect: {verdict: incomplete}}
      - {given: {frame: intermediate, cycles: 25, M_test_ratio: 0.79}, expect: {rotation: 1, verdict: fail}}
      - given: {frame: eccentric, cycles: 38, length_ratio: 1.2, gamma_elastic: 0.008, V_test_ratio: 1.1}
        expect: {verdict: pass, rotation_req: 0.088, rotation_reached: 0.09, shear: 0.909091}
      - given: {frame: eccentric, cycles: 36, length_ratio: 2.1, gamma_elastic: 0.008, V_test_ratio: 1.1}
        expect: {verdict: fail, rotation_req: 0.058, rotation_reached: 0.05}
      - given: {frame: eccentric, length_ratio: 3, gamma_elastic: 0.008, V_test_ratio: 0.98}
        expect: {rotation_req: 0.028, shear: fail}
