# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: fillet_weld
job: {grade: SM355}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {s: 6 mm, l: 150 mm, welds: 2, P_u: 240 kN}
    cases:
      - given: {grade: SM355, t: 10 mm}
        expect: {verdict: pass, phi_F_nw: 220.5 MPa, l_e: 138 mm, phi_R_n: 255.604 kN, l_req: 141.576 mm}
      - {given: {F_u: 410 MPa}, expect: {verdict: fail, ratio: 1.12216}}
      - given: {F_u: 410 MPa, F_uw: 480 MPa}
        expect: {verdict: pass, phi_F_nw: 216 MPa, phi_R_n: 250.387 kN, l_req: 144.275 mm}
      - {given: {F_u: 410 MPa, F_uw: 480 MPa, structure: bridge}, expect: {verdict: fail, phi_R_n: 213.872 kN}}
      - {given: {grade: SM355}, expect: {verdict: pass, phi_R_n: 255.604 kN}}
      - {given: {grade: HSA650}, expect: {verdict: pass, phi_F_nw: 328.5 MPa}}
      - {given: {grade: SM355, t: 20 mm}, expect: {verdict: fail}}
