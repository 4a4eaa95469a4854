# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: restrained_brace_tests
clause: 4.9.1.3
title: {ko: 좌굴방지 가새의 인증실험, en: Qualifying tests of a buckling-restrained brace}
requirements:
  qualified:
    name:
      ko: 부분골조실험 하나를 포함한 2개 이상의 반복가력실험이 부록 C.3을 만족한다(brace-test)
      en: Two or more cyclic tests, one of them on a subassemblage, meet Appendix C.3 (brace-test)
    kind: manual
  other_sizes:
    name:
      ko: 크기가 다른 가새의 실험을 쓰려면 응력과 변형도가 실험보다 불리하지 않음을 해석으로 보인다
      en: Where the tests were of another size, analysis shows the stresses and strains to be no worse than in them
    kind: manual
