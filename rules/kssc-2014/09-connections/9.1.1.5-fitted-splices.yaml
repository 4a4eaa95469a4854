# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: fitted_splice
clause: "9.1.1.5"
title: {ko: 선단밀착된 압축부재의 이음, en: Splices of compression members finished to bear}
quantities:
  column: {name: {ko: 기둥인지 여부, en: The member is a column}, type: flag, default: false}
  P_uc: {name: {ko: 부재의 소요압축강도, en: Required compressive strength of the member}, unit: N}
  x_splice:
    name: {ko: 부재 한쪽 끝에서 이음까지의 거리, en: One end of the member to the splice}
    unit: mm
    typical: [100, 280]
  T_splice: {name: {ko: 조건 (i)의 인장력, en: Tension of condition (i)}, unit: N, when: not column, value: 0.50*P_uc}
  H_splice: {name: {ko: 조건 (ii)의 횡하중, en: Transverse load of condition (ii)}, unit: N, value: 0.02*P_uc}
  V_splice:
    name: {ko: 조건 (ii)의 전단력, en: Shear of condition (ii)}
    unit: N
    when: not column
    value: H_splice*max(x_splice, L - x_splice)/L
  M_splice:
    name: {ko: 조건 (ii)의 휨모멘트, en: Moment of condition (ii)}
    unit: N*mm
    when: not column
    value: H_splice*x_splice*(L - x_splice)/L
    guards:
      - {require: x_splice < L, else: refuse, why: {ko: 이음은 부재 길이 안에 있다., en: The splice lies within the member.}}
    erratum: {ko: 원문의 편 연결은 핀 연결이다., en: The text misspells the word for pinned ends.}
requirements:
  held:
    name: {ko: 연결재가 모든 부분을 제 위치에 유지한다, en: The connectors hold every part in place}
    kind: manual
  designed:
    name:
      ko: 이음판과 연결재는 (i)의 인장력 또는 (ii)의 휨모멘트와 전단력 가운데 하나에 저항한다
      en: The splice resists either the tension of (i) or the moment and shear of (ii)
    kind: manual
    when: not column
check:
  needs: [{use: T_splice, when: not column}]
  results: [T_splice, V_splice, M_splice]
  job: {P_uc: 1200 kN, L: 6 m, x_splice: 2 m}
examples:
  - source: computed from the text
    given: {P_uc: 1200 kN, L: 6 m}
    cases:
      - given: {x_splice: 2 m}
        expect: {T_splice: 600 kN, H_splice: 24 kN, V_splice: 16 kN, M_splice: 32 kN*m, verdict: computed}
      - {given: {x_splice: 4.5 m}, expect: {V_splice: 18 kN, M_splice: 27 kN*m}}
      - {given: {x_splice: 7 m}, expect: {M_splice: refuse}}
      - {expect: {designed: manual}}
      - given: {column: true}
        expect: {T_splice: not-applicable, M_splice: not-applicable, designed: not-applicable, verdict: computed}
