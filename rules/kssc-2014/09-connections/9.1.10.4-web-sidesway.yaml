# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: web_sidesway
clause: "9.1.10.4"
title: {ko: 웨브 횡좌굴강도, en: Web sidesway buckling}
applies: >-
  concentrated_force.force == "compression" and concentrated_force.loaded == "one-flange"
  and concentrated_force.sidesway == "possible" and sway_ratio <= greatest_sway_ratio
quantities:
  R_u: concentrated_force.R_u
  rotation: {name: {ko: 압축플랜지의 회전, en: Rotation of the compression flange}, choices: [restrained, free]}
  l:
    name: {ko: 하중점에서 두 플랜지의 횡방향 비지지길이 중 큰 값, en: Longer unbraced length of the two flanges at the force}
    unit: mm
    typical: [1000, 15000]
  M_u: {name: {ko: 하중점의 휨모멘트, en: Moment at the force}, unit: N*mm, signed: true}
  M_y: M_yx
  b_f:
    name: {ko: 플랜지 폭, en: Flange width}
    unit: mm
    cases:
      - {when: not unequal_flanges, value: b_f_top}
      - when: unequal_flanges
        value: min(b_f_top, b_f_bot)
        reading: {ko: 두 플랜지가 다르면 폭과 두께 모두 작은 값을 쓴다., en: 'Of unequal flanges, the lesser width and thickness count.'}
  t_f: {name: {ko: 플랜지 두께, en: Flange thickness}, unit: mm, value: 'min(t_f_top, t_f_bot)'}
  sway_ratio: {name: {ko: 웨브와 플랜지의 세장비의 비, en: Slenderness of web over that of flange}, value: (h/t_w)/(l/b_f)}
  greatest_sway_ratio:
    name: {ko: 횡좌굴을 검토하는 세장비의 비의 상한, en: Ratio above which the web does not sway}
    cases:
      - {when: rotation == "restrained", value: 2.3}
      - {when: rotation == "free", value: 1.7}
  C_r:
    name: {ko: 웨브 횡좌굴계수, en: Coefficient of sidesway buckling}
    unit: MPa
    cases:
      - {when: abs(M_u) < M_y, value: 6.62e6}
      - {when: abs(M_u) >= M_y, value: 3.31e6, jump: 100%}
  R_n:
    cases:
      - {when: rotation == "restrained", eq: 9.1.10.4-1, value: C_r*t_w**3*t_f/h**2*(1 + 0.4*sway_ratio**3)}
      - {when: rotation == "free", eq: 9.1.10.4-2, value: C_r*t_w**3*t_f/h**2*(0.4*sway_ratio**3)}
  phi_R_n: {name: {ko: 웨브 횡좌굴, en: Web sidesway buckling}, value: 0.85*R_n}
requirements:
  strength: {name: {ko: 웨브 횡좌굴, en: Web sidesway buckling}, when: R_u > 0, require: R_u <= phi_R_n}
examples:
  - source: computed from the text
    given: {section: H-400x200x8x13, r_fillet: 16 mm, F_y: 235 MPa, concentrated_force.force: compression,
            concentrated_force.sidesway: possible, R_u: 200 kN, M_u: 270 kN*m}
    cases:
      - {given: {rotation: restrained, l: 3750 mm}, expect: {applies: true, phi_R_n: 1838.3 kN, strength: 0.10879}}
      - {given: {rotation: free, l: 5100 mm}, expect: {applies: true, phi_R_n: 603.51 kN, strength: 0.33139}}
      - {given: {rotation: restrained, l: 3650 mm}, expect: {applies: false}}
      - {given: {rotation: free, l: 4950 mm}, expect: {applies: false}}
      - {given: {rotation: free, l: 8 m, M_u: 285 kN*m}, expect: {C_r: 3.31e6 MPa, phi_R_n: 78.18 kN}}
      - {given: {rotation: free, l: 8 m, M_u: -285 kN*m}, expect: {C_r: 3.31e6 MPa}}
      - {given: {concentrated_force.sidesway: prevented}, expect: {applies: false}}
      - {given: {concentrated_force.force: tension}, expect: {applies: false}}
      - {given: {concentrated_force.loaded: both-flanges}, expect: {applies: false}}
  - source: computed from the text, with the lesser of unequal flanges
    given: {shape: BH, d: 600 mm, t_w: 9 mm, b_f_top: 300 mm, t_f_top: 20 mm, b_f_bot: 200 mm, t_f_bot: 12 mm,
            F_y: 235 MPa, rotation: free, l: 8 m, M_u: 100 kN*m}
    cases:
      - {expect: {phi_R_n: 239.71 kN}}
