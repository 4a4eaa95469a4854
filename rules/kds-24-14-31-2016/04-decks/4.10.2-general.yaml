# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: deck_general
clause: "4.10.2.1"
covers: ["4.10.2.2", "4.10.2.3", "4.10.2.4", "4.10.2.5", "4.10.3.1", "4.10.3.3", "4.10.3.4", "4.10.3.5", "4.10.4.1",
         "4.10.4.2", "4.10.5.1"]
title: {ko: 바닥판의 일반 설계규정, en: General rules for decks}
requirements:
  composite_action:
    name:
      ko: 바닥판을 지지부재와 합성하거나 들뜨지 않게 연결하고, 연결재는 완전합성으로 설계한다
      en: The deck is composite with its supports or tied down, and its connectors are designed for full interaction
    kind: manual
  drainage:
    name: {ko: 배수 구배를 두고 배수구의 구조적 영향을 고려한다, en: 'The deck is sloped to drain, and its openings are allowed for'}
    kind: manual
    clause: "4.10.2.2"
  edges:
    name: {ko: 윤하중을 받지 못하는 단부는 일체인 단부보로 보강한다, en: An edge that cannot carry a wheel has an integral edge beam}
    kind: manual
    clause: "4.10.2.4"
  overhang_forms:
    name: {ko: 캔틸레버부에 비합성 존치거푸집을 쓰지 않는다, en: No overhang has non-composite permanent forms}
    kind: manual
    clause: "4.10.2.5"
  appurtenances:
    name:
      ko: 연석과 방호울타리는 사용 및 피로한계상태에서만 구조적으로 고려한다
      en: Kerbs and barriers are counted on only in service and fatigue
    kind: manual
    clause: "4.10.3.1"
  railing_forces:
    name: {ko: 차량과 난간에서 전달되는 충돌력에 대해 설계한다, en: The deck takes the collision forces from vehicles and railings}
    kind: manual
    clause: "4.10.3.5"
  analysis:
    name:
      ko: 해석은 KDS 24 10 11을, 하중과 접지면적은 KDS 24 12 11과 24 12 21을 따른다
      en: Analysis follows KDS 24 10 11; loads and tyre contact areas follow KDS 24 12 11 and 24 12 21
    kind: manual
    clause: "4.10.4.1"
