# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: load_transfer
clause: "5.8.2.4.1"
title: {ko: 합성기둥의 하중전달 검토, en: Load transfer in a composite column}
quantities:
  # Here b and h are the sizes of the concrete, not those of a plate or a web.
  b: encased_section.b
  h: encased_section.h
  mechanism: transfer_mechanisms.mechanism
  V_r_prime: force_allocation.V_r_prime
  phi_R_n: transfer_mechanisms.phi_R_n
includes:
  - dimensions
  - steel_strengths
  - force_allocation
  - interface_shear
  - {use: load_introduction, when: mechanism != "bearing"}
  - {use: direct_bond, when: mechanism == "bond" or given(interface_shear.v_u)}
  - {use: embedded_anchors, when: mechanism == "anchors" or interface_shear.anchored}
  - {use: encased_limits, when: is_H}
  - {use: filled_limits, when: not is_H}
  - {use: filled_class, when: 'shape in ["B", "P"]'}
  - steels
requirements:
  strength: {name: {ko: 하중전달, en: Load transfer}, when: P_u > 0, require: V_r_prime <= phi_R_n}
check:
  needs: [phi_R_n]
  results:
    - force_allocation.P_no
    - {use: V_r_prime, when: P_u > 0}
    - {use: load_introduction.L_in, when: mechanism != "bearing"}
    - {use: direct_bond.F_in, when: mechanism == "bond"}
    - {use: embedded_anchors.Q_cv, when: mechanism == "anchors"}
    - phi_R_n
  job: {section: P-600x14, F_y: 325 MPa, f_ck: 30 MPa, L: 4 m, P_u: 1500 kN, applied_to: steel, mechanism: bond}
