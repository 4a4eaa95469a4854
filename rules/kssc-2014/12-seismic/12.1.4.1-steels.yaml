# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: seismic_steel
clause: "12.1.4.1"
title: {ko: 지진력 저항시스템의 강재, en: Steels of the seismic system}
quantities:
  ductile_system:
    name: {ko: 내진용 강재가 필요한 시스템인지 여부, en: The system needs a seismic steel}
    help: {ko: 보통 모멘트골조와 보통중심 가새골조는 아니다., en: Ordinary moment and ordinary braced frames do not.}
    type: flag
    default: true
  steel_proven:
    name: {ko: 강재의 적합성을 실험 등으로 입증하였는지 여부, en: Tests or another rational basis show the steel to be fit}
    type: flag
    default: false
  seismic_grade:
    name: {ko: 'SN, SHN 또는 TMC 강재인지 여부', en: 'The steel is SN, SHN or TMC'}
    type: flag
    value: steel in ["SN400", "SN490", "SHN400", "SHN490", "SM490-TMC", "SM520-TMC", "SM570-TMC"]
requirements:
  seismic:
    name: {ko: 'SN, SHN 또는 TMC 강재를 쓴다', en: 'The steel is SN, SHN or TMC'}
    kind: detailing
    when: ductile_system and not steel_proven
    require: seismic_grade
  proof:
    name: {ko: 강재의 적합성을 공인기관의 실험 등으로 입증한다, en: Accredited tests or another rational basis show the steel to be fit}
    kind: manual
    when: ductile_system and steel_proven
  listed:
    name: {ko: 표 2.1.1-1의 강재를 쓴다, en: The steel is one of Table 2.1.1-1}
    kind: detailing
    when: steel_proven or not ductile_system
    require: steel != "by KS"
includes: [seismic_toughness]
examples:
  - source: read from the text
    cases:
      - {given: {grade: SN400B}, expect: {seismic: pass}}
      - {given: {grade: SN490B}, expect: {seismic: pass}}
      - {given: {grade: SHN400}, expect: {seismic: pass}}
      - {given: {grade: SHN490}, expect: {seismic: pass}}
      - {given: {grade: SM490TMC}, expect: {seismic: pass}}
      - {given: {grade: SM520TMC}, expect: {seismic: pass}}
      - {given: {grade: SM570TMC}, expect: {seismic: pass}}
      - {given: {grade: SM490}, expect: {seismic: fail, proof: not-applicable}}
      - {given: {grade: SM490, steel_proven: true}, expect: {seismic: not-applicable, proof: manual, listed: pass}}
      - {given: {grade: SS400, ductile_system: false}, expect: {seismic: not-applicable, listed: pass}}
      - {given: {grade: SGH400, ductile_system: false}, expect: {listed: fail}}
