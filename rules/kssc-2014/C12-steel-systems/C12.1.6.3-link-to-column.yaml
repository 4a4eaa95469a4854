# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: link_to_column
clause: C12.1.6.3
covers: [C12.1.6.9]
title: {ko: 링크-기둥 접합부, en: Link-to-column connections}
applies: link_end != "beam"
apply:
  welds: {clause: seismic_welds, with: {demand_critical: true}}
quantities:
  link_end:
    name: {ko: 링크 단부의 접합, en: What the link ends at}
    help:
      ko: 기둥에 닿지 않으면 beam, 실험으로 인증한 기둥 접합부는 column, 실험을 생략하는 보강 접합부는 reinforced이다.
      en: >-
        beam, away from the columns; column, a tested connection; reinforced, one that is strengthened in place of a
        test.
    choices: [beam, column, reinforced]
  phi_V_connection: {name: {ko: 기둥면 접합부의 설계전단강도, en: Design shear strength at the column face}, unit: N}
  V_connection:
    name: {ko: 기둥면 접합부의 소요전단강도, en: Required shear strength at the column face}
    unit: N
    when: link_end != "beam"
    cases:
      - {when: link_end == "column", value: link_strength.V_n}
      - when: link_end == "reinforced"
        value: eccentric_brace.V_link_brace
        reading:
          ko: C12.1.6.5의 두 변형도경화 계수 가운데 큰 1.25를 쓴다.
          en: Of the two factors for strain hardening in C12.1.6.5, the larger, 1.25, is used.
includes: [welds]
requirements:
  shear:
    name: {ko: 접합부의 전단강도, en: Shear strength of the connection}
    kind: detailing
    require: phi_V_connection >= V_connection
  tested:
    name:
      ko: 접합부가 최대 링크회전각에서 그 강도를 유지함을 인증지침에 따라 입증한다
      en: >-
        The connection is qualified, by the certification guideline, to keep that strength at the greatest link rotation
    kind: manual
    when: link_end == "column"
  short:
    name: {ko: 실험을 생략할 수 있는 링크길이, en: Length of a link whose connection is not tested}
    kind: detailing
    when: link_end == "reinforced"
    require: link_strength.e <= link_strength.e_shear
  reinforcement:
    name:
      ko: 보강부와 접합부는 V_connection에 의한 힘에 항복하지 않고, 보강부 끝에는 전체높이의 보강재를 둔다
      en: >-
        The reinforced length and its connection resist the forces from V_connection without yielding, and full-depth
        stiffeners stand where it meets the link
    kind: manual
    when: link_end == "reinforced"
  critical_welds:
    name:
      ko: 링크와 기둥의 완전용입용접은 임계용접부이다 (12.2.2.3.2)
      en: Complete-penetration welds of the link to the column are demand critical (12.2.2.3.2)
    kind: manual
    clause: C12.1.6.9
examples:
  - source: computed from the text
    given: {section: BH-500x200x12x20, grade: SN490B, e: 1 m}
    cases:
      - {given: {link_end: beam}, expect: {applies: false}}
      - given: {link_end: column, phi_V_connection: 1100 kN}
        expect: {applies: true, V_connection: 1076.4 kN, tested: manual, shear: pass}
      - {given: {link_end: column, phi_V_connection: 1050 kN}, expect: {shear: fail}}
      - given: {link_end: reinforced, e: 1210 mm}
        expect: {V_connection: 1480.05 kN, reinforcement: manual, short: pass}
      - {given: {link_end: reinforced, e: 1260 mm}, expect: {short: fail}}
      - {given: {link_end: column, CVN_weld: 27 N*m}, expect: {seismic_welds.critical: fail}}
