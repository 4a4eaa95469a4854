# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: effective_length
clause: "5.2"
title: {ko: 유효좌굴길이와 세장비 제한, en: Effective length and slenderness limits}
shared: true
quantities:
  ends:
    name: {ko: 기둥의 단부조건, en: End conditions of the column}
    help: {ko: sway는 상단이 회전 없이 이동하는 것이다., en: A sway end moves sideways without turning.}
    choices: [fixed-fixed, fixed-pinned, fixed-sway, pinned-pinned, fixed-free, pinned-sway]
  K_theory: {name: {ko: 유효좌굴길이계수의 이론값, en: Theoretical effective length factor}}
  K_design:
    name: {ko: 유효좌굴길이계수의 설계값, en: Effective length factor for design}
    erratum:
      ko: 표의 그림이 소실되어 이론값으로 각 열을 판별하였다.
      en: The pictures of the table are lost; its columns are told by their values.
  K:
    name: {ko: 유효좌굴길이계수, en: Effective length factor}
    typical: [0.5, 2.5]
    cases:
      - {when: given(ends), value: K_design}
      - default: 1
  K_x: {name: {ko: x축 유효좌굴길이계수, en: Effective length factor about x}, default: K, typical: [0.5, 2.5]}
  K_y: {name: {ko: y축 유효좌굴길이계수, en: Effective length factor about y}, default: K, typical: [0.5, 2.5]}
  K_z:
    name: {ko: 비틀림의 유효좌굴길이계수, en: Effective length factor in twist}
    typical: [0.5, 2.5]
    default: max(K, 1)
  KL_r_x: {name: {ko: x축 세장비, en: Slenderness about x}, value: K_x*L_x/r_x}
  KL_r_y:
    name: {ko: y축 세장비, en: Slenderness about y}
    cases:
      - {when: is_built_up, value: built_up_strength.KL_r_m}
      - {value: K_y*L_y/r_y}
  KL_angle:
    name: {ko: ㄱ형강 주축의 유효좌굴길이, en: Effective length of an angle about its principal axes}
    unit: mm
    value: max(K_x*L_x, K_y*L_y)
  KL_r_w: {name: {ko: 강주축 세장비, en: Slenderness about the major axis}, value: KL_angle/r_w}
  KL_r_z: {name: {ko: 약주축 세장비, en: Slenderness about the minor axis}, value: KL_angle/r_z}
  KL_r_max:
    name: {ko: 최대 세장비, en: Largest slenderness}
    greatest:
      - {when: shape != "L", value: KL_r_x}
      - {when: shape != "L", value: KL_r_y}
      - angle_strut.KL_r
      - {when: shape == "L" and (truss == "none" or angle_strut.beyond_assumptions), value: KL_r_z}
tables:
  - table: 5.2-1
    by: [ends]
    gives: [K_theory, K_design]
    rows:
      - [fixed-fixed, 0.5, 0.65]
      - [fixed-pinned, 0.7, 0.8]
      - [fixed-sway, 1.0, 1.2]
      - [pinned-pinned, 1.0, 1.0]
      - [fixed-free, 2.0, 2.1]
      - [pinned-sway, 2.0, 2.0]
requirements:
  recommended:
    name: {ko: 압축부재의 권장 세장비, en: Recommended slenderness in compression}
    kind: advice
    when: structure != "bridge"
    require: KL_r_max <= 200
  bridge:
    name: {ko: 교량 압축부재의 세장비, en: Slenderness of a bridge member in compression}
    kind: detailing
    when: structure == "bridge"
    cases:
      - {when: role == "main", require: KL_r_max <= 120}
      - {when: role == "secondary", require: KL_r_max <= 140}
examples:
  - source: read from the table
    cases:
      - {given: {ends: fixed-fixed}, expect: {K_theory: 0.5, K_design: 0.65, K: 0.65}}
      - {given: {ends: fixed-pinned}, expect: {K_theory: 0.7, K_design: 0.8, K: 0.8}}
      - {given: {ends: fixed-sway}, expect: {K_theory: 1, K_design: 1.2, K: 1.2}}
      - {given: {ends: pinned-pinned}, expect: {K_theory: 1, K_design: 1, K: 1}}
      - {given: {ends: fixed-free}, expect: {K_theory: 2, K_design: 2.1, K: 2.1}}
      - {given: {ends: pinned-sway}, expect: {K_theory: 2, K_design: 2, K: 2}}
  - source: computed from the text
    tolerance: 0.0001
    cases:
      - given: {section: H-300x300x10x15, L: 4 m}
        expect: {KL_r_x: 30.643, KL_r_y: 53.2656, KL_r_max: 53.2656, K: 1, K_z: 1}
      - given: {section: H-300x300x10x15, L: 4 m, K_x: 2.1, K_y: 0.8}
        expect: {KL_r_x: 64.3502, KL_r_y: 42.6125, KL_r_max: 64.3502}
      - given: {shape: 2L, b_l: 100 mm, b_s: 75 mm, t: 10 mm, gap: 10 mm, a: 900 mm, connectors: welded, L: 3 m}
        expect: {KL_r_y: 94.9582, KL_r_max: 95.2595}
      - given: {shape: L, b_l: 100 mm, b_s: 75 mm, t: 10 mm, L: 2 m, truss: none}
        expect: {KL_r_w: 57.423, KL_r_z: 124.461, KL_r_max: 124.461}
      - {given: {shape: L, b_l: 100 mm, b_s: 100 mm, t: 10 mm, L: 2 m, truss: planar}, expect: {KL_r_max: 120.733}}
  - source: computed from the text
    given: {section: RB-100}
    cases:
      - {given: {L: 4.95 m}, expect: {recommended: pass, bridge: not-applicable}}
      - {given: {L: 5.05 m}, expect: {recommended: exceeded}}
      - {given: {structure: bridge, role: main, L: 2.97 m}, expect: {bridge: pass}}
      - {given: {structure: bridge, role: main, L: 3.03 m}, expect: {bridge: fail}}
      - {given: {structure: bridge, role: secondary, L: 3.47 m}, expect: {bridge: pass}}
      - {given: {structure: bridge, role: secondary, L: 3.53 m}, expect: {bridge: fail}}
  - source: computed from the text; an angle takes its longer length, and its minor axis too when K is above 1
    tolerance: 0.0001
    given: {shape: L, b_l: 100 mm, b_s: 100 mm, t: 10 mm, L_x: 3 m, L_y: 2 m, truss: planar}
    cases:
      - {given: {K_x: 1.03}, expect: {KL_angle: 3090 mm, KL_r_max: 157.185}}
      - {given: {K_y: 2}, expect: {KL_angle: 4000 mm, KL_r_max: 203.476}}
      - {given: {K_x: 1}, expect: {KL_r_max: 153.833}}
