# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: torsional_buckling
clause: "5.4"
title: {ko: 비틀림좌굴 및 휨비틀림좌굴에 대한 압축강도, en: Torsional and flexural-torsional buckling}
# A slender H is here by the definition of F_e in 5.7.
applies: >-
  shape in ["C", "T", "2L", "other"] or unequal_flanges or (shape == "L" and b_l/t > 20)
  or (is_H and (K_z*L_z > K_y*L_y or section_class == "slender"))
apply:
  curve: {clause: flexural_buckling, name: {ko: 비틀림, en: with twist}, with: {F_e: F_e}}
quantities:
  L: L_z
  # For an angle, x and y are its principal axes.
  x_0:
    cases:
      - {when: shape == "L", value: geometry.w_0}
      - {value: x_0}
  y_0:
    cases:
      - {when: shape == "L", value: geometry.z_0}
      - {value: y_0}
  F_ex:
    cases:
      - {when: shape == "L", value: compressive_strength.about_w.F_e}
      - {value: F_ex}
  F_ey:
    cases:
      - {when: shape == "L", value: compressive_strength.about_z.F_e}
      - when: shape == "C"
        value: F_ex
        erratum:
          ko: 식 (5.4-5)는 y축 대칭만 다룬다. ㄷ형강은 2024년판과 같이 F_ey 대신 F_ex를 쓴다.
          en: Eq. 5.4-5 covers symmetry about y alone; a channel takes F_ex for F_ey, as in the 2024 edition.
      - {value: F_ey}
  r_0:
    name: {ko: 전단중심에 대한 극2차반경, en: Polar radius of gyration about the shear centre}
    unit: mm
    value: sqrt(x_0**2 + y_0**2 + (I_x + I_y)/A_g)
    erratum:
      ko: 원문의 r_0는 전단중심에 대한 값이고 A_y는 A_g이다.
      en: 'The r_0 of the text is about the shear centre, and its A_y is A_g.'
  H: {name: {ko: 휨상수, en: Flexural constant}, max: 1, value: 1 - (x_0**2 + y_0**2)/r_0**2}
  F_ez:
    name: {ko: 탄성비틀림좌굴응력, en: Elastic torsional buckling stress}
    unit: MPa
    cases:
      - when: shape in ["T", "2L"]
        value: F_crz
      - value: (pi**2*E*C_w/(K_z*L)**2 + G*J)/(A_g*r_0**2)
  F_e_unsymmetric:
    name: {ko: 비대칭 부재의 탄성좌굴응력, en: Elastic buckling stress of an unsymmetric member}
    unit: MPa
    eq: 5.4-6
    erratum:
      ko: 5.7은 b/t > 20인 ㄱ형강에 식 (5.3-4)만 쓰나, 5.4와 5.5에 따라 5.4도 검토한다.
      en: Clause 5.7 gives eq. 5.3-4 to angles with b/t above 20; by 5.4 and 5.5 those twist as well.
    root: >-
      (F_e_unsymmetric - F_ex)*(F_e_unsymmetric - F_ey)*(F_e_unsymmetric - F_ez)
      - F_e_unsymmetric**2*(F_e_unsymmetric - F_ey)*(x_0/r_0)**2
      - F_e_unsymmetric**2*(F_e_unsymmetric - F_ex)*(y_0/r_0)**2 == 0
    between: [0, 'min(F_ex, F_ey, F_ez)']
  F_e:
    name: {ko: 탄성(휨)비틀림좌굴응력, en: Elastic torsional or flexural-torsional buckling stress}
    cases:
      - when: is_H and not unequal_flanges
        overrides: true
        eq: 5.4-4
        value: (pi**2*E*C_w/(K_z*L)**2 + G*J)/(I_x + I_y)
      - when: shape not in ["L", "other"]
        eq: 5.4-5
        value: (F_ey + F_ez)/(2*H)*(1 - sqrt(1 - 4*F_ey*F_ez*H/(F_ey + F_ez)**2))
      - value: F_e_unsymmetric
  F_cry:
    name: {ko: y축 휨좌굴응력, en: Critical stress for flexural buckling about y}
    unit: MPa
    value: compressive_strength.about_y.F_cr
    erratum: {ko: 원문은 횡좌굴이라 하나 휨좌굴이다., en: The text calls it lateral buckling; it is flexural.}
  F_crz:
    name: {ko: 비틀림좌굴응력, en: Critical stress for torsional buckling}
    unit: MPa
    eq: 5.4-3
    value: G*J/(A_g*r_0**2)
  F_cr:
    cases:
      - when: shape in ["T", "2L"]
        eq: 5.4-2
        value: (F_cry + F_crz)/(2*H)*(1 - sqrt(1 - 4*F_cry*F_crz*H/(F_cry + F_crz)**2))
      - value: curve.F_cr
  P_n: {eq: 5.4-1, value: F_cr*A_g}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {F_y: 235 MPa}
    cases:
      - given: {section: H-300x300x10x15, L_x: 3 m, L_y: 3 m, L_z: 8 m}
        expect: {r_0: 150.595 mm, F_ez: 382.101 MPa, F_e: 382.101 MPa, F_cr: 181.666 MPa, P_n: 2176.01 kN,
                 applies: true}
      - given: {shape: BH, d: 400 mm, t_w: 12 mm, b_f_top: 200 mm, t_f_top: 16 mm, b_f_bot: 300 mm, t_f_bot: 20 mm,
                L: 5 m}
        expect: {H: 0.83295, F_ey: 332.355 MPa, F_ez: 403.783 MPa, F_e: 257.089 MPa, F_cr: 160.292 MPa, applies: true}
      - given: {shape: C, d: 200 mm, b_f: 80 mm, t_w: 7.5 mm, t_f: 11 mm, L: 2 m}
        expect: {r_0: 96.8848 mm, H: 0.729813, F_ex: 3147.64 MPa, F_ez: 470.787 MPa, F_e: 450.46 MPa, F_cr: 188.903 MPa,
                 applies: true}
      - given: {shape: T, d: 150 mm, b_f: 300 mm, t_w: 10 mm, t_f: 15 mm, L: 3 m}
        expect: {F_cry: 217.843 MPa, F_crz: 694.82 MPa, F_cr: 214.005 MPa, P_n: 1251.93 kN, F_ez: 694.82 MPa,
                 F_e: 666.454 MPa, applies: true}
      - given: {shape: 2L, b_l: 100 mm, b_s: 75 mm, t: 10 mm, gap: 10 mm, a: 900 mm, connectors: welded, L: 3 m}
        expect: {F_cry: 151.598 MPa, F_crz: 930.905 MPa, F_cr: 144.605 MPa, applies: true}
      - given: {shape: L, b_l: 150 mm, b_s: 100 mm, t: 7.3 mm, L: 1.5 m}
        expect: {F_ez: 257.383 MPa, F_e: 214.098 MPa, applies: true}
      - {given: {shape: L, b_l: 150 mm, b_s: 100 mm, t: 7.5 mm, L: 1.5 m}, expect: {applies: false}}
      - {given: {section: H-300x300x10x15, L: 3 m}, expect: {applies: false}}
  - source: computed from the text
    tolerance: 0.0001
    given: {shape: other, section_class: nonslender, F_y: 235 MPa, K: 1.2, L: 2 m, A_g: 2000 mm^2, I_x: 4e6 mm^4,
            I_y: 1.5e6 mm^4, J: 50000 mm^4, C_w: 2e9 mm^6, x_0: 20 mm, y_0: -30 mm}
    expect: {F_ez: 574.386 MPa, F_e: 228.72 MPa, F_cr: 152.863 MPa}
  - source: computed from the text; the least of three roots, two of them close together
    tolerance: 0.0001
    given: {shape: other, K: 1, L: 9 m, A_g: 2000 mm^2, I_x: 4e6 mm^4, I_y: 3.6e6 mm^4, J: 50000 mm^4, C_w: 2e9 mm^6,
            x_0: 10 mm, y_0: 5 mm}
    expect: {F_e: 44.9332 MPa}
