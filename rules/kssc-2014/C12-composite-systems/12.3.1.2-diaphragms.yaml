# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: composite_diaphragm
clause: "12.3.1.2"
title: {ko: 합성 바닥판과 지붕슬래브, en: Composite floor and roof slabs}
requirements:
  load_path:
    name:
      ko: 다이어프램과 경계부재, 수집재, 수평골조 사이에 힘이 전달되도록 상세를 정한다
      en: Details pass force between the diaphragm and its boundary members, collectors and framing
    kind: manual
    clause: 12.3.1.2.1
  diaphragm_shear:
    name:
      ko: 다이어프램의 전단강도는 데크 리브 위의 철근콘크리트만으로 구하거나 면내 전단실험으로 정한다
      en: The diaphragm's shear strength is that of the concrete above the deck ribs, or comes from in-plane tests
    kind: manual
    clause: 12.3.1.2.2
