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
examples:
  - source: computed from the text
    given: {section: H-400x200x8x13, F_y: 315 MPa, f_ck: 24 MPa, E_c: 27000 MPa, slab_width.b_e: 2250 mm,
            slab.t_c: 75 mm, slab.deck: perpendicular, slab.h_r: 75 mm, stud_diameter: 19 mm, F_u_stud: 400 MPa,
            stud_strength.e_mid_ht: 60 mm}
    cases:
      - given: {studs: 15}
        expect: {sum_Q_n: 1275.88 kN, V_crushing: 3442.5 kN, V_yield: 2649.7 kN, V_prime: 1275.88 kN, studs_full: 32}
      - {given: {studs: 40}, expect: {V_prime: 2649.7 kN}}
      - {given: {studs: 40, slab_width.b_e: 1500 mm}, expect: {V_prime: 2295 kN, studs_full: 27}}
      - {given: {studs: 15, A_r: 2000 mm^2, F_yr: 400 MPa}, expect: {V_prime_negative: 800 kN}}
      - {given: {studs: 5, A_r: 2000 mm^2, F_yr: 400 MPa}, expect: {V_prime_negative: 425.293 kN}}
      - {given: {A_r: 2000 mm^2, F_yr: 400 MPa, composite_beam_strength.M_u: -100 kN*m}, expect: {studs_full: 10}}
  - source: computed from the text
    given: {f_ck: 24 MPa, E_c: 27000 MPa, anchor: channel, slab.deck: none, slab_channel_strength.t_f_anchor: 7.5 mm,
            slab_channel_strength.t_w_anchor: 5 mm, slab_channel_strength.L_a: 150 mm}
    cases:
      - {given: {studs: 4}, expect: {sum_Q_n: 1448.97 kN}}
