# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: web_local_yielding
clause: "9.1.10.2"
title: {ko: 웨브 국부항복강도, en: Web local yielding}
quantities:
  R_u: concentrated_force.R_u
  N: concentrated_force.N
  end_distance: concentrated_force.end_distance
  F_yw: F_y
  k:
    name: {ko: 플랜지 바깥면에서 웨브 필릿선단까지의 거리, en: Outer face of the flange to the toe of the web fillet}
    unit: mm
    value: concentrated_force.t_f_loaded + r_fillet
  R_n:
    cases:
      - {when: end_distance > d, eq: 9.1.10.2-1, value: (5*k + N)*F_yw*t_w}
      - {when: end_distance <= d, eq: 9.1.10.2-2, value: (2.5*k + N)*F_yw*t_w, jump: 100%}
  phi_R_n: {name: {ko: 웨브 국부항복, en: Web local yielding}, value: 1.00*R_n}
requirements:
  strength: {name: {ko: 웨브 국부항복, en: Web local yielding}, when: R_u > 0, require: R_u <= phi_R_n}
  bearing_length:
    name: {ko: 단부의 지압길이, en: Bearing length at an end}
    kind: detailing
    when: concentrated_force.force == "compression" and end_distance <= d
    require: N >= k
    reading:
      ko: N이 k 이상이라는 단서는 단부의 지압에 대한 제한으로 보았다. 그 밖에는 더 짧은 N도 k로 올리지 않고 그대로 쓴다.
      en: >-
        That N is at least k is taken as a limit on end bearing. Elsewhere a shorter N is used as it is, not raised to
        k.
examples:
  - source: computed from the text
    given: {section: H-400x200x8x13, r_fillet: 16 mm, F_y: 235 MPa, concentrated_force.force: compression, N: 100 mm,
            R_u: 400 kN}
    cases:
      - {given: {end_distance: 405 mm}, expect: {k: 29 mm, phi_R_n: 460.6 kN, strength: 0.86843}}
      - {given: {end_distance: 400 mm}, expect: {k: 29 mm, phi_R_n: 324.3 kN, strength: 1.2334}}
      - {given: {end_distance: 100 mm, N: 29 mm}, expect: {bearing_length: pass}}
      - {given: {end_distance: 400 mm, N: 28 mm}, expect: {bearing_length: fail}}
      - {given: {end_distance: 405 mm, N: 28 mm}, expect: {bearing_length: not-applicable, phi_R_n: 325.24 kN}}
      - given: {end_distance: 100 mm, N: 28 mm, concentrated_force.force: tension}
        expect: {bearing_length: not-applicable}
  - source: computed from the text
    given: {section: BH-400x200x8x13, F_y: 235 MPa, N: 100 mm, end_distance: 2 m}
    cases:
      - {expect: {k: 13 mm, phi_R_n: 310.2 kN}}
