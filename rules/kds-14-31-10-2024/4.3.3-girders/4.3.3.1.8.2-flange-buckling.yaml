# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: girder_flange_buckling
renumber: {6.3.1.8.2: 4.3.3.1.8.2, 6.3.1.8.2-1: 4.3-162, 6.3.1.8.2-2: 4.3-163, 6.3.1.8.2-3: 4.3-164,
  6.3.1.8.2-4: 4.3-165, 6.3.1.8.2-5: 4.3-166, 6.3.1.8.2-6: 4.3-167, 6.3.1.8.2-7: 4.3-168, 6.3.1.8.2-8: 4.3-169,
  6.3.1.8.2-9: 4.3-170, 6.3.1.8.2-10: 4.3-171, 6.3.1.8.2-13: 4.3-174, 6.3.1.8.2-14: 4.3-175}
quantities:
  F_nc:
    erratum:
      ko: 이 강도를 쓰는 식으로 원문이 인용한 4.3-150은 4.3-159이다.
      en: The text cites Eq. 4.3-150 for 4.3-159 as the one that uses this strength.
