# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: pipe_shear
clause: "6.2.1.2.6"
title: {ko: 원형강관의 전단강도, en: Round tubes in shear}
applies: shape == "P"
quantities:
  t: t_des
  L_v: {name: {ko: 최대전단력 위치에서 전단력이 0인 점까지의 거리, en: Distance from the largest shear to zero shear}, unit: mm}
  F_cr_short:
    name: {ko: 짧은 강관의 전단좌굴응력, en: Shear buckling stress of a short tube}
    unit: MPa
    eq: 6.2.1.2.6-2
    value: 1.60*E/(sqrt(L_v/D)*(D/t)**(5/4))
    erratum: {ko: 원문은 (D/t)^(5/4)를 근호 안에 넣는다. 근호 밖이다., en: The text has (D/t)^(5/4) inside the radical; it is outside.}
  F_cr_long:
    name: {ko: 긴 강관의 전단좌굴응력, en: Shear buckling stress of a long tube}
    unit: MPa
    eq: 6.2.1.2.6-3
    value: 0.78*E/(D/t)**(3/2)
  F_cr:
    value: max(F_cr_short, F_cr_long)
    at_most: 0.6*F_y
  V_n:
    eq: 6.2.1.2.6-1
    value: F_cr*A_g/2
    erratum: {ko: 원문의 전단면적은 총단면적이다., en: The area that the text names is the gross area.}
examples:
  - source: computed from the text; (D/t)^(5/4) stands outside the radical of 6.2.1.2.6-2
    tolerance: 0.0001
    given: {F_y: 315 MPa, seam: submerged-arc}
    cases:
      - given: {section: P-165.2x4.5, L_v: 2 m}
        expect: {F_cr_short: 1043.2 MPa, F_cr_long: 718.873 MPa, F_cr: 189 MPa, V_n: 214.689 kN}
      - given: {section: P-1000x5, L_v: 8 m}
        expect: {F_cr_short: 154.185 MPa, F_cr_long: 56.5332 MPa, F_cr: 154.185 MPa, V_n: 1204.91 kN}
      - given: {section: P-1000x5, L_v: 80 m}
        expect: {F_cr_short: 48.7575 MPa, F_cr_long: 56.5332 MPa, F_cr: 56.5332 MPa, V_n: 441.791 kN}
      - {given: {section: P-1000x5}, expect: {V_n: incomplete}}
  - source: computed from the text; the design wall is 0.93 t
    tolerance: 0.0001
    given: {F_y: 315 MPa}
    cases:
      - {given: {section: P-1000x5, L_v: 8 m}, expect: {V_n: 1023.75 kN}}
      - {given: {section: H-400x200x8x13}, expect: {applies: false}}
