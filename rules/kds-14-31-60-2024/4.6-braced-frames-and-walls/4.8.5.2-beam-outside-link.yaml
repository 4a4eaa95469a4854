# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: beam_outside_link
renumber: {C12.1.6.5.2: 4.8.5.2, C12.1.6.6: 4.8.6}
# R_y now raises the strength under combined forces, where it raised those in flexure and shear.
drops: [phi_V_n_raised]
apply:
  beam: {clause: member, with: {phi_b: phi_b_raised, phi_c: phi_c_raised, tensile_strength.phi_t_yield: phi_t_raised}}
quantities:
  phi_b_raised:
    reading:
      ko: R_y는 KDS 14 31 10 4.4의 조합력 검토에 쓰는 휨, 압축과 인장항복 강도에 곱하고, 전단과 인장파단 강도에는 곱하지 않는다.
      en: >-
        R_y raises the strengths in flexure, compression and tensile yielding that enter 4.4 of KDS 14 31 10, and not
        those in shear or rupture.
  phi_c_raised: {name: {ko: R_y를 곱한 압축 강도저항계수, en: Resistance factor for compression times R_y}, value: R_y*phi_c}
  phi_t_raised:
    name: {ko: R_y를 곱한 인장항복 강도저항계수, en: Resistance factor for tensile yielding times R_y}
    value: R_y*tensile_strength.phi_t_yield
job: {grade: SN355}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {section: BH-700x300x20x30, grade: SN355B, L: 1.8 m, M_ux: 1800 kN*m, V_u: 700 kN}
    cases:
      - given: {P_uc: 3000 kN}
        expect: {verdict: pass, phi_c_raised: 0.99, phi_t_raised: 0.99, phi_M_nx: 2839.01 kN*m,
                 phi_V_n: 2683.8 kN, ratio: 0.855755}
      - {given: {P_uc: 3000 kN, M_ux: 2350 kN*m}, expect: {verdict: fail}}
