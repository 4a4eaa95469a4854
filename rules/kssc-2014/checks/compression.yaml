# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: compression
title: {ko: 압축부재 검토, en: Member in compression}
apply:
  frame: {clause: stability, with: {reduced_stiffness.P_r: P_u}}
includes:
  - dimensions
  - steel_strengths
  - compressive_strength
  - effective_length
  - angle_strut
  - {use: built_up_strength, when: is_built_up}
  - {use: built_up_compression.connector_spacing, when: is_built_up}
  - {use: frame, when: given(method)}
  - steels
check:
  needs: [compressive_strength.phi_P_n]
  results:
    - section_class
    - {use: F_ex, when: shape != "L"}
    - {use: F_ey, when: shape != "L"}
    - compressive_strength.F_ez
    - compressive_strength.F_e
    - compressive_strength.P_e
    - {use: slender_compression.Q, when: section_class == "slender"}
    - compressive_strength.F_cr
    - compressive_strength.P_n
    - compressive_strength.phi_P_n
  job: {section: H-300x300x10x15, grade: SM490, L: 4 m, P_u: 1800 kN}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {F_y: 315 MPa}
    cases:
      - given: {section: H-300x300x10x15, L: 4 m, P_u: 2750 kN}
        expect: {verdict: pass, ratio: 0.974282, section_class: nonslender, F_ex: 2154.73 MPa, F_ey: 713.114 MPa,
                 F_e: 713.114 MPa, P_e: 8541.77 kN, F_cr: 261.828 MPa, P_n: 3136.21 kN, phi_P_n: 2822.59 kN}
      - {given: {section: H-300x300x10x15, L: 4 m, P_u: 2850 kN}, expect: {verdict: fail, ratio: 1.00971}}
      - given: {section: H-600x200x11x17, L: 2 m, P_u: 2500 kN}
        expect: {verdict: pass, section_class: slender, Q: 0.95499, phi_P_n: 3142.06 kN}
      - {given: {section: P-165.2x4.5, L: 4 m}, expect: {phi_P_n: 435.148 kN, verdict: computed}}
  - source: computed from the text
    tolerance: 0.0001
    given: {F_y: 235 MPa, P_u: 100 kN}
    cases:
      - given: {shape: L, b_l: 100 mm, b_s: 100 mm, t: 10 mm, L: 2 m, truss: planar}
        expect: {verdict: pass, phi_P_n: 197.839 kN, F_ex: not-applicable, angle_strut.end_conditions: manual}
      - given: {shape: 2L, b_l: 100 mm, b_s: 75 mm, t: 10 mm, gap: 10 mm, L: 3 m, connectors: welded, a: 900 mm}
        expect: {verdict: pass, F_ez: 930.905 MPa, phi_P_n: 429.477 kN, built_up_strength.end_connection: manual}
      - given: {shape: 2L, b_l: 100 mm, b_s: 75 mm, t: 10 mm, gap: 10 mm, L: 3 m, connectors: welded, a: 1500 mm}
        expect: {verdict: fail, built_up_compression.connector_spacing: fail}
