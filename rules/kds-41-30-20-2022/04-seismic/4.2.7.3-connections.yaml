# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: composite_connection
renumber: {4.2.3: 4.2.7.3, 4.2.3(1): 4.2.7.3(1)①, 4.2.3(3): 4.2.7.3(1)③, 4.2.1: 4.2.7.1, 4.2.2: 4.2.7.2,
           4.2.3(2): 4.2.7.3(1)②, 4.2.3(4): 4.2.7.3(1)④, 4.2.3(5): 4.2.7.3(1)⑤}
mended: [V_n_panel] # its own wrong number is told below
erratum:
  ko: >-
    강재 패널존에 대해 원문이 가리키는 4.2.9.3은 강구조 특수모멘트골조의 패널존 조항이다. ⑤나(다)는 예외가 아니라 별도의
    요구이다.
  en: >-
    For the steel panel the text cites 4.2.9.3; it means that of a steel special moment frame. Item ⑤나(다) is a
    requirement, not an exception.
