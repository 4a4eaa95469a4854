# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: compressive_strength
renumber: {5: "4.2", 5.1: 4.2.1, table 5.1-1: 4.2-1}
reword: {5.3에: 4.2.3에, for 5.3: for 4.2.3, 5.4가: 식 (4.2-5)가, Clause 5.4: Eq. 4.2-5}
mended: [F_e, phi_P_n]
quantities:
  F_e_curve:
    cases:
      - when: shape == "L" and not given(F_e)
        value: F_e_flexural
      - value: F_e
  twist_governs:
    cases:
      - {when: given(F_e) or F_e >= F_e_flexural, value: false, overrides: true}
      - {when: section_class == "nonslender", value: true, overrides: true}
      - when: shape == "L"
        value: torsional_buckling.P_n < slender_compression.P_n
        reading:
          ko: >-
            세장한 단일 ㄱ형강은 4.2.7의 휨좌굴강도(유효단면적)와 4.2.4의 휨비틀림좌굴강도(총단면적) 가운데 작은 값으로 보았다.
          en: >-
            A slender single angle takes the lesser of flexural buckling on the effective area (4.2.7) and
            flexural-torsional buckling on the gross area (4.2.4).
      - {value: false}
  F_cr:
    one_of:
      - {when: twist_governs, value: torsional_buckling.F_cr, overrides: true, jump: 60%}
      - {value: slender_compression.F_cr, overrides: true, jump: 60%}
      - {value: curve.F_cr, jump: 30%}
  P_n:
    one_of:
      - name: {ko: 비틀림좌굴 또는 휨비틀림좌굴, en: torsional or flexural-torsional buckling}
        when: twist_governs
        value: torsional_buckling.P_n
        overrides: true
        jump: 30%
      - {value: slender_compression.P_n, overrides: true, jump: 30%}
      - {value: curve.P_n, jump: 30%}
includes: [slender_compression.within_gross, torsional_buckling.braced_at_centre]
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {F_y: 355 MPa}
    cases:
      - {given: {section: H-300x300x10x15, L: 4 m}, expect: {F_cr: 289.663 MPa, P_n: 3469.62 kN}}
      - {given: {section: H-300x300x10x15, L: 6 m, L_y: 2 m, L_x: 2 m}, expect: {F_cr: 266.592 MPa, P_n: 3193.28 kN}}
      - given: {shape: T, d: 150 mm, b_f: 200 mm, t_w: 8 mm, t_f: 12 mm, L: 2 m}
        expect: {F_cr: 279.288 MPa, P_n: 978.625 kN}
      - given: {shape: T, d: 150 mm, b_f: 200 mm, t_w: 10 mm, t_f: 14 mm, L: 2 m}
        expect: {F_cr: 292.682 MPa, P_n: 1217.56 kN}
      - given: {shape: T, d: 150 mm, b_f: 200 mm, t_w: 10 mm, t_f: 14 mm, L: 2 m, L_x: 5 m}
        expect: {F_cr: 127.43 MPa, P_n: 530.109 kN}
      - {given: {section: H-600x200x11x17, L: 2 m}, expect: {F_cr: 299.743 MPa, P_n: 3814.47 kN}}
      - given: {shape: L, b_l: 200 mm, b_s: 200 mm, t: 6 mm, L: 1.5 m, truss: planar}
        expect: {F_cr: 67.9675 MPa, P_n: 160.675 kN}
      - given: {shape: L, b_l: 150 mm, b_s: 150 mm, t: 8 mm, L: 3 m, truss: planar}
        expect: {F_cr: 126.864 MPa, P_n: 293.073 kN}
      - given: {shape: L, b_l: 150 mm, b_s: 150 mm, t: 10 mm, L: 1 m, truss: space}
        expect: {F_cr: 231.907 MPa, P_n: 635.701 kN}
      - {given: {section: H-300x300x10x15, L: 2 m, L_z: 6 m}, expect: {twist_governs: true}}
