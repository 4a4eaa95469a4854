# yaml-language-server: $schema=../../grammar/clause.schema.json
id: envelope
clause: 4.1(4)
title: {ko: 지배하는 하중조합, en: Governing combination}
# Strength II and service III and V are left out: under the same loads they never exceed strength I and service I.
apply:
  strength_I: {clause: total, name: {ko: strength-I, en: strength-I}, with: {word: '"strength-I"'}}
  strength_III: {clause: total, name: {ko: strength-III, en: strength-III}, with: {word: '"strength-III"'}}
  strength_IV: {clause: total, name: {ko: strength-IV, en: strength-IV}, with: {word: '"strength-IV"'}}
  strength_V: {clause: total, name: {ko: strength-V, en: strength-V}, with: {word: '"strength-V"'}}
  extreme_I: {clause: total, name: {ko: extreme-I, en: extreme-I}, with: {word: '"extreme-I"'}}
  extreme_II_IC: {clause: total, name: {ko: extreme-II-IC, en: extreme-II-IC}, with: {word: '"extreme-II-IC"'}}
  extreme_II_CT: {clause: total, name: {ko: extreme-II-CT, en: extreme-II-CT}, with: {word: '"extreme-II-CT"'}}
  extreme_II_CV: {clause: total, name: {ko: extreme-II-CV, en: extreme-II-CV}, with: {word: '"extreme-II-CV"'}}
  extreme_III: {clause: total, name: {ko: extreme-III, en: extreme-III}, with: {word: '"extreme-III"'}}
  service_I: {clause: total, name: {ko: service-I, en: service-I}, with: {word: '"service-I"'}}
  service_I_no_live:
    {clause: total, name: {ko: service-I-no-live, en: service-I-no-live}, with: {word: '"service-I-no-live"'}}
  service_II: {clause: total, name: {ko: service-II, en: service-II}, with: {word: '"service-II"'}}
  service_IV: {clause: total, name: {ko: service-IV, en: service-IV}, with: {word: '"service-IV"'}}
  service_segmental:
    {clause: total, name: {ko: service-segmental, en: service-segmental}, with: {word: '"service-segmental"'}}
quantities:
  single:
    name: {ko: 조합이 하나뿐인지 여부, en: There is only one combination}
    type: flag
    value: given(combination) or limit_state in ["fatigue", "construction"]
  may_be_segmental:
    name: {ko: 세그먼트방식일 수 있는지 여부, en: The bridge may be segmental}
    type: flag
    value: structure in ["segmental", "unknown"]
  U_all:
    name: {ko: 모든 조합의 최대 효과, en: Greatest effect of all combinations}
    signed: true
    when: not single
    greatest:
      - {when: limit_state == "strength", value: strength_I.Q}
      - {when: limit_state == "strength", value: strength_III.Q}
      - {when: limit_state == "strength", value: strength_IV.Q}
      - {when: limit_state == "strength", value: strength_V.Q}
      - {when: limit_state == "extreme", value: extreme_I.Q}
      - {when: limit_state == "extreme", value: extreme_II_IC.Q}
      - {when: limit_state == "extreme", value: extreme_II_CT.Q}
      - {when: limit_state == "extreme", value: extreme_II_CV.Q}
      - {when: limit_state == "extreme" and bridge == "rail", value: extreme_III.Q}
      - {when: limit_state == "service", value: service_I.Q}
      - {when: limit_state == "service", value: service_I_no_live.Q}
      - {when: limit_state == "service", value: service_II.Q}
      - {when: limit_state == "service", value: service_IV.Q}
      - {when: limit_state == "service" and may_be_segmental, value: service_segmental.Q}
  U:
    name: {ko: 조합하중효과, en: Combined effect}
    signed: true
    cases: [{when: single, value: total.Q}, {value: U_all}]
  place:
    name: {ko: 그 효과를 주는 첫 조합의 순번, en: Place of the first combination with that effect}
    type: count
    when: not single
    least:
      - {when: limit_state == "strength" and U == strength_I.Q, value: 1, jump: 75%}
      - {when: limit_state == "strength" and U == strength_III.Q, value: 2, jump: 50%}
      - {when: limit_state == "strength" and U == strength_IV.Q, value: 3, jump: 67%}
      - {when: limit_state == "strength" and U == strength_V.Q, value: 4, jump: 75%}
      - {when: limit_state == "extreme" and U == extreme_I.Q, value: 5, jump: 45%}
      - {when: limit_state == "extreme" and U == extreme_II_IC.Q, value: 6, jump: 17%}
      - {when: limit_state == "extreme" and U == extreme_II_CT.Q, value: 7, jump: 29%}
      - {when: limit_state == "extreme" and U == extreme_II_CV.Q, value: 8, jump: 38%}
      - {when: limit_state == "extreme" and bridge == "rail" and U == extreme_III.Q, value: 9, jump: 45%}
      - {when: limit_state == "service" and U == service_I.Q, value: 10, jump: 29%}
      - {when: limit_state == "service" and U == service_I_no_live.Q, value: 11, jump: 10%}
      - {when: limit_state == "service" and U == service_II.Q, value: 12, jump: 17%}
      - {when: limit_state == "service" and U == service_IV.Q, value: 13, jump: 24%}
      - {when: limit_state == "service" and may_be_segmental and U == service_segmental.Q, value: 14, jump: 29%}
  first:
    name: {ko: 그 순번의 조합, en: Combination in that place}
    choices: [
      strength-I, strength-III, strength-IV, strength-V, extreme-I, extreme-II-IC, extreme-II-CT, extreme-II-CV,
      extreme-III, service-I, service-I-no-live, service-II, service-IV, service-segmental,
    ]
    uncovered: true
  governs:
    name: {ko: 지배하는 조합, en: Governing combination}
    type: text
    cases: [{when: single, value: word}, {value: first}]
tables:
  - by: [place]
    gives: [first]
    rows:
      - [1, strength-I]
      - [2, strength-III]
      - [3, strength-IV]
      - [4, strength-V]
      - [5, extreme-I]
      - [6, extreme-II-IC]
      - [7, extreme-II-CT]
      - [8, extreme-II-CV]
      - [9, extreme-III]
      - [10, service-I]
      - [11, service-I-no-live]
      - [12, service-II]
      - [13, service-IV]
      - [14, service-segmental]
