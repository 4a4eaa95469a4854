# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: flange_rupture
clause: "7.4"
title: {ko: 구멍이 있는 플랜지의 인장파단, en: Rupture of a flange with holes under tension and flexure}
applies: given(flange_holes) or given(holed_flange.A_fn)
quantities:
  P_u: combined.P_u
  P_r: tensile_strength.phi_P_n_rupture
  M_n:
    jump: 100%
    one_of: [holed_flange.M_n, flexural_strength.M_plastic]
  M_rx:
    value: phi_b*M_n
    erratum:
      ko: 원문의 P_t는 P_r이고 소성모멘트에도 φ_b를 곱한다.
      en: 'The text has P_t for P_r, and leaves phi_b off the plastic moment.'
requirements:
  holes_agree:
    name:
      ko: 순단면적은 적어도 플랜지의 구멍만큼 줄어든다. lines나 A_n을 입력한다
      en: The net area must lose at least the holes of the flange. Give lines or A_n
    kind: input
    require: A_n - holed_flange.A_fn <= A_g - holed_flange.A_fg
  interaction:
    name: {ko: 구멍이 있는 플랜지의 인장파단, en: Rupture of the flange at its holes}
    eq: 7.4-1
    require: P_u/P_r + abs(M_ux)/M_rx <= 1.0
examples:
  - source: computed from the text; phi_b applies to M_p too
    tolerance: 0.0001
    given: {section: H-400x200x8x13, F_u: 400 MPa, bolt: M20, flange_holes: 2, A_n: 7268 mm^2, U: 1, P_u: 500 kN}
    cases:
      - {given: {F_y: 235 MPa, M_ux: 150 kN*m}, expect: {P_r: 2180.4 kN, M_n: 311.671 kN*m, interaction: 0.764067}}
      - given: {F_y: 315 MPa, M_ux: -150 kN*m}
        expect: {M_n: 369.789 kN*m, M_rx: 332.81 kN*m, interaction: 0.680023}
      - {given: {F_y: 315 MPa, M_ux: 256 kN*m}, expect: {interaction: pass}}
      - {given: {F_y: 315 MPa, M_ux: 257 kN*m}, expect: {interaction: fail}}
  - source: the clause needs holes in a flange
    tolerance: 0.0001
    given: {section: H-400x200x8x13}
    cases:
      - {given: {flange_holes: 2}, expect: {applies: true}}
      - {given: {holed_flange.A_fn: 2028 mm^2}, expect: {applies: true}}
      - {given: {F_y: 235 MPa}, expect: {applies: false}}
