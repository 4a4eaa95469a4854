# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: compression
title: {ko: 압축부재 검토, en: Member in compression}
includes:
  - dimensions
  - steel_strengths
  - compressive_strength
  - effective_length
  - angle_strut
  - {use: built_up_strength, when: shape == "2L"}
  - {use: built_up_compression.connector_spacing, when: shape == "2L"}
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
