# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: filled_limits
clause: "5.8.2.2.1"
title: {ko: 충전형 합성부재의 구조제한, en: Limits on filled members}
apply:
  bridge: {clause: composite_bridge_column, with: {rho_s: rho_s}}
quantities:
  rho_s:
    name: {ko: 총단면적에 대한 강재 단면적의 비, en: Share of steel in the whole section}
    value: filled_section.A_s/(filled_section.A_s + filled_section.A_core)
includes: [filled_section, composite_general, composite_materials, bridge]
requirements:
  least_steel: {name: {ko: 최소 강재비, en: Least share of steel}, kind: detailing, require: rho_s >= 0.01}
examples:
  - source: computed from the text
    tolerance: 0.0001
    cases:
      - {given: {section: P-1460x4}, expect: {rho_s: 0.0101658, least_steel: pass}}
      - {given: {section: P-1500x4}, expect: {rho_s: 0.0098954, least_steel: fail}}
