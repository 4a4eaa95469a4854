# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: tube_torsion
clause: "7.3.1"
title: {ko: 원형과 각형강관의 비틀림강도, en: Torsion of round and rectangular tubes}
applies: shape in ["B", "P"]
quantities:
  t: t_des
  L:
    name: {ko: 부재의 길이, en: Length of the member}
    unit: mm
    greatest:
      - L_z
      - {when: given(L), value: L}
      - {when: given(L_x), value: L_x}
      - {when: given(L_y), value: L_y}
  h:
    name: {ko: 긴 변의 평탄부 폭, en: Flat width of the longer side}
    unit: mm
    value: max(h, b_flat)
    erratum:
      ko: 원문은 플랜지 사이의 순간격이라 하나 긴 변의 평탄부 폭을 쓴다.
      en: The text takes h between the flanges; it is the longer side's.
  phi_T: {name: {ko: 비틀림의 강도저항계수, en: Resistance factor for torsion}, max: 1, value: 0.90}
  C:
    name: {ko: 비틀림전단상수, en: Torsional shear constant}
    unit: mm^3
    cases:
      - {when: shape == "P", value: pi*(D - t)**2*t/2}
      - {when: shape == "B", value: 2*(B - t)*(H - t)*t - 4.5*(4 - pi)*t**3}
  F_cr_short:
    name: {ko: 짧은 원형강관의 비틀림좌굴응력, en: Torsional buckling stress of a short pipe}
    unit: MPa
    eq: 7.3.1-2
    value: 1.23*E/(sqrt(L/D)*(D/t)**(5/4))
    erratum: {ko: 원문은 (D/t)^(5/4)를 근호 안에 넣는다. 근호 밖이다., en: The text has (D/t)^(5/4) inside the radical; it is outside.}
  F_cr_long:
    name: {ko: 긴 원형강관의 비틀림좌굴응력, en: Torsional buckling stress of a long pipe}
    unit: MPa
    eq: 7.3.1-3
    value: 0.60*E/(D/t)**(3/2)
  F_cr:
    cases:
      - when: shape == "P"
        value: max(F_cr_short, F_cr_long)
        at_most: 0.6*F_y
        erratum:
          ko: 원문에는 상한이 없다. 2024년판의 0.6F_y를 쓴다.
          en: The text has no upper limit; the 2024 edition's 0.6 F_y is used.
      - {when: shape == "B" and h/t <= 2.45*sqrt(E/F_y), eq: 7.3.1-4, value: 0.6*F_y}
      - when: shape == "B" and 2.45*sqrt(E/F_y) < h/t <= 3.07*sqrt(E/F_y)
        eq: 7.3.1-5
        value: 0.6*F_y*(2.45*sqrt(E/F_y))/(h/t)
      - when: shape == "B" and h/t > 3.07*sqrt(E/F_y)
        eq: 7.3.1-6
        value: 0.458*pi**2*E/(h/t)**2
        jump: 0.2%
        guards:
          - require: h/t <= 260
            else: out-of-scope
            why: {ko: 이보다 얇은 벽은 규정이 없다, en: No provision covers so thin a wall}
  T_n: {name: {ko: 공칭비틀림강도, en: Nominal torsional strength}, unit: N*mm, eq: 7.3.1-1, value: F_cr*C}
  phi_T_n: {name: {ko: 설계비틀림강도, en: Design torsional strength}, unit: N*mm, value: phi_T*T_n}
requirements:
  torsion: {name: {ko: 비틀림, en: Torsion}, when: T_u != 0, require: abs(T_u) <= phi_T_n}
examples:
  - source: computed from the text; (D/t)^(5/4) stands outside the root, and F_cr is at most 0.6 F_y
    tolerance: 0.0001
    given: {F_y: 315 MPa}
    cases:
      - given: {section: P-216.3x8, L: 3 m, T_u: -60 kN*m}
        expect: {F_cr: 189 MPa, C: 509804 mm^3, T_n: 96.353 kN*m, phi_T_n: 86.7177 kN*m, torsion: 0.6919}
      - given: {section: P-600x5, L: 6 m}
        expect: {F_cr_short: 183.352 MPa, F_cr_long: 83.9185 MPa, F_cr: 183.352 MPa}
      - given: {section: P-600x5, L: 30 m}
        expect: {F_cr_short: 81.9976 MPa, F_cr_long: 83.9185 MPa, F_cr: 83.9185 MPa}
  - source: computed from the text; h is the flat width of the longer side
    tolerance: 0.0001
    given: {F_y: 315 MPa}
    cases:
      - {given: {section: B-200x100x6}, expect: {h: 183.26 mm, F_cr: 189 MPa, C: 204195 mm^3, phi_T_n: 34.7335 kN*m}}
      - {given: {section: B-100x200x6}, expect: {h: 183.26 mm}}
      - {given: {section: B-200x100x6, T_u: 34.7 kN*m}, expect: {torsion: pass}}
      - {given: {section: B-200x100x6, T_u: 34.8 kN*m}, expect: {torsion: fail}}
      - {given: {section: H-300x300x10x15}, expect: {applies: false}}
  - source: computed from the text; h/t on either side of 62.5, 78.3 and 260
    tolerance: 0.0001
    given: {shape: B, B: 200 mm, t: 4 mm, t_des: 4 mm, F_y: 315 MPa}
    cases:
      - {given: {H: 258 mm}, expect: {F_cr: 189 MPa}}
      - {given: {H: 266 mm}, expect: {F_cr: 186.027 MPa}}
      - {given: {H: 320 mm}, expect: {F_cr: 153.412 MPa}}
      - {given: {H: 330 mm}, expect: {F_cr: 146.617 MPa}}
      - {given: {H: 1052 mm}, expect: {F_cr: 13.7079 MPa}}
      - {given: {H: 1060 mm}, expect: {F_cr: out-of-scope}}
  - source: any torque is checked
    tolerance: 0.0001
    given: {section: B-200x100x6, F_y: 315 MPa}
    cases:
      - {given: {T_u: 1 N*mm}, expect: {torsion: pass}}
      - {given: {T_u: 0 kN*m}, expect: {torsion: not-applicable}}
  - source: computed from the text # 1.23 E/(sqrt(12000/600) 150^1.25), over the whole length of the member
    given: {section: P-600x4, t_des: 4 mm, F_y: 355 MPa, L_z: 3 m}
    expect: {F_cr: 107.406 MPa}
    cases:
      - {given: {member_data.L: 12 m}, expect: {L: 12 m}}
      - {given: {L_x: 12 m}, expect: {L: 12 m}}
      - {given: {L_y: 12 m}, expect: {L: 12 m}}
