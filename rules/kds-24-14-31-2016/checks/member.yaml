# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: member
clause: "4.11.2.10"
title: {ko: 조합력을 받는 교량 부재 검토, en: Bridge member under combined forces}
quantities:
  b_concrete: bridge_beam.b_concrete
  h_concrete: bridge_beam.h_concrete
  bends: bridge_beam.flexed.beam.bends
  P_axial: bridge_beam.flexed.beam.P_axial
  phi_P_n: bridge_beam.flexed.beam.P_r
  phi_M_nx:
    name: {ko: x축 설계휨강도, en: Design flexural strength about x}
    unit: N*mm
    value: bridge_beam.flexed.beam.M_rx
    reading:
      ko: 트러스 부재처럼 모든 부재의 휨강도를 건축물의 규정이 아닌 4.8로 구한다.
      en: >-
        As for a truss member, every member takes its flexural strength from 4.8, and not from the rules for buildings.
  phi_M_ny: bridge_beam.flexed.beam.M_ry
  phi_V_n: bridge_beam.flexed.beam.V_r
includes: [bridge_beam]
check:
  needs: [bridge_beam.flexed.F_y]
  results:
    - {use: phi_P_n, when: P_axial > 0 or not bends}
    - {use: phi_M_nx, when: M_ux != 0}
    - {use: phi_M_ny, when: M_uy != 0}
    - {use: phi_V_n, when: V_u != 0}
    - {use: bridge_beam.flexed.beam.together.interaction, when: bridge_beam.flexed.beam.is_combined}
  forces:
    compression: P_uc
    tension: P_ut
    shear-major: V_u
    shear-minor: V_u_flange
    torsion: T_u
    moment-major: M_ux
    moment-minor: M_uy
  job: {section: B-400x400x16, grade: SM490, L: 5 m, P_uc: 3120 kN, M_ux: 256 kN*m, V_u: 100 kN}
examples:
  - source: computed from the text
    given: {section: BH-300x300x10x15, grade: SM400, L: 5 m}
    cases:
      - given: {P_uc: 1000 kN, M_uy: 88 kN*m, V_u: 100 kN}
        expect: {phi_P_n: 2004.6 kN, phi_M_ny: 160.21 kN*m, phi_V_n: 368.01 kN, ratio: 0.98709, verdict: pass}
      - {given: {P_uc: 1000 kN, M_uy: 92 kN*m}, expect: {verdict: fail}}
      - {given: {P_ut: 2600 kN, connected: all}, expect: {phi_P_n: 2612 kN, verdict: pass}}
      - {given: {M_ux: 100 kN*m, L_b: 1 m}, expect: {phi_M_nx: 312.28 kN*m}}
      - {expect: {phi_P_n: 2004.6 kN, verdict: computed}}
  - source: computed from the text, by which these need no length
    given: {section: BH-300x300x10x15, grade: SM400}
    cases:
      - {given: {M_uy: 100 kN*m}, expect: {verdict: pass}}
      - {given: {V_u: 100 kN, M_uy: 100 kN*m}, expect: {verdict: pass}}
  - source: computed from the text, with a TMC plate over 80 mm, which only a bridge may have
    given: {section: BH-600x500x50x90, grade: SM490-TMC, L: 5 m, P_uc: 1000 kN}
    expect: {verdict: pass}
