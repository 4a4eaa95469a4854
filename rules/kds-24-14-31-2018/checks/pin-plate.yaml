# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: pin_plate
job: {grade: SM355}
quantities:
  R_n_bearing:
    value: 1.5*t*d*link.F_y
    reading:
      ko: 계수 1.0은 교량 핀의 지압강도 1.5tDF_y에 쓰는 값이므로, 더 큰 건축물의 1.8F_yA_pb에는 곱하지 않는다.
      en: The factor 1.0 goes with 1.5 t D F_y for a bridge pin, and not with the larger 1.8 F_y A_pb for buildings.
examples:
  - source: computed from the text, with the bearing strength of a bridge pin
    given: {section: PL-25x180, grade: SM355, d_pin: 40 mm, d_hole: 40.5 mm, a: 80 mm}
    cases:
      - given: {P_u: 515 kN}
        expect: {phi_P_n_rupture: 1293.6 kN, phi_P_n_shear: 1176 kN, phi_P_n_bearing: 517.5 kN,
                 phi_P_n_yield: 1474.9 kN, verdict: pass}
      - {given: {P_u: 520 kN}, expect: {verdict: fail}}
      - {given: {section: PL-90x180, grade: SM355-TMC}, expect: {phi_P_n_bearing: 1917 kN}}
