# yaml-language-server: $schema=../../grammar/clause.schema.json
carries: composite_interaction
renumber: {6.2.2.3: 4.7.1}
erratum:
  ko: 원문은 KDS 14 31 10의 식 4.4-1과 4.4-2를 서로 다른 방법처럼 적는다. 두 식은 축력비로 나뉘는 한 쌍이고, 다른 방법은 이 기준의 4.1이다.
  en: >-
    The text offers eqs. 4.4-1 and 4.4-2 of KDS 14 31 10 as two methods; they are one pair, chosen by the axial ratio,
    and the other method is 4.1 of this part.
