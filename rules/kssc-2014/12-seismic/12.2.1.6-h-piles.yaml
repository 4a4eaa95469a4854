# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: seismic_pile
clause: "12.2.1.6.1"
title: {ko: H형강 말뚝의 내진설계, en: H-piles under earthquake}
apply:
  plates: {clause: seismic_compactness, with: {use: pile, P_u: P_uc}}
quantities:
  P_uc: member.P_uc
  M_ux: member.M_ux
  M_uy: member.M_uy
  M_ux_reverse: member.M_ux_reverse
  battered_group:
    name: {ko: 경사말뚝과 수직말뚝을 함께 쓰는지 여부, en: The group has battered and vertical piles}
    type: flag
    default: true
  clear_length:
    name: {ko: 말뚝캡 아래에서 부착물과 용접이 없는 길이, en: Length below the cap that is free of attachments and welds}
    unit: mm
    min: 0
includes: [member, plates, seismic_toughness]
requirements:
  h_section: {name: {ko: 말뚝은 H형 단면이다, en: The pile is an H}, kind: scope, require: is_H}
  driven:
    name:
      ko: 강도저항계수가 더 작은 8.3의 말뚝 규정은 따로 검토한다
      en: The pile is checked apart by 8.3, whose resistance factors are lower
    kind: manual
    clause: "12.2.1.1"
  vertical_piles:
    name: {ko: 고정하중과 활하중은 수직말뚝만으로 지지한다, en: The vertical piles alone carry the dead and live loads}
    kind: manual
    clause: "12.2.1.6.2"
    when: battered_group
  anchorage:
    name: {ko: 인장력은 전단키나 철근 또는 스터드로 말뚝캡에 전달한다, en: 'Shear keys, bars or studs take the tension into the cap'}
    kind: manual
    clause: "12.2.1.6.3"
  below_cap:
    name: {ko: 말뚝캡 아래의 부착 금지 구간, en: Length below the cap without attachments}
    kind: detailing
    clause: "12.2.1.6.3"
    require: clear_length >= d
check:
  needs: [plates.lambda_ps_flange]
  results: [member.phi_P_n, plates.lambda_ps_flange, plates.lambda_ps_web]
  job: {section: H-300x300x10x15, grade: SHP400W, L: 3 m, P_uc: 1200 kN, M_ux: 80 kN*m, clear_length: 400 mm}
examples:
  - source: computed from the text
    given: {section: BH-400x400x13x21, grade: SN490B, L: 6 m, P_uc: 2000 kN, clear_length: 400 mm}
    cases:
      - {expect: {lambda_ps_flange: 11.3018, below_cap: pass, vertical_piles: manual, verdict: pass}}
      - {given: {clear_length: 390 mm}, expect: {below_cap: fail, verdict: fail}}
      - {given: {P_uc: 5200 kN}, expect: {verdict: fail}}
      - {given: {M_ux: 900 kN*m}, expect: {verdict: fail}}
      - {given: {section: BH-400x400x13x17}, expect: {verdict: fail}}
      - {given: {battered_group: false}, expect: {vertical_piles: not-applicable}}
      - {given: {section: P-406.4x12}, expect: {h_section: out-of-scope}}
