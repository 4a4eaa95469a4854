# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: composite_seismic
clause: "12.3.1.1"
title: {ko: 합성 지진력 저항시스템의 구분, en: Kinds of composite seismic system}
apply:
  materials:
    clause: composite_seismic_materials
    with: {ductile_system: tier == "special" or system == "partially-restrained-frame"}
quantities:
  system:
    name: {ko: 합성 지진력 저항시스템, en: Composite seismic system}
    choices: [partially-restrained-frame, special-moment-frame, intermediate-moment-frame, ordinary-moment-frame,
              special-braced-frame, ordinary-braced-frame, eccentric-frame, ordinary-wall, special-wall, plate-wall]
  tier:
    name: {ko: 내진 상세의 등급, en: Tier of seismic detailing}
    choices: [ordinary, intermediate, special]
    cases:
      - when: >-
          system in ["special-moment-frame", "special-braced-frame", "eccentric-frame", "special-wall", "plate-wall"]
        value: '"special"'
      - {when: system == "intermediate-moment-frame", value: '"intermediate"'}
      - {value: '"ordinary"'}
  member_kind:
    name: {ko: 합성부재의 용도, en: What the composite member is}
    choices: [column, beam, brace]
    default: column
includes: [seismic_scope, materials]
examples:
  - source: read from C12.2.1 to C12.2.10
    cases:
      - {given: {system: partially-restrained-frame}, expect: {tier: ordinary}}
      - {given: {system: special-moment-frame}, expect: {tier: special}}
      - {given: {system: intermediate-moment-frame}, expect: {tier: intermediate}}
      - {given: {system: ordinary-moment-frame}, expect: {tier: ordinary}}
      - {given: {system: special-braced-frame}, expect: {tier: special}}
      - {given: {system: ordinary-braced-frame}, expect: {tier: ordinary}}
      - {given: {system: eccentric-frame}, expect: {tier: special}}
      - {given: {system: ordinary-wall}, expect: {tier: ordinary}}
      - {given: {system: special-wall}, expect: {tier: special}}
      - {given: {system: plate-wall}, expect: {tier: special}}
