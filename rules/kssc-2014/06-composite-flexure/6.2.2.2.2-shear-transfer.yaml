# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: slab_shear
clause: "6.2.2.2.2(4)"
title: {ko: 강재보와 슬래브 사이의 하중전달, en: Transfer of force between the steel and the slab}
quantities:
  anchor: {name: {ko: 전단연결재의 종류, en: Kind of anchor}, choices: [stud, channel], default: stud}
  studs:
    name: {ko: 모멘트가 0인 곳과 최대인 곳 사이의 전단연결재 개수, en: Anchors between zero and the largest moment}
    type: count
    typical: [5, 80]
  A_r:
    name: {ko: 유효폭 안에 정착된 길이방향 철근의 단면적, en: Anchored bars along the beam within the effective width}
    unit: mm^2
    typical: [300, 3000]
  Q_n:
    name: {ko: 전단연결재 1개의 공칭강도, en: Nominal strength of one anchor}
    unit: N
    one_of:
      - {when: anchor == "stud", value: stud_strength.Q_n}
      - slab_channel_strength.Q_n
  sum_Q_n: {name: {ko: 전단연결재 공칭강도의 합, en: Strength of all the anchors}, unit: N, value: studs*Q_n}
  V_crushing: {name: {ko: 콘크리트 압괴, en: Crushing of the concrete}, unit: N, eq: 6.2.2.2.2-1a, value: 0.85*f_ck*slab.A_c}
  V_yield: {name: {ko: 강재 단면의 인장항복, en: Yielding of the steel}, unit: N, eq: 6.2.2.2.2-1b, value: F_y*A_g}
  V_prime_full:
    name: {ko: 완전합성의 총수평전단력, en: Horizontal shear for full composite action}
    unit: N
    least: [V_crushing, V_yield]
  V_prime:
    name: {ko: 정모멘트 구간의 총수평전단력, en: Horizontal shear in positive bending}
    unit: N
    least: [V_prime_full, {name: {ko: 전단연결재의 강도, en: Strength of the anchors}, eq: 6.2.2.2.2-1c, value: sum_Q_n}]
  V_bars: {name: {ko: 슬래브철근의 인장항복, en: Yielding of the bars}, unit: N, eq: 6.2.2.2.2-2a, value: F_yr*A_r}
  V_prime_negative:
    name: {ko: 부모멘트 구간의 총수평전단력, en: Horizontal shear in negative bending}
    unit: N
    least: [V_bars, {name: {ko: 전단연결재의 강도, en: Strength of the anchors}, eq: 6.2.2.2.2-2b, value: sum_Q_n}]
  studs_full:
    name: {ko: 완전합성에 필요한 전단연결재 개수, en: Anchors for full composite action}
    type: count
    clause: "6.2.2.2.2(5)③"
    cases:
      - {when: composite_beam_strength.sagging, value: ceiling(V_prime_full/Q_n)}
      - value: ceiling(V_bars/Q_n)
includes:
  - anchor_layout
  - {use: stud_details, when: anchor == "stud"}
  - {use: slab_channel_strength, when: anchor == "channel"}
