# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: corrugated_seam
renumber: {8.4.2.6: 4.5.4.2.6, 8.4.2.6-1: 4.5-31}
requirements:
  tested:
    name:
      ko: 재료나 두께가 기준에 실린 것과 다르면 S_s는 실제 이음부에 대한 공인기관의 실험값이다
      en: For a material or thickness that no standard lists, S_s comes from an accredited test of the actual seam
    clause: 4.5.4.2.6(2)
    kind: manual
