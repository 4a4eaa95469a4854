# yaml-language-server: $schema=../../grammar/clause.schema.json
id: other_composite_construction
title: {ko: '합성접합부, 합성슬래브와 특수한 경우', en: 'Composite connections, slabs and special cases'}
set_aside:
  - clauses: ["4.11"]
    as: manual
    why: {ko: 접합부의 안전성과 사용성을 요구할 뿐 방법은 정하지 않는다., en: It asks for safe and serviceable connections and gives no method.}
  - clauses: ["4.12"]
    as: manual
    why: {ko: 데크슬래브의 강도와 장단기 처짐을 검토하도록 할 뿐 한계값은 없다., en: It asks for a strong and stiff deck slab and sets no limit.}
  - clauses: ["4.13"]
    as: manual
    why: {ko: 이 기준을 벗어나는 앵커와 상세는 실험으로 정한다., en: Anchors and details outside these rules are established by test.}
