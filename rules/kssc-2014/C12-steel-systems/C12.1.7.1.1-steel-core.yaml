# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: steel_core
clause: C12.1.7.1.1
covers: [C12.1.7.1, C12.1.7.5]
title: {ko: 좌굴방지 가새의 강재 코아, en: Steel core of a buckling-restrained brace}
quantities:
  F_ysc:
    name: {ko: 코아의 항복응력, en: Yield stress of the core}
    help: {ko: 공칭값 대신 인장시험의 값을 입력할 수 있다., en: The result of a tension test may replace the specified value.}
    unit: MPa
    default: F_y
  A_sc: {name: {ko: 코아의 순단면적, en: Net area of the core}, unit: mm^2, typical: [1000, 20000]}
  P_ysc: {name: {ko: 코아의 축항복강도, en: Axial yield strength of the core}, unit: N, value: F_ysc*A_sc}
  phi_P_n: 0.90*P_ysc
includes: [protected_zone]
requirements:
  strength: {name: {ko: 코아의 인장과 압축, en: Core in tension and compression}, when: P_u > 0, require: P_u <= phi_P_n}
  toughness:
    name: {ko: 두꺼운 코아는 12.1.4.3의 노치인성을 갖는다, en: A thick core has the notch toughness of 12.1.4.3}
    kind: manual
    when: t_max >= 40*mm
    erratum: {ko: 원문의 강관은 강판이다., en: The text says tube for plate.}
    reading:
      ko: 이 조항은 50 mm부터, 12.1.4.3은 40 mm부터 요구한다. 엄격한 쪽을 따른다.
      en: This clause asks it from 50 mm and 12.1.4.3 from 40 mm. The stricter is followed.
  no_splice: {name: {ko: 코아에는 이음이 없다, en: The core has no splice}, kind: manual}
  zone:
    name: {ko: 코아와 보 및 기둥에 대한 접합요소는 보호영역이다, en: The core and the elements that join it to the frame are protected}
    kind: manual
    clause: C12.1.7.5
examples:
  - source: computed from the text
    given: {A_sc: 4000 mm^2}
    cases:
      - {given: {F_ysc: 260 MPa, P_u: 900 kN}, expect: {P_ysc: 1040 kN, phi_P_n: 936 kN, strength: 0.961538}}
      - {given: {F_ysc: 260 MPa, P_u: 950 kN}, expect: {strength: 1.01496}}
      - {given: {section: PL-40x100, grade: SN400B}, expect: {P_ysc: 940 kN, toughness: manual}}
      - {given: {section: PL-39x110, grade: SN400B}, expect: {toughness: not-applicable}}
