# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: brace_line
clause: C12.1.4.1.3
title: {ko: 가새열의 횡하중 분배, en: Sharing of lateral force in a line of braces}
quantities:
  tension_share:
    name: {ko: 가새열의 횡하중 가운데 인장가새가 받는 비율, en: Share of the line's lateral force in the tension braces}
    min: 0
    max: 1
  P_amplified: braced_frame.P_amplified
  line_offset: {name: {ko: 한 가새열로 보는 평행한 열 사이의 거리, en: Offset of parallel lines counted as one}, unit: mm, min: 0}
  building_width: {name: {ko: 가새열에 직각인 건물폭, en: Width of the building across the line}, unit: mm}
  stays_elastic:
    name: {ko: 압축강도가 증폭지진하중의 효과보다 큰지 여부, en: The brace resists the amplified seismic load in compression}
    type: flag
    value: given(P_amplified) and compressive_strength.phi_P_n > P_amplified
requirements:
  balance:
    name: {ko: 인장가새의 분담률, en: Share of the tension braces}
    kind: detailing
    when: not stays_elastic
    require: 0.3 <= tension_share <= 0.7
  all_elastic:
    name:
      ko: 가새열의 다른 가새도 모두 증폭지진하중에 압축으로 저항한다
      en: Every other brace of the line also resists the amplified seismic load in compression
    kind: manual
    when: stays_elastic
  one_line:
    name: {ko: 동일 가새열의 범위, en: Offset within one line}
    kind: detailing
    when: given(line_offset)
    require: line_offset <= 0.1*building_width
examples:
  - source: computed from the text
    given: {section: BH-200x200x10x16, grade: SN490B, L: 4 m}
    cases:
      - {given: {tension_share: 0.29}, expect: {balance: fail}}
      - {given: {tension_share: 0.3}, expect: {balance: pass}}
      - {given: {tension_share: 0.7}, expect: {balance: pass}}
      - {given: {tension_share: 0.71}, expect: {balance: fail}}
      - given: {tension_share: 0, P_amplified: 1540 kN}
        expect: {stays_elastic: true, balance: not-applicable, all_elastic: manual}
      - {given: {tension_share: 0, P_amplified: 1600 kN}, expect: {stays_elastic: false, balance: fail}}
      - {given: {building_width: 30 m, line_offset: 2940 mm}, expect: {one_line: pass}}
      - {given: {building_width: 30 m, line_offset: 3060 mm}, expect: {one_line: fail}}
