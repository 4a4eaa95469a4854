# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: member_data
title: {ko: 부재의 길이와 부재력, en: Lengths and forces of the member}
shared: true
quantities:
  structure: {name: {ko: 구조물의 종류, en: Kind of structure}, choices: [building, bridge], default: building}
  role:
    name: {ko: 교량 부재의 구분, en: Role of a bridge member}
    choices: [main, secondary]
    help: {ko: 가새는 secondary이다., en: A brace is secondary.}
    default: main
  L: {name: {ko: 비지지길이, en: Unbraced length}, unit: mm, typical: [300, 20000]}
  L_x:
    name: {ko: x축 좌굴에 대한 비지지길이, en: Unbraced length for buckling about x}
    unit: mm
    default: L
    typical: [300, 20000]
  L_y:
    name: {ko: y축 좌굴에 대한 비지지길이, en: Unbraced length for buckling about y}
    unit: mm
    default: L
    typical: [300, 20000]
  L_z:
    name: {ko: 비틀림에 대한 비지지길이, en: Unbraced length in twist}
    typical: [300, 20000]
    unit: mm
    default:
      - {when: given(L), value: L}
      - max(L_x, L_y)
  L_b:
    name: {ko: 횡비틀림좌굴에 대한 비지지길이, en: Laterally unbraced length}
    typical: [200, 30000]
    help: {ko: 연속 횡지지는 0이다., en: It is 0 for continuous bracing.}
    unit: mm
    min: 0
    default: L
  a: {name: {ko: 수직보강재 또는 접합재의 간격, en: Spacing of stiffeners or connectors}, unit: mm, typical: [200, 6000]}
  P_u:
    name: {ko: 소요축강도, en: Required axial strength}
    help: {ko: 부호 없이 크기를 입력한다., en: 'Give its size, with no sign.'}
    unit: N
    min: 0
    demand: true
    default: 0
  M_ux:
    name: {ko: x축 소요휨강도, en: Required flexural strength about x}
    help:
      ko: 2차효과를 포함한 값이다. 양의 값은 상연을 압축한다.
      en: It includes second-order effects. A positive moment compresses the top.
    unit: N*mm
    signed: true
    demand: true
    default: 0
  M_uy:
    name: {ko: y축 소요휨강도, en: Required flexural strength about y}
    unit: N*mm
    signed: true
    demand: true
    default: 0
  V_u:
    name: {ko: 웨브 방향 소요전단강도, en: Required shear strength along the web}
    unit: N
    signed: true
    demand: true
    default: 0
  V_u_flange:
    name: {ko: 플랜지 방향 소요전단강도, en: Required shear strength along the flanges}
    unit: N
    signed: true
    demand: true
    default: 0
  T_u: {name: {ko: 소요비틀림강도, en: Required torsional strength}, unit: N*mm, signed: true, demand: true, default: 0}
examples:
  - source: conventions of the program
    cases:
      - {expect: {structure: building, role: main}}
      - {expect: {P_u: 0 kN, M_ux: 0 kN*m, M_uy: 0 kN*m, V_u: 0 kN, V_u_flange: 0 kN, T_u: 0 kN*m}}
      - {given: {L: 6 m}, expect: {L_x: 6 m, L_y: 6 m, L_z: 6 m, L_b: 6 m}}
      - {given: {L: 6 m, L_x: 8 m, L_y: 3 m}, expect: {L_z: 6 m}}
      - {given: {L_x: 8 m, L_y: 4 m}, expect: {L_z: 8 m}}
