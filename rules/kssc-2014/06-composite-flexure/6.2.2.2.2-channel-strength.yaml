# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: slab_channel_strength
clause: "6.2.2.2.2(5)②"
title: {ko: 합성보 ㄷ형강 전단연결재의 강도, en: Strength of a channel anchor in a composite beam}
quantities:
  t_f_anchor: {name: {ko: ㄷ형강 전단연결재의 플랜지 두께, en: Flange of the channel anchor}, unit: mm, printed: t_f}
  t_w_anchor: {name: {ko: ㄷ형강 전단연결재의 웨브 두께, en: Web of the channel anchor}, unit: mm, printed: t_w}
  L_a: {name: {ko: ㄷ형강 전단연결재의 길이, en: Length of the channel anchor}, unit: mm}
  Q_n:
    name: {ko: ㄷ형강 전단연결재 1개의 공칭강도, en: Nominal strength of one channel anchor}
    unit: N
    eq: 6.2.2.2.2-4
    value: 0.3*(t_f_anchor + 0.5*t_w_anchor)*L_a*sqrt(f_ck*E_c)
    guards:
      - require: slab.deck == "none"
        else: out-of-scope
        why: {ko: ㄷ형강 전단연결재는 충실 슬래브에만 규정되어 있다, en: A channel anchor is covered only in a solid slab}
requirements:
  welded:
    name: {ko: ㄷ형강은 편심을 고려하여 Q_n을 받도록 용접한다, en: 'The channel''s welds carry Q_n, with its eccentricity'}
    kind: manual
examples:
  - source: computed from the text
    given: {t_f_anchor: 7.5 mm, t_w_anchor: 5 mm, L_a: 150 mm, f_ck: 24 MPa, E_c: 27000 MPa}
    cases:
      - {given: {slab.deck: none}, expect: {Q_n: 362.243 kN, welded: manual}}
      - {given: {slab.deck: perpendicular}, expect: {Q_n: out-of-scope}}
