# yaml-language-server: $schema=../../grammar/pack.schema.json
format: 1
id: kssc-practice
title: {ko: 기준에 없는 실무 설계 절차, en: Design procedures of common practice}
refers: {steel: kssc-2014}
notice:
  ko: 이 절차는 기준이 정한 것이 아닌 실무 관행이다. 강도와 저항계수만 기준을 따른다.
  en: This procedure is common practice, and no standard prescribes it. Only strengths and factors are the standard's.
