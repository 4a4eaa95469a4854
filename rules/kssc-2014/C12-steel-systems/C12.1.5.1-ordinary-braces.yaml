# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: ordinary_brace
clause: C12.1.5.1
title: {ko: 보통중심 가새골조의 가새부재, en: Braces of an ordinary concentrically braced frame}
applies: not isolated_brace.isolated
apply:
  plates: {clause: seismic_compactness, with: {use: brace, P_u: braced_frame.P_uc}}
quantities:
  filled: {name: {ko: 콘크리트 충전 강관인지 여부, en: The brace is a tube filled with concrete}, type: flag, default: false}
includes:
  - {use: plates, when: not filled}
requirements:
  tube:
    name: {ko: 충전 가새는 강관이다, en: Only a tube can be filled}
    kind: input
    when: filled
    require: 'shape in ["B", "P"]'
  slenderness:
    name: {ko: 가새의 세장비, en: Slenderness of the brace}
    kind: detailing
    when: braced_frame.is_V or braced_frame.layout == "K"
    require: KL_r_max <= braced_frame.KL_r_limit
examples:
  - source: computed from the text
    given: {section: BH-200x200x10x16, grade: SN490B}
    cases:
      - {given: {layout: V, KL_r_max: 100}, expect: {applies: true, slenderness: pass}}
      - {given: {layout: inverted-V, KL_r_max: 102}, expect: {slenderness: fail}}
      - {given: {layout: K, KL_r_max: 102}, expect: {slenderness: fail}}
      - {given: {layout: X, KL_r_max: 150}, expect: {slenderness: not-applicable}}
      - {given: {isolated: true}, expect: {applies: false}}
      - {expect: {tube: not-applicable}}
      - {given: {filled: true}, expect: {tube: refuse}}
      - {given: {filled: true, section: B-200x200x6}, expect: {tube: pass}}
      - {given: {P_uc: 100 kN}, expect: {seismic_compactness.lambda_ps_web: 73.7228}}
