# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: simplified_ponding
clause: "11.1"
title: {ko: 물고임에 대한 개략설계, en: Simplified design for ponding}
quantities:
  roof:
    name: {ko: 지붕구조의 구성, en: Framing of the roof}
    help:
      ko: two-way는 주부재와 보조부재, on-walls는 벽에 놓인 등간격 보, deck-on-beams는 주부재에 바로 놓인 데크이다.
      en: >-
        Primary and secondary members (two-way), evenly spaced beams on walls (on-walls), or a deck that rests on the
        primary members (deck-on-beams).
    choices: [two-way, on-walls, deck-on-beams]
    default: two-way
  secondary:
    name: {ko: 보조부재의 종류, en: Kind of secondary member}
    help: {ko: 강재 장선은 truss이다., en: A steel joist is a truss.}
    choices: [beam, truss]
  L_p: {name: {ko: 주부재의 길이, en: Length of the primary members}, unit: m, typical: [4, 15]}
  L_s:
    name: {ko: 보조부재의 길이, en: Length of the secondary members}
    help: {ko: 데크가 주부재에 바로 놓이면 데크의 경간이다., en: 'For a deck that rests on the primary members, its span.'}
    unit: m
    typical: [2, 15]
  S: {name: {ko: 보조부재의 간격, en: Spacing of the secondary members}, unit: m, typical: [1, 4]}
  I_p: {name: {ko: 주부재의 단면2차모멘트, en: Moment of inertia of a primary member}, unit: mm^4}
  I_s: {name: {ko: 보조부재의 단면2차모멘트, en: Moment of inertia of a secondary member}, unit: mm^4}
  I_d: {name: {ko: 데크의 단위폭당 단면2차모멘트, en: Moment of inertia of the deck per width}, unit: mm^4/m}
  S_eff: {name: {ko: 보조부재 하나가 받는 폭, en: Width that one secondary member carries}, printed: S, unit: m}
  I_s_eff: {name: {ko: 보조부재의 유효 단면2차모멘트, en: Effective inertia of a secondary member}, printed: I_s, unit: mm^4}
  C_p:
    name: {ko: 주부재의 유연도상수, en: Flexibility of the primary members}
    min: 0
    cases:
      - when: roof == "on-walls"
        value: 0
        reading:
          ko: 벽을 무한강성의 주부재로 보는 11.2(3)을 11.1에도 적용하였다.
          en: Walls count as rigid primary members in 11.1, as they do in 11.2(3).
      - {value: 504*L_s*L_p**4/I_p, units: {L_s: m, L_p: m, I_p: mm^4}}
  C_s:
    name: {ko: 보조부재의 유연도상수, en: Flexibility of the secondary members}
    value: 504*S_eff*L_s**4/I_s_eff
    units: {S_eff: m, L_s: m, I_s_eff: mm^4}
  I_d_min:
    name: {ko: 데크의 소요 단면2차모멘트, en: Moment of inertia that the deck needs}
    unit: mm^4/m
    when: roof != "deck-on-beams"
    value: 3940*S**4
    units: {S: m}
tables:
  - by: [roof, secondary]
    gives: [S_eff, I_s_eff]
    rows:
      - [deck-on-beams, any, 1.0, I_d*S_eff]
      - [[two-way, on-walls], beam, S, I_s]
      - [[two-way, on-walls], truss, S, 0.85*I_s]
requirements:
  framing: {name: {ko: 지붕골조의 유연도, en: Flexibility of the framing}, eq: 11.1-1, require: C_p + 0.9*C_s <= 0.25}
  deck_stiffness:
    name: {ko: 데크의 강성, en: Stiffness of the deck}
    eq: 11.1-2
    when: roof != "deck-on-beams"
    require: I_d >= I_d_min
    erratum:
      ko: 원문의 부등호는 방향이 반대이다. 2024년판에 따라 I_d의 하한으로 보았다.
      en: The text has the inequality reversed; the 2024 edition makes it a lower limit on I_d.
examples:
  - source: computed from the text
    given: {L_p: 9 m, L_s: 7.5 m, S: 2.25 m, secondary: beam, I_p: 4.78e8 mm^4, I_s: 1.36e8 mm^4}
    cases:
      - {expect: {C_p: 0.0518841, C_s: 0.0263827, I_d_min: 100978 mm^4/m, framing: 0.302514}}
      - {given: {secondary: truss}, expect: {C_s: 0.0310385, framing: 0.319275}}
      - {given: {I_p: 1.08e8 mm^4}, expect: {framing: fail}}
      - {given: {I_d: 102000 mm^4/m}, expect: {deck_stiffness: pass}}
      - {given: {I_d: 100000 mm^4/m}, expect: {deck_stiffness: fail}}
  - source: computed from the text
    cases:
      - given: {roof: on-walls, L_s: 7.5 m, S: 2.25 m, secondary: beam, I_s: 1.36e8 mm^4}
        expect: {C_p: 0, framing: 0.0949777}
      - given: {roof: deck-on-beams, L_p: 9 m, L_s: 4 m, I_p: 4.78e8 mm^4, I_d: 1.2e6 mm^4/m}
        expect: {S_eff: 1 m, C_p: 0.0276715, C_s: 0.10752, framing: 0.497758, I_d_min: not-applicable,
                 deck_stiffness: not-applicable}
