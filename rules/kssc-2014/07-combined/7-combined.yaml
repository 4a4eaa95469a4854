# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: combined
clause: "7"
title: {ko: 조합력을 받는 부재, en: Members under combined forces}
apply:
  symmetric:
    clause: beam_column
    with: {P_u: P_u, P_r: P_r, M_ux: abs(M_ux), M_uy: abs(M_uy), M_rx: phi_M_nx, M_ry: phi_M_ny}
quantities:
  # The check `member` hands these three in. Without it there is no axial force.
  P_u: {value: 0}
  P_r: {}
  compressed: {name: {ko: 축력이 압축인지 여부, en: The axial force is compression}, type: flag, value: false}
  by_stress:
    name: {ko: 7.1 대신 7.2를 쓸지 여부, en: Clause 7.2 is used in place of 7.1}
    type: flag
  is_combined:
    name: {ko: 두 가지 이상의 힘이 작용하는지 여부, en: At least two of the axial force and the moments act}
    type: flag
    value: (P_u > 0 and (M_ux != 0 or M_uy != 0)) or (M_ux != 0 and M_uy != 0)
  needs_stresses:
    name: {ko: 7.2를 적용하는지 여부, en: Clause 7.2 applies}
    type: flag
    value: >-
      shape in ["L", "other"] or (compressed and not beam_column.flanges_balance) or (given(by_stress) and by_stress)
  interaction:
    name: {ko: 조합력 상관식의 값, en: Interaction of axial force and flexure}
    min: 0
    one_of:
      - {when: needs_stresses, value: combined_stresses.interaction}
      - separate_planes.interaction
      - symmetric.interaction
includes:
  - {use: combined_stresses, when: is_combined and needs_stresses}
  - {use: separate_planes, when: is_combined and not needs_stresses}
  - {use: symmetric, when: is_combined and not needs_stresses and not separate_planes.in_use}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {section: H-300x300x10x15, F_y: 235 MPa, L: 4 m, P_r: 2000 kN}
    cases:
      - given: {M_ux: -100 kN*m, M_uy: -30 kN*m}
        expect: {is_combined: true, needs_stresses: false, interaction: 0.523336}
      - {given: {P_u: 600 kN, M_ux: 100 kN*m, M_uy: 30 kN*m, by_stress: false}, expect: {interaction: 0.765187}}
      - {given: {P_u: 600 kN, M_ux: 100 kN*m, M_uy: 30 kN*m, by_stress: true}, expect: {interaction: 0.823336}}
      - {given: {P_u: 600 kN, M_ux: 100 kN*m, compressed: true, by_planes: true}, expect: {interaction: 0.686883}}
      - {given: {P_u: 600 kN, M_ux: 100 kN*m}, expect: {is_combined: true}}
      - {given: {P_u: 600 kN, M_uy: 30 kN*m}, expect: {is_combined: true}}
      - {given: {P_u: 600 kN}, expect: {is_combined: false}}
      - {given: {M_ux: 100 kN*m}, expect: {is_combined: false}}
      - {given: {M_uy: 30 kN*m}, expect: {is_combined: false}}
  - source: scope read from 7.1.1, 7.1.2 and 7.2
    tolerance: 0.0001
    cases:
      - {given: {section: L-100x100x10}, expect: {needs_stresses: true}}
      - {given: {section: CT-200x200x8x13, compressed: true}, expect: {needs_stresses: true}}
      - {given: {section: CT-200x200x8x13}, expect: {needs_stresses: false}}
      - {given: {section: H-300x300x10x15, compressed: true}, expect: {needs_stresses: false}}
  - source: one of 7.1.1, 7.1.3 and 7.2 is checked
    tolerance: 0.0001
    given: {section: H-300x300x10x15, F_y: 235 MPa, L: 4 m, P_r: 2000 kN, P_u: 600 kN, compressed: true}
    cases:
      - given: {M_ux: 100 kN*m}
        expect: {beam_column.interaction: pass, separate_planes.out_of_plane: not-applicable,
                 combined_stresses.interaction: not-applicable}
      - given: {M_ux: 100 kN*m, by_planes: true}
        expect: {beam_column.interaction: not-applicable, separate_planes.out_of_plane: pass}
      - given: {M_ux: 100 kN*m, by_planes: true, by_stress: true}
        expect: {separate_planes.out_of_plane: not-applicable, combined_stresses.interaction: pass}
      - {given: {P_u: 1 N, M_ux: 1 N*mm}, expect: {is_combined: true}}
