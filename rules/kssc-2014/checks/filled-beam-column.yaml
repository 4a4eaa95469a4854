# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: filled_beam_column
title: {ko: 휨과 축력을 받는 충전형 합성부재 검토, en: Filled member under flexure and axial force}
apply:
  # A tube has no encasement, so the job takes no sizes for one.
  member: {clause: composite_interaction, with: {encased_section.b: B, encased_section.h: H}}
includes:
  - dimensions
  - steel_strengths
  - filled_limits
  - {use: filled_class, when: member.P_uc > 0}
  - {use: effective_length, when: member.P_uc > 0}
  - member
  - composite_shear
  - steels
check:
  needs: [F_y]
  results:
    - member.about_x.filled_flexure.flexure_class
    - member.phi_P_n
    - member.phi_M_nx
    - member.phi_M_ny
    - {use: member.interaction, when: member.is_combined}
    - {use: composite_shear.phi_V_n, when: V_u != 0}
  job: {section: B-400x400x12, grade: SM490, f_ck: 27 MPa, E_c: 28000 MPa, L: 4 m, P_uc: 3000 kN, M_ux: 250 kN*m,
        V_u: 150 kN}
examples:
  - source: computed from the text, by strips
    given: {section: B-400x300x12, F_y: 315 MPa, f_ck: 27 MPa, E_c: 28000 MPa, L: 4 m}
    cases:
      - given: {P_uc: 2000 kN, M_ux: 350 kN*m}
        expect: {verdict: pass, ratio: 0.89117, flexure_class: compact, phi_P_n: 4891.28 kN, phi_M_nx: 645.085 kN*m,
                 phi_M_ny: 519.091 kN*m}
      - {given: {P_uc: 2000 kN, M_ux: 350 kN*m, M_uy: 100 kN*m}, expect: {verdict: fail, ratio: 1.06241}}
      - {given: {V_u: 1400 kN}, expect: {verdict: fail, phi_V_n: 1391.54 kN}}
      - {given: {P_uc: 500 kN, section: B-750x300x6}, expect: {verdict: fail, filled_class.wall: fail}}
      - {given: {P_ut: 500 kN, section: B-750x300x6}, expect: {verdict: pass}}
      - {given: {P_uc: 100 kN, L: 20 m}, expect: {verdict: pass, effective_length.recommended: pass}}
      - {given: {P_uc: 100 kN, L: 26 m}, expect: {effective_length.recommended: exceeded}}
