# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: bridge_composite_flexure
renumber: {6.3.3.2.3: 4.3.3.3.2.3, 6.3.3.2.3-1: 4.3-292, 6.3.3.2.3-2: 4.3-293, 6.3.3.2.3-3: 4.3-294,
  6.3.3.2.3-4: 4.3-295, 6.3.3.2.3-5: 4.3-296}
mended: [M_encased]
reword: {6.3의: 4.3.3의, from 6.3;: from 4.3.3;, 5.8.2: KDS 14 31 80}
erratum:
  ko: 원문이 합성부재의 제한과 압축강도에 대해 인용한 4.2.8.2는 이 기준에 없다. KDS 14 31 80의 규정을 쓴다.
  en: >-
    For the limits and the compressive strength of a composite member the text cites 4.2.8.2, which it does not have.
    Those of KDS 14 31 80 are used.
