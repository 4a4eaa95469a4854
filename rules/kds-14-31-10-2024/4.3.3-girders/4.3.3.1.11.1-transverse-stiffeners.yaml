# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: girder_transverse_stiffener
renumber: {6.3.1.11.1: 4.3.3.1.11.1, 6.3.1.11.1-1: 4.3-217, 6.3.1.11.1-2: 4.3-218, 6.3.1.11.1-3: 4.3-219,
  6.3.1.11.1-4: 4.3-220, 6.3.1.11.1-5: 4.3-221, 6.3.1.11.1-6: 4.3-222, 6.3.1.11.1-7: 4.3-223, 6.3.1.11.1-8: 4.3-224,
  6.3.1.11.1-9: 4.3-225, 6.3.1.11.1-10: 4.3-226, 6.3.1.11.1-11: 4.3-227, 6.3.1.11.1-12: 4.3-228,
  6.3.1.11.1-13: 4.3-229}
requirements:
  carries_longitudinal:
    reading:
      ko: 식 4.3-229는 후좌굴강도가 필요한 경우의 항목으로 놓여 있으나, 수평보강재가 있으면 언제나 적용한다.
      en: >-
        Eq. 4.3-229 is set under the case that needs post-buckling strength, but is applied wherever there is a
        longitudinal stiffener.
