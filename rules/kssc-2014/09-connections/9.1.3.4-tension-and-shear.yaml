# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: bolt_interaction
clause: "9.1.3.4"
title: {ko: 인장과 전단을 함께 받는 볼트, en: Bolts in tension and shear}
quantities:
  N_b: {name: {ko: 볼트의 수, en: Number of bolts}, type: count, value: rows*lines}
  T_u:
    name: {ko: 볼트군의 소요인장력, en: Tension on the bolt group}
    help: {ko: 지레작용을 포함한다., en: It includes prying.}
    unit: N
    min: 0
    demand: true
    default: 0
  phi: bolt_strength.phi
  A_b: bolt_strength.A_b
  F_nt: bolt_strength.F_nt
  F_nv: bolt_strength.F_nv
  f_v: {name: {ko: 소요전단응력, en: Required shear stress}, unit: MPa, min: 0, value: abs(V_u)/(N_b*bolt_strength.N_s*A_b)}
  f_t: {name: {ko: 소요인장응력, en: Required tensile stress}, unit: MPa, min: 0, value: T_u/(N_b*A_b)}
  negligible:
    name: {ko: 조합응력을 무시해도 되는지 여부, en: The interaction may be ignored}
    help: {ko: 무시해도 판정은 같으므로 항상 고려한다., en: 'It is always taken, since ignoring it changes no verdict.'}
    clause: 9.1.3.4(3)
    type: flag
    value: f_v <= 0.2*phi*F_nv or f_t <= 0.2*phi*F_nt
  F_nt_prime:
    name: {ko: 전단을 고려한 공칭인장강도, en: Nominal tensile stress allowing for shear}
    unit: MPa
    min: 0
    cases:
      - {when: V_u == 0, value: F_nt}
      - {eq: 9.1.3.4-2, value: 1.3*F_nt - F_nt/(phi*F_nv)*f_v, at_most: F_nt, at_least: 0}
  phi_R_n_tension:
    name: {ko: 볼트군의 설계인장강도, en: Design tensile strength of the bolts}
    unit: N
    min: 0
    eq: 9.1.3.4-1
    value: N_b*phi*F_nt_prime*A_b
  phi_R_n_shear:
    name: {ko: 볼트의 전단, en: Shear of the bolts}
    clause: "9.1.3.3"
    unit: N
    value: N_b*bolt_strength.phi_r_nv
requirements:
  shear: {name: {ko: 볼트의 전단, en: Shear of the bolts}, when: V_u != 0, require: abs(V_u) <= phi_R_n_shear}
  tension: {name: {ko: 볼트의 인장, en: Tension in the bolts}, when: T_u > 0, require: T_u <= phi_R_n_tension}
examples:
  - source: computed from the text
    given: {bolt: M20, bolt_grade: F10T, rows: 3, lines: 2, pitch: 70 mm}
    cases:
      - given: {V_u: 400 kN, T_u: 500 kN}
        expect: {N_b: 6, f_v: 212.207 MPa, f_t: 265.258 MPa, phi_R_n_shear: 565.487 kN, phi_R_n_tension: 628.374 kN,
                 negligible: false}
      - {given: {V_u: -800 kN, N_s: 2}, expect: {f_v: 212.207 MPa, shear: 0.707355}}
      - {given: {V_u: 400 kN, T_u: 500 kN}, expect: {F_nt_prime: 444.484 MPa, shear: 0.707355, tension: 0.795705}}
      - {given: {V_u: 100 kN}, expect: {F_nt_prime: 750 MPa, tension: not-applicable}}
      - {given: {T_u: 900 kN}, expect: {F_nt_prime: 750 MPa, shear: not-applicable}}
      - {given: {V_u: 800 kN, T_u: 10 kN}, expect: {F_nt_prime: 0 MPa, tension: fail}}
      - {given: {V_u: 150 kN, T_u: 1000 kN}, expect: {F_nt_prime: 750 MPa, shear: 0.265258, tension: 0.94314}}
      - {given: {V_u: 112 kN, T_u: 500 kN}, expect: {negligible: true}}
      - {given: {V_u: 115 kN, T_u: 500 kN}, expect: {negligible: false}}
      - {given: {V_u: 400 kN, T_u: 210 kN}, expect: {negligible: true}}
      - {given: {V_u: 400 kN, T_u: 215 kN}, expect: {negligible: false}}
