# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: fillet_weld
title: {ko: 필릿용접 검토, en: Fillet welds}
apply:
  general: {clause: joint_general, with: {phi_R_n_joint: fillet_weld_strength.phi_R_n}}
includes: [fillet_weld_strength, fillet_weld_limits, weld_strength, general]
check:
  needs: [fillet_weld_strength.phi_R_n]
  results:
    - fillet_weld_strength.phi_F_nw
    - fillet_weld_strength.l_e
    - fillet_weld_strength.phi_R_n
    - fillet_weld_strength.l_req
  job: {grade: SM490, t: 10 mm, t_edge: 10 mm, s: 6 mm, l: 150 mm, welds: 2, P_u: 220 kN}
examples:
  - source: textbook exercise 4-1
    cases:
      - given: {s: 6 mm, l: 90 mm, welds: 2, F_u: 490 MPa, F_uw: 490 MPa, P_u: 140 kN}
        expect: {l_e: 78 mm, l_req: 87.6 mm, verdict: pass}
  - source: computed from the text
    given: {grade: SM490, t: 10 mm, s: 6 mm, l: 150 mm, welds: 2}
    cases:
      - {expect: {phi_F_nw: 220.5 MPa, bolt_strengths.matching_weld: manual, phi_R_n: 255.604 kN, verdict: computed}}
      - {given: {P_u: 250 kN, t_edge: 8 mm}, expect: {ratio: 0.978077, verdict: pass}}
      - {given: {P_u: 260 kN}, expect: {verdict: fail}}
      - {given: {F_uw: 420 MPa}, expect: {bolt_strengths.matching_weld: manual}}
      - {given: {F_uw: 520 MPa}, expect: {bolt_strengths.matching_weld: not-applicable}}
      - {given: {P_u: 250 kN, F_uw: 420 MPa}, expect: {phi_F_nw: 189 MPa, verdict: fail}}
      - {given: {P_u: 250 kN, untested: true}, expect: {ratio: 1.95615, verdict: fail}}
      - {given: {P_u: 1800 kN, l: 1200 mm}, expect: {l_e: 950.4 mm, l_req: 1255.56 mm, verdict: fail}}
      - {given: {grade: HSB600}, expect: {phi_F_nw: 252 MPa}}
  - source: read from the text; details and limits of use
    given: {grade: SM490, t: 10 mm, s: 6 mm, l: 150 mm, welds: 2, P_u: 40 kN}
    cases:
      - {given: {t_edge: 7.9 mm}, expect: {ratio: 0.156492, verdict: fail}}
      - {given: {t: 20 mm}, expect: {verdict: fail}}
      - {given: {l: 72 mm}, expect: {verdict: pass}}
      - {given: {l: 71 mm}, expect: {verdict: fail}}
      - {given: {lap: 50 mm}, expect: {verdict: pass}}
      - {given: {lap: 49 mm}, expect: {verdict: fail}}
      - {given: {lap: 50 mm, welds: 1}, expect: {verdict: fail}}
      - {given: {grade: SS490}, expect: {verdict: fail}}
      - {given: {s: 5 mm, l: 62 mm, welds: 1}, expect: {phi_R_n: 40.131 kN, verdict: fail}}
      - {given: {s: 5 mm, l: 62 mm, welds: 1, minor_member: true}, expect: {verdict: pass}}
  - source: a grade needs a thickness, of a plate or of a section
    given: {s: 6 mm, l: 150 mm, welds: 2, P_u: 250 kN, grade: SM490}
    cases:
      - {expect: {verdict: incomplete}}
      - {given: {section: H-400x200x8x13}, expect: {verdict: pass}}
