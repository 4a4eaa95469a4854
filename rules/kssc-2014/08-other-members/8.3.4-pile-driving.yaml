# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: pile_driving
clause: "8.3.4"
title: {ko: 최대 허용항타력, en: Greatest driving force}
quantities:
  P_drive:
    name: {ko: 항타 시의 압축력, en: Compression in driving}
    help: {ko: 파동방정식 해석이나 두부 계측으로 구한다., en: From a wave-equation analysis or measurements at the head.}
    unit: N
    min: 0
    demand: true
  T_drive: {name: {ko: 항타 시의 인장력, en: Tension in driving}, unit: N, min: 0, demand: true}
  P_drive_max: {name: {ko: 허용 항타압축력, en: Compression allowed in driving}, unit: N, value: 0.9*F_y*A_g}
  T_drive_max: {name: {ko: 허용 항타인장력, en: Tension allowed in driving}, unit: N, value: 0.9*F_y*A_n}
requirements:
  compression: {name: {ko: 항타 압축력, en: Compression in driving}, when: given(P_drive), require: P_drive <= P_drive_max}
  tension: {name: {ko: 항타 인장력, en: Tension in driving}, when: given(T_drive), require: T_drive <= T_drive_max}
  unchecked:
    name:
      ko: 입력하지 않은 항타력은 검토하지 않았다. P_drive와 T_drive를 입력한다
      en: A driving force that is not given is not checked; give P_drive and T_drive
    kind: manual
    when: pile_factors.driven and not (given(P_drive) and given(T_drive))
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {F_y: 235 MPa, A_g: 12000 mm^2, A_n: 10000 mm^2}
    cases:
      - given: {P_drive: 2500 kN, T_drive: 2150 kN}
        expect: {P_drive_max: 2538 kN, T_drive_max: 2115 kN, compression: pass, tension: fail,
                 unchecked: not-applicable}
      - {given: {P_drive: 2600 kN}, expect: {compression: fail, tension: not-applicable, unchecked: manual}}
      - {given: {T_drive: 2100 kN}, expect: {compression: not-applicable, tension: pass, unchecked: manual}}
