# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: built_up_strength
clause: "5.6.1"
title: {ko: 조립 압축재의 압축강도, en: Strength of built-up compression members}
quantities:
  connectors: {name: {ko: 접합재의 종류, en: Kind of connectors}, choices: [welded, pretensioned, snug], shared: true}
  is_built_up:
    name: {ko: 두 부재를 접합재로 조립했는지 여부, en: Connectors join two parts across the y axis}
    type: flag
    shared: true
    value: shape == "2L" or given(connectors) or given(r_i)
  parts:
    name: {ko: 조립된 부재의 종류, en: What the member is built of}
    choices: [angles, channels, other]
    cases:
      - {when: shape == "2L", value: angles}
      - {value: ask}
  r_i:
    name: {ko: 개별부재의 최소 단면2차반경, en: Least radius of gyration of one part}
    unit: mm
    shared: true
    cases:
      - {when: shape == "2L", value: sqrt(one_angle.I_z/one_angle.A)}
      - {value: ask}
  K_i: {name: {ko: 접합재 사이의 유효길이계수, en: Effective length factor between connectors}}
  KL_r_0: {name: {ko: 일체로 거동할 때의 세장비, en: Slenderness of the member acting as one}, value: K_y*L_y/r_y}
  KL_r_m:
    name: {ko: 수정된 세장비, en: Modified slenderness}
    erratum:
      ko: (2)의 볼트는 프리텐션볼트이다. 1차조임 볼트는 식 (5.6.1-1)을 쓴다.
      en: The bolts of (2) are pretensioned; snug bolts take eq. 5.6.1-1.
    cases:
      - {when: connectors == "snug", eq: 5.6.1-1, value: sqrt(KL_r_0**2 + (a/r_i)**2)}
      - {when: connectors != "snug" and a/r_i <= 40, eq: 5.6.1-2, value: KL_r_0}
      - {when: connectors != "snug" and a/r_i > 40, eq: 5.6.1-3, value: sqrt(KL_r_0**2 + (K_i*a/r_i)**2), jump: 100%}
tables:
  - by: [parts]
    gives: [K_i]
    rows:
      - [angles, 0.5]
      - [channels, 0.75]
      - [other, 0.86]
requirements:
  end_connection:
    name:
      ko: 단부는 용접하거나 A 또는 B급 접촉면의 프리텐션볼트로 접합한다
      en: The ends are welded or have pretensioned bolts on class A or B surfaces
    kind: manual
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {shape: 2L, b_l: 100 mm, b_s: 100 mm, t: 10 mm, gap: 10 mm, L: 3 m, K: 1}
    cases:
      - given: {connectors: snug, a: 600 mm}
        expect: {r_i: 19.6583 mm, KL_r_0: 65.7475, KL_r_m: 72.4865, end_connection: manual}
      - {given: {connectors: welded, a: 780 mm}, expect: {KL_r_m: 65.7475}}
      - {given: {connectors: pretensioned, a: 800 mm}, expect: {KL_r_m: 68.8241}}
  - source: computed from the text
    tolerance: 0.0001
    given: {shape: other, r_y: 50 mm, L: 4 m, K: 0.8, r_i: 20 mm, connectors: welded}
    cases:
      - {given: {a: 1 m}, expect: {KL_r_m: incomplete}}
      - {given: {parts: channels, a: 800 mm}, expect: {KL_r_m: 64}}
      - {given: {parts: channels, a: 1 m}, expect: {KL_r_m: 74.1772}}
      - {given: {parts: other, a: 1 m}, expect: {KL_r_m: 77.1038}}
  - source: computed from the text
    cases:
      - {given: {shape: other}, expect: {r_i: incomplete}}
