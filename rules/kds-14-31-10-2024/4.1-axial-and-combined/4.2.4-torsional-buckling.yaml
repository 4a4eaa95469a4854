# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: torsional_buckling
renumber: {5.4: 4.2.4, 5.4-1: 4.2-5, 5.4-2: "-", 5.4-3: "-", 5.4-4: 4.2-8, 5.4-5: 4.2-9, 5.4-6: 4.2-10}
mended: [F_ey, r_0, F_e_unsymmetric]
drops: [F_cry, F_crz] # tees and double angles now go by F_e, like the rest
# Table 4.2-1 lists torsional buckling for a slender H.
applies: >-
  shape in ["C", "T", "2L", "other"] or unequal_flanges or (shape == "L" and b_l/t > 0.71*sqrt(E/F_y))
  or given(F_e_offset) or (is_H and (L_cz > K_y*L_y or is_built_up or section_class == "slender"))
quantities:
  L_cz: {name: {ko: 비틀림의 유효길이, en: Effective length in twist}, unit: mm, value: K_z*L}
  F_e_offset:
    name: {ko: 전단중심을 벗어난 횡지지의 탄성비틀림좌굴응력, en: Elastic torsional buckling stress with offset bracing}
    help: {ko: 해석으로 구한다., en: It comes from an analysis.}
    unit: MPa
  F_ez:
    cases:
      - {when: 'shape in ["T", "2L"]', value: G*J/(A_g*r_0**2)}
      - {value: (pi**2*E*C_w/L_cz**2 + G*J)/(A_g*r_0**2)}
  F_e:
    cases:
      - {when: given(F_e_offset), value: F_e_offset, overrides: true}
      - when: is_H and not unequal_flanges
        overrides: true
        eq: 4.2-8
        value: (pi**2*E*C_w/L_cz**2 + G*J)/(I_x + I_y)
      - when: shape not in ["L", "other"]
        eq: 4.2-9
        value: (F_ey + F_ez)/(2*H)*(1 - sqrt(1 - 4*F_ey*F_ez*H/(F_ey + F_ez)**2))
      - value: F_e_unsymmetric
  F_cr: curve.F_cr
requirements:
  braced_at_centre:
    name:
      ko: 비틀림을 구속하지 않는 횡지지는 전단중심에 있다. 그렇지 않으면 해석으로 구한 F_e_offset을 입력한다
      en: Braces that leave the twist free act at the shear centre; if not, give F_e_offset from an analysis
    kind: manual
    clause: 4.2.4(3)
    when: >-
      shape in ["H", "BH", "C", "T", "2L", "other"] and not (given(F_e_offset) or given(compressive_strength.F_e))
      and (given(L_x) or given(L_y) or given(L_z)) and L_z > min(L_x, L_y)
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {F_y: 355 MPa, L: 3 m}
    cases:
      - given: {section: H-300x300x10x15, L_cz: 6 m, L_y: 2 m, L_x: 3 m}
        expect: {F_ez: 518.809 MPa, F_e: 518.809 MPa, P_n: 3193.28 kN}
      - given: {section: BH-400x300x12x20, b_f_bot: 200 mm, t_f_bot: 16 mm}
        expect: {F_ez: 782.389 MPa, F_e: 604.024 MPa, P_n: 3766.27 kN}
      - given: {shape: C, d: 200 mm, b_f: 80 mm, t_w: 8 mm, t_f: 12 mm}
        expect: {F_ez: 411.275 MPa, F_e: 374.859 MPa, P_n: 794.817 kN}
      - given: {shape: T, d: 150 mm, b_f: 200 mm, t_w: 8 mm, t_f: 12 mm}
        expect: {F_ez: 702.575 MPa, F_e: 437.699 MPa, P_n: 885.856 kN}
      - given: {shape: 2L, b_l: 100 mm, b_s: 75 mm, t: 10 mm, gap: 10 mm, a: 900 mm, connectors: welded}
        expect: {F_ez: 954.472 MPa, F_e: 213.653 MPa, P_n: 584.402 kN}
      - given: {shape: L, b_l: 150 mm, b_s: 100 mm, t: 8 mm}
        expect: {F_ez: 314.801 MPa, F_e: 102.267 MPa, P_n: 173.637 kN}
  - source: conditions read from the text; an angle twists above b/t = 17.27
    tolerance: 0.0001
    given: {F_y: 355 MPa, L: 3 m}
    cases:
      - {given: {section: L-172x172x10}, expect: {applies: false}}
      - {given: {section: L-174x174x10}, expect: {applies: true}}
      - {given: {section: H-300x300x10x15}, expect: {applies: false}}
      - {given: {section: H-300x300x10x15, L_cz: 3.05 m}, expect: {applies: true}}
      - {given: {section: H-600x200x11x17}, expect: {applies: true}}
      - given: {section: H-300x300x10x15, F_e_offset: 300 MPa}
        expect: {F_e: 300 MPa, F_cr: 216.336 MPa, braced_at_centre: not-applicable}
      - {given: {section: H-300x300x10x15, L_x: 3 m, L_y: 1.5 m, L_z: 3 m}, expect: {braced_at_centre: manual}}
      - {given: {section: H-300x300x10x15, L_y: 1.5 m}, expect: {braced_at_centre: manual}}
      - {given: {section: H-300x300x10x15, L_y: 1.5 m, F_e_offset: 300 MPa}, expect: {braced_at_centre: not-applicable}}
