# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: pile
clause: "8.3"
covers: ["8.3.1", "8.3.3.2"]
title: {ko: 강말뚝, en: Steel piles}
apply:
  axial:
    clause: compression
    name: {ko: 압축만 작용, en: compression alone}
    with: {L: 1*L, phi_c: pile_factors.phi_c_axial}
  bent:
    clause: flexure
    name: {ko: 휨과의 조합, en: with flexure}
    with:
      L: 1*L
      phi_b: phi_flexure
      combined.P_u: P_u
      combined.P_r: P_r
      combined.compressed: P_u > 0
      separate_planes.in_use: false # 8.3.3.2 names 7.1.1; 7.1.3 would take the factor 0.9 for compression
quantities:
  L: pile_buckling.L_equivalent
  bends: {name: {ko: 휨의 작용 여부, en: A moment acts}, type: flag, value: M_ux != 0 or M_uy != 0 or given(M_ux_reverse)}
  phi_flexure:
    name: {ko: 휨의 저항계수, en: Resistance factor for flexure}
    cases:
      - {when: P_u > 0, value: pile_factors.phi_f}
      - {value: phi_b, jump: 12%}
  P_r:
    name: {ko: 상관식에 쓰는 설계압축강도, en: Design compressive strength for the interaction}
    clause: "8.3.3.2"
    unit: N
    value: pile_factors.phi_c_combined*axial.compressive_strength.P_n
includes:
  - dimensions
  - steel_strengths
  - pile_factors
  - axial
  - {use: bent, when: bends}
  - {use: shear, when: V_u != 0 or V_u_flange != 0}
  - pile_driving
requirements:
  pile_shape:
    name: {ko: 말뚝은 H형강이나 강관이다, en: 'The pile is an H, a pipe or a box'}
    kind: scope
    require: shape in ["H", "BH", "P", "B"]
  head_restraint:
    name: {ko: 두부의 구속에 맞는 K 또는 ends를 입력한다, en: Give K or ends to suit the restraint of the head}
    kind: scope
    clause: "8.3.3.3"
    require: given(K) or given(ends) or (given(K_x) and given(K_y))
  group:
    name:
      ko: 횡하중을 받는 연직 군말뚝의 해석에는 군말뚝 효과를 넣는다
      en: The analysis of a group of vertical piles under lateral load includes the group effect
    kind: manual
    clause: "8.3.1"
  ground:
    name: {ko: 지반의 지지력은 따로 검토한다, en: The resistance of the ground is checked separately}
    kind: manual
    clause: "8.3.1"
  final_moments:
    name: {ko: 모멘트는 2차효과를 포함한 값이다, en: The moments include second-order effects}
    kind: manual
    clause: "8.3.3.2"
    when: bends and P_u > 0
check:
  needs: [axial.compressive_strength.phi_P_n, P_u]
  results:
    - pile_buckling.L_fixity
    - pile_buckling.L_equivalent
    - axial.compressive_strength.P_n
    - axial.compressive_strength.phi_P_n
    - {use: P_r, when: bends and P_u > 0}
    - {use: bent.phi_M_nx, when: M_ux != 0}
    - {use: bent.phi_M_ny, when: M_uy != 0}
    - {use: bent.combined.interaction, when: bends}
    - {use: pile_driving.P_drive_max, when: pile_factors.driven}
    - {use: pile_driving.T_drive_max, when: given(pile_driving.T_drive)}
  job:
    section: P-508x12
    grade: SKK400
    L_free: 3 m
    battered: true
    soil: sand
    sand_density: medium
    K: 1.2
    phi_c_axial: 0.7
    phi_c_combined: 0.8
    P_u: 1500 kN
    M_ux: 150 kN*m
    P_drive: 3000 kN
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {section: BH-300x300x10x15, grade: SM400, K: 1, L_free: 3 m, L_fixity: 2 m, phi_c_axial: 0.6}
    cases:
      - given: {P_u: 1300 kN}
        expect: {P_n: 2227.39 kN, phi_P_n: 1336.43 kN, ratio: 0.97274, final_moments: not-applicable, verdict: pass}
      - {given: {P_u: 1350 kN}, expect: {ratio: 1.01015, verdict: fail}}
      - given: {P_u: 800 kN, M_uy: 80 kN*m, phi_c_combined: 0.7}
        expect: {P_r: 1559.17 kN, phi_M_ny: 160.211 kN*m, ratio: 0.956952, final_moments: manual, verdict: pass}
      - {given: {P_u: 800 kN, M_uy: 90 kN*m, phi_c_combined: 0.7}, expect: {ratio: 1.01243, verdict: fail}}
      - {given: {P_u: 1350 kN, M_uy: 1 kN*m, phi_c_combined: 0.7}, expect: {ratio: 1.01015, verdict: fail}}
      - {given: {P_u: 800 kN, P_drive: 2500 kN}, expect: {P_drive_max: 2474.55 kN, verdict: fail}}
      - given: {P_u: 800 kN, M_ux: 150 kN*m, phi_c_combined: 0.8, J: 765000 mm^4, C_w: 1.37e12 mm^6}
        expect: {phi_M_nx: 331.711 kN*m, ratio: 0.850913, verdict: pass}
      - {given: {P_u: 0 kN, M_uy: 80 kN*m}, expect: {phi_M_ny: 144.19 kN*m, final_moments: not-applicable}}
      - {given: {P_u: 800 kN, V_u: 450 kN}, expect: {verdict: fail}}
      - {given: {P_u: 800 kN, V_u_flange: 1300 kN}, expect: {verdict: fail}}
      - {given: {P_u: 800 kN, M_uy: 80 kN*m}, expect: {verdict: incomplete}}
  - source: computed from the text, by which Eq. 7.1.1-1 gives 1.03
    tolerance: 0.0001
    given: {section: H-300x300x10x15, grade: SM400, K: 1, L_free: 3 m, L_fixity: 2 m, phi_c_axial: 0.6}
    cases:
      - {given: {P_u: 800 kN, M_ux: 210 kN*m, C_b: 2, phi_c_combined: 0.7}, expect: {verdict: fail}}
  - source: read from the text
    cases:
      - {given: {K_x: 1}, expect: {head_restraint: out-of-scope}}
      - {given: {K_x: 1, K_y: 2}, expect: {head_restraint: pass}}
      - {given: {section: L-100x100x10}, expect: {pile_shape: out-of-scope}}
