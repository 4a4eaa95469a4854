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
    erratum: {ko: 표의 그림이 소실되어 이론값으로 각 열을 판별하였다., en: The pictures of the table are lost; its columns are told by their values.}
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
      - {when: shape == "2L", value: built_up_strength.KL_r_m}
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
