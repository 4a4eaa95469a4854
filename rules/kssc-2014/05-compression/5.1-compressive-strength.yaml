# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: compressive_strength
clause: "5.1"
covers: ["5"]
title: {ko: 압축강도 일반사항, en: Compressive strength}
apply:
  about_x: {clause: flexural_buckling, name: {ko: x축, en: about x}, with: {KL_r: KL_r_x}}
  about_y: {clause: flexural_buckling, name: {ko: y축, en: about y}, with: {KL_r: KL_r_y}}
  about_w: {clause: flexural_buckling, name: {ko: 강주축, en: about the major axis}, with: {KL_r: KL_r_w}}
  about_z: {clause: flexural_buckling, name: {ko: 약주축, en: about the minor axis}, with: {KL_r: KL_r_z}}
  strut: {clause: flexural_buckling, name: {ko: 한 다리 접합, en: loaded through one leg}, with: {KL_r: angle_strut.KL_r}}
  curve: {clause: flexural_buckling, with: {F_e: F_e_curve}}
quantities:
  phi_c: {name: {ko: 압축의 강도저항계수, en: Resistance factor for compression}, shared: true, max: 1, value: 0.90}
  F_ex: {shared: true, value: about_x.F_e}
  F_ey: {shared: true, value: about_y.F_e}
  F_e_strut: strut.F_e
  F_e_minor: about_z.F_e
  F_ez:
    name: {ko: 탄성비틀림좌굴응력, en: Elastic torsional buckling stress}
    unit: MPa
    uncovered: true
    one_of:
      - {when: is_H and not unequal_flanges, value: torsional_buckling.F_e, overrides: true}
      - torsional_buckling.F_ez
  F_e_flexural:
    name: {ko: 탄성휨좌굴응력, en: Elastic flexural buckling stress}
    unit: MPa
    least:
      - {name: {ko: x축 휨좌굴, en: flexural buckling about x}, when: shape != "L", value: F_ex}
      - {name: {ko: y축 휨좌굴, en: flexural buckling about y}, when: shape != "L", value: F_ey}
      - name: {ko: 한 다리로 접합된 ㄱ형강의 좌굴, en: buckling of an angle loaded through one leg}
        when: shape == "L" and truss != "none"
        value: F_e_strut
      - name: {ko: 약주축 휨좌굴, en: flexural buckling about the minor axis}
        when: shape == "L" and (truss == "none" or angle_strut.beyond_assumptions)
        value: F_e_minor
  F_e:
    table: 5.1-1
    erratum:
      ko: 표 5.1-1의 그림이 소실되어 절과 한계상태로 각 행을 판별하였다.
      en: The pictures of Table 5.1-1 are lost; its rows are told by their clauses.
    least:
      - F_e_flexural
      - name: {ko: 비틀림좌굴 또는 휨비틀림좌굴, en: torsional or flexural-torsional buckling}
        value: torsional_buckling.F_e
        jump: 100%
  P_e: {name: {ko: 탄성좌굴하중, en: Elastic buckling load}, unit: N, value: F_e*A_g}
  F_e_curve:
    name: {ko: 5.3에 쓰는 탄성좌굴응력, en: Elastic buckling stress for 5.3}
    unit: MPa
    cases:
      # A tee or a double angle twists by eq. 5.4-2, which has no F_e.
      - when: shape in ["T", "2L"] and not given(F_e)
        value: F_e_flexural
      - value: F_e
  twist_governs:
    name: {ko: 5.4가 지배하는지 여부, en: Clause 5.4 governs}
    type: flag
    cases:
      - when: shape in ["T", "2L"]
        value: torsional_buckling.F_cr < curve.F_cr
      - value: F_e < F_e_flexural and not given(F_e)
  F_cr:
    one_of:
      - {value: slender_compression.F_cr, overrides: true}
      - {when: twist_governs, value: torsional_buckling.F_cr, overrides: true, jump: 30%}
      - {value: curve.F_cr, jump: 30%}
  P_n:
    one_of:
      - {value: slender_compression.P_n, overrides: true}
      - name: {ko: 비틀림좌굴 또는 휨비틀림좌굴, en: torsional or flexural-torsional buckling}
        when: twist_governs
        value: torsional_buckling.P_n
        overrides: true
        jump: 30%
      - {value: curve.P_n, jump: 30%}
  phi_P_n:
    name: {ko: 설계압축강도, en: Design compressive strength}
    value: phi_c*P_n
    erratum:
      ko: 5.3은 P_n을 제7장의 P_r과 같다고 하나, 설계강도는 φ_c P_n이다.
      en: Clause 5.3 equates P_n with the P_r of chapter 7; the design strength is phi_c P_n.
requirements:
  strength: {name: {ko: 압축, en: Compression}, when: P_u > 0, require: P_u <= phi_P_n}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {F_y: 315 MPa}
    cases:
      - given: {section: H-300x300x10x15, L: 4 m, P_u: 2700 kN}
        expect: {F_ex: 2154.73 MPa, F_ey: 713.114 MPa, F_e: 713.114 MPa, P_e: 8541.77 kN, F_cr: 261.828 MPa,
                 P_n: 3136.21 kN, phi_P_n: 2822.59 kN, strength: 0.956568}
      - given: {section: H-300x300x10x15, L_x: 12 m, L_y: 4 m, L_z: 4 m}
        expect: {F_e: 239.414 MPa, F_cr: 181.614 MPa, P_n: 2175.39 kN, twist_governs: false}
      - given: {shape: BH, d: 400 mm, t_w: 12 mm, b_f_top: 200 mm, t_f_top: 16 mm, b_f_bot: 300 mm, t_f_bot: 20 mm,
                L: 5 m}
        expect: {F_ez: 403.783 MPa, F_e: 257.089 MPa, P_n: 2559.21 kN}
      - given: {section: H-300x300x10x15, L: 3 m, L_z: 8 m}
        expect: {F_ez: 382.101 MPa, F_e: 382.101 MPa, F_cr: 223.079 MPa, P_n: 2672.06 kN, twist_governs: true}
      - {given: {section: H-600x200x11x17, L: 2 m}, expect: {F_e: 857.296 MPa, F_cr: 259.732 MPa, P_n: 3491.18 kN}}
      - given: {shape: C, d: 200 mm, b_f: 80 mm, t_w: 7.5 mm, t_f: 11 mm, L: 2 m, L_y: 0.7 m}
        expect: {F_ez: 470.787 MPa, F_e: 450.46 MPa, F_cr: 235.071 MPa, P_n: 727.544 kN}
      - given: {shape: T, d: 150 mm, b_f: 300 mm, t_w: 10 mm, t_f: 15 mm, L: 1.5 m}
        expect: {F_cr: 282.884 MPa, P_n: 1654.87 kN}
      - given: {shape: T, d: 150 mm, b_f: 300 mm, t_w: 10 mm, t_f: 15 mm, L: 4 m}
        expect: {F_cr: 146.624 MPa, P_n: 857.748 kN}
      - given: {shape: 2L, b_l: 100 mm, b_s: 75 mm, t: 10 mm, gap: 10 mm, a: 900 mm, connectors: welded, L: 3 m}
        expect: {F_ey: 224.382 MPa, F_cr: 165.612 MPa, P_n: 546.52 kN}
      - {given: {section: RB-50, L: 1.5 m}, expect: {F_e: 140.505 MPa, P_n: 242.002 kN}}
  - source: computed from the text
    tolerance: 0.0001
    given: {shape: L, b_l: 100 mm, b_s: 100 mm, t: 10 mm, F_y: 235 MPa, L: 2 m}
    cases:
      - {given: {truss: planar}, expect: {F_e_strut: 138.803 MPa, F_e: 138.803 MPa, P_n: 219.821 kN}}
      - {given: {truss: none}, expect: {F_e_minor: 195.473 MPa, F_e: 195.473 MPa, P_n: 269.954 kN}}
  - source: computed from the text, with F_e from a buckling analysis as 5.3 allows
    tolerance: 0.0001
    given: {F_y: 315 MPa, F_e: 400 MPa, L: 1.5 m}
    cases:
      - {given: {section: H-300x300x10x15}, expect: {F_cr: 226.55 MPa}}
      - {given: {shape: T, d: 150 mm, b_f: 300 mm, t_w: 10 mm, t_f: 15 mm}, expect: {F_cr: 226.55 MPa}}
  - source: computed from the text
    given: {section: H-300x300x10x15, F_y: 315 MPa, L: 4 m}
    cases:
      - {given: {P_u: 0 kN}, expect: {strength: not-applicable}}
      - {given: {P_u: 0.5 N}, expect: {strength: pass}}
