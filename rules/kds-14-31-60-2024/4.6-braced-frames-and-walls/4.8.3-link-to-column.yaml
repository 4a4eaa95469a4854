# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: link_to_column
renumber: {C12.1.6.3: 4.8.3, C12.1.6.9: 4.8.9}
reword: {C12.1.6.5: 4.8.5}
requirements:
  tested:
    name:
      ko: 최대 링크회전각에서의 강도를 부록 C.1의 인증이나 C.2의 반복재하실험 2개 이상으로 입증한다(connection-test)
      en: >-
        That strength at the greatest link rotation is certified by Appendix C.1, or shown by two or more cyclic tests
        to C.2 (connection-test)
