# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: isolated_brace
clause: C12.1.5.4
covers: [C12.1.5.4.1, C12.1.5.4.2, C12.1.5.4.3]
title: {ko: 지진격리 시스템 상부의 보통중심 가새골조, en: Ordinary concentrically braced frames above seismic isolation}
applies: isolated
apply:
  plates: {clause: compactness, with: {P_u: braced_frame.P_uc}}
quantities:
  isolated: {name: {ko: 지진격리 시스템 상부인지 여부, en: The frame stands above seismic isolation}, type: flag, default: false}
includes: [plates]
requirements:
  slenderness:
    name: {ko: 가새의 세장비, en: Slenderness of the brace}
    kind: detailing
    clause: C12.1.5.4.1
    require: KL_r_max <= braced_frame.KL_r_limit
    reading:
      ko: 함께 요구하는 12.2.1.2는 단면의 등급을 밝히지 않는다. 완화 규정이므로 조밀단면(12.2.1.2.1)으로 보았다.
      en: The clause also cites 12.2.1.2 without naming a class. Being a relaxation, it is read as compact (12.2.1.2.1).
  no_K:
    name: {ko: K형 가새는 쓸 수 없다, en: K bracing is not allowed}
    kind: detailing
    clause: C12.1.5.4.2
    require: braced_frame.layout != "K"
  continuous:
    name: {ko: 보는 기둥 사이에서 연속이다, en: The beam is continuous between the columns}
    kind: manual
    clause: C12.1.5.4.3
    when: braced_frame.is_V
examples:
  - source: computed from the text
    given: {section: BH-200x200x10x16, grade: SN490B, isolated: true}
    cases:
      - {given: {layout: V, KL_r_max: 100}, expect: {applies: true, slenderness: pass, no_K: pass, continuous: manual}}
      - {given: {layout: X, KL_r_max: 102}, expect: {slenderness: fail, continuous: not-applicable}}
      - {given: {layout: K}, expect: {no_K: fail}}
      - {given: {isolated: false}, expect: {applies: false}}
