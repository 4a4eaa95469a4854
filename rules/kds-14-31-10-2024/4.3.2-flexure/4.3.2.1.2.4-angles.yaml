# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: angle_shear
renumber: {6.2.1.2.4: 4.3.2.1.2.4}
drops: [stocky_leg]
apply:
  leg: {clause: web_shear, with: {h: b, t_w: t, A_w: b*t, k_v: 1.2}}
quantities:
  V_n:
    value: leg.V_n
    reading:
      ko: 원문은 C_v = 1.0과 k_v = 1.2를 함께 준다. C_v는 b/t와 k_v로 구하였고, 세장한 다리에서만 1.0보다 작다.
      en: >-
        The text gives both C_v = 1.0 and k_v = 1.2. C_v is worked out from b/t and k_v, and is below 1.0 only for a
        slender leg.
examples:
  - source: computed from the text; C_v follows from k_v = 1.2
    tolerance: 0.0001
    given: {F_y: 355 MPa, r_fillet: 0 mm}
    cases:
      - {given: {section: L-100x100x7}, expect: {V_n: 149.1 kN}}
      - {given: {section: L-160x160x5}, expect: {V_n: 156.062 kN}}
      - {given: {section: L-200x200x5}, expect: {V_n: 142.695 kN}}
