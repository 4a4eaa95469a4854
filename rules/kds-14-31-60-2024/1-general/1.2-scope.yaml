# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: seismic_scope
renumber: {12.1.1: 1.2, 12.2.1.1: 4.1.1, 12.1.2: 1.6}
drops: [set_aside]
quantities:
  R:
    name: {ko: 반응수정계수, en: Response modification factor}
    help: {ko: 시설물 내진설계기준에 따른다., en: It comes from the facility's seismic code.}
requirements:
  building:
    reading:
      ko: 적용 범위는 강구조물이나, 유사 구조물을 건축물에 견주어 정의하고 부록 C도 건축물에 한하므로 교량은 범위 밖으로 보았다.
      en: >-
        The scope says steel structures, but defines the like of them by buildings, to which Appendix C is confined
        too. A bridge is taken to lie outside it.
  needed:
    name:
      ko: R이 3 이하이면 시설물 내진설계기준이 요구할 때에만 이 기준을 적용한다
      en: With R of 3 or less, this standard applies only if the facility's seismic code calls for it
  other_chapters:
    name:
      ko: 부재와 접합부는 KDS 14 31 05부터 55까지도 만족한다
      en: Members and connections also meet KDS 14 31 05 to 55
  building_code:
    name:
      ko: 하중조합과 시스템의 제한은 시설물 내진설계기준을, 성능검증과 용접은 부록 C를 따르며, 새로운 형태의 접합부는 관련기관의 검증을 받는다
      en: >-
        Loads and system limits follow the facility's seismic code, and qualification and welding Appendix C; a new
        kind of connection is verified by the body responsible for the standard
set_aside:
  - clauses: ["1.1", "1.3", "1.4", "1.5", "2"]
    as: informative
    why: {ko: 목적을 밝히거나 KDS 14 31 05를 가리키거나 내용이 없다., en: 'They state the purpose, point to KDS 14 31 05 or are empty.'}
  - clauses: [1.8.1, 1.8.2, 1.8.3, C.4.2.1, C.4.2.2, C.4.2.3]
    as: manual
    why: {ko: 설계도서에 적을 사항의 목록이다., en: They list what the drawings must show.}
  - clauses: ["4.9", C, C.1.1, C.2.1, C.3.1, C.4.1]
    as: informative
    why: {ko: 시스템을 정의하거나 부록의 범위를 밝힌다., en: They define a system or give the scope of the appendix.}
