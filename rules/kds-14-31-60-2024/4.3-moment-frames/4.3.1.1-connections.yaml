# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: smf_connection
renumber: {C12.1.1.1.1: 4.3.1.1, C12.1.1.1.2: 4.3.1.2}
reword: {제9장: KDS 14 31 25, chapter 9: KDS 14 31 25}
quantities:
  needs_tests: {name: {ko: 인증 또는 실험의 필요 여부, en: The connection must be certified or tested}, type: flag, value: true}
requirements:
  drift: {when: needs_tests or given(drift_angle)}
  moment: {when: needs_tests or given(M_test_ratio)}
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
examples:
  - source: read from the text
    cases:
      - {given: {drift_angle: 0.04, M_test_ratio: 0.8}, expect: {drift: pass, moment: pass, certified: manual}}
      - {given: {drift_angle: 0.039, M_test_ratio: 0.79}, expect: {drift: fail, moment: fail}}
      - {given: {needs_tests: false}, expect: {drift: not-applicable, moment: not-applicable, as_prescribed: manual}}
      - {given: {needs_tests: false, drift_angle: 0.01, M_test_ratio: 0.7}, expect: {drift: fail, moment: fail}}
      - {expect: {needs_tests: true, drift: incomplete, as_prescribed: not-applicable}}
