# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: smf_connection
renumber: {C12.1.1.1.1: 4.3.1.1, C12.1.1.1.2: 4.3.1.2}
reword: {제9장: KDS 14 31 25, chapter 9: KDS 14 31 25}
quantities:
  needs_tests: {name: {ko: 인증 또는 실험의 필요 여부, en: The connection must be certified or tested}, type: flag, value: true}
requirements:
  drift: {when: needs_tests}
  moment: {when: needs_tests}
  certified:
    name:
      ko: 부록 C.1의 인증접합부를 쓰거나 C.2의 반복재하실험 2개 이상으로 성능을 입증한다(connection-test)
      en: The connection is certified by Appendix C.1, or qualified by two or more cyclic tests to C.2 (connection-test)
    when: needs_tests
  as_prescribed:
    name:
      ko: 보플랜지는 완전용입용접으로, 웨브는 용접이나 고장력볼트로 접합한다
      en: The beam's flanges have complete-penetration welds, and its web is welded or has high-strength bolts
    kind: manual
    clause: 4.4.1.2(1)
    when: not needs_tests
