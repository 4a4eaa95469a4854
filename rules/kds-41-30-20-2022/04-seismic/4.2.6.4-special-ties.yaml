# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: special_ties
renumber: {4.1.4.3: 4.2.6.4(5), 4.1-1: 4.2-1, 4.1.4.3(3): 4.2.6.4(5)③, 4.1.4.3(4): 4.2.6.4(5)④, 4.1.4.3(5): 4.2.6.4(5)⑤,
           4.1.4.3(6): 4.2.6.4(5)⑥, 4.1.4.3(2): 4.2.6.4(5)②, 4.1.4.3(7): 4.2.6.4(5)⑦}
erratum:
  ko: 원문은 (1)과 (2)에 더한다고 하나 (3)과 (4)이다. 본문의 (3)③다 등은 (5)의 항목이고 (2)의 구간은 (4)①이다.
  en: >-
    These rules add to (3) and (4), not (1) and (2). The items cited as in (3) are in (5), and the length is in
    (4)①.
reading:
  ko: 철근과 후프에 대해 원문은 KDS 14 20 80의 4.4.2와 4.4.3을 들며, 이 번호는 확인하지 못했다.
  en: For bars and hoops the text cites 4.4.2 and 4.4.3 of KDS 14 20 80; those numbers are not verified.
