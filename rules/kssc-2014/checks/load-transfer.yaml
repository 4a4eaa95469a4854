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
  - transfer_mechanisms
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
  one_anchor:
    name:
      ko: 전단연결재 1개의 힘 Q_rv와 Q_rt는 composite-anchor로 검토한다
      en: The forces Q_rv and Q_rt on one anchor belong to the check composite-anchor
    kind: input
    when: given(embedded_anchors.Q_rv) or given(embedded_anchors.Q_rt)
    require: embedded_anchors.Q_rv + embedded_anchors.Q_rt == 0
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
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {section: P-600x14, F_y: 325 MPa, f_ck: 30 MPa, L: 4000 mm, P_u: 1500 kN, applied_to: steel, mechanism: bond}
    cases:
      - expect: {verdict: pass, ratio: 0.680732, V_r_prime: 808.651 kN, L_in: 1200 mm, F_in: 1.22 MPa,
                 phi_R_n: 1187.91 kN}
      - {given: {P_u: 2300 kN}, expect: {verdict: fail, ratio: 1.04379}}
      - {given: {L_in: 1300 mm}, expect: {verdict: fail}}
      - {given: {v_u: 0.6 MPa}, expect: {verdict: fail, ratio: 1.0929}}
      - {given: {A_s: 20000 mm^2}, expect: {V_r_prime: 876.082 kN}}
      - {given: {mechanism: bearing, A_1: 30000 mm^2}, expect: {verdict: pass, ratio: 0.813123}}
      - {given: {mechanism: bearing, A_1: 300000 mm^2}, expect: {verdict: refuse}}
      - given: {mechanism: anchors, anchors: 12, stud_diameter: 19 mm, F_u_stud: 400 MPa, stud_height: 100 mm,
                breakout: false}
        expect: {verdict: pass, ratio: 0.914133, Q_cv: 73.7175 kN}
      - given: {mechanism: anchors, anchors: 12, stud_diameter: 19 mm, F_u_stud: 400 MPa, stud_height: 90 mm,
                breakout: false}
        expect: {verdict: fail}
      - given: {mechanism: anchors, anchors: 12, stud_diameter: 19 mm, F_u_stud: 400 MPa, stud_height: 100 mm,
                breakout: false, Q_rt: 900 kN}
        expect: {verdict: refuse}
      - given: {mechanism: anchors, anchors: 12, stud_diameter: 19 mm, F_u_stud: 400 MPa, stud_height: 100 mm,
                breakout: false, Q_rv: 90 kN, Q_rt: 90 kN}
        expect: {verdict: refuse}
      - given: {mechanism: anchors, anchors: 12, stud_diameter: 19 mm, F_u_stud: 400 MPa, stud_height: 100 mm,
                breakout: false, Q_rv: 90 kN}
        expect: {verdict: refuse}
      - given: {mechanism: anchors, anchors: 12, stud_diameter: 19 mm, F_u_stud: 400 MPa, stud_height: 100 mm,
                breakout: false, Q_rt: 0 kN}
        expect: {verdict: pass}
      - {given: {section: P-1100x6, P_u: 100 kN}, expect: {verdict: fail}}
  - source: computed from the text
    tolerance: 0.0001
    given: {section: BH-300x300x10x15, b: 600 mm, h: 700 mm, bar: D25, bars_per_face: 4, bar_inset: 65 mm, F_y: 315 MPa,
            F_yr: 400 MPa, f_ck: 27 MPa, tie: D10, tie_spacing: 300 mm, L: 4000 mm, P_u: 1000 kN, applied_to: steel,
            mechanism: bond}
    cases:
      - {given: {confined: true}, expect: {verdict: pass, ratio: 0.479124}}
      - {expect: {verdict: fail, ratio: 1.19781}}
      - {given: {confined: true, tie_spacing: 350 mm}, expect: {verdict: fail}}
      - given: {P_u: 100 kN, section: BH-400x300x10x15, h: 560 mm, bars_per_face: 2, tie_spacing: 250 mm}
        expect: {verdict: out-of-scope}
