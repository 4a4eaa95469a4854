# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: direct_bond
clause: "5.8.2.4.3"
title: {ko: 직접부착강도, en: Direct bond}
quantities:
  wall_class: filled_class.wall_class
  phi: {name: {ko: 부착의 강도저항계수, en: Resistance factor for bond}, max: 1, value: 0.45}
  U_in:
    name: {ko: 콘크리트에 접하는 강재의 둘레길이, en: Perimeter of steel against the concrete}
    unit: mm
    uncovered: true
    cases:
      - {when: is_H, value: 2*(d + b_f_top + b_f_bot - t_w) - (8 - 2*pi)*r_fillet}
      - {when: shape == "B", value: 2*(filled_section.B_c + filled_section.H_c) - (8 - 2*pi)*filled_section.r_c}
      - {when: shape == "P", value: pi*filled_section.D_c}
    reading: {ko: 강관의 둘레는 안쪽 면에서 잰다., en: The perimeter of a tube is taken on its inside.}
  c_e:
    name: {ko: 플랜지면의 유효 피복두께, en: Effective cover of the flanges}
    unit: mm
    signed: true
    value: encased_section.cover - (encased_section.bar_inset - encased_section.d_bar/2 - encased_section.d_tie)
  F_in: {name: {ko: 공칭부착응력, en: Nominal bond stress}, unit: MPa, uncovered: true}
  confined:
    name: {ko: 철근이 플랜지의 피복 콘크리트를 충분히 구속하는지 여부, en: The bars and ties confine the cover of the flanges well}
    type: flag
    default: false
  beta_c:
    name: {ko: 피복두께에 따른 부착응력의 증가계수, en: Increase of bond for thick cover}
    cases:
      - {when: is_H and confined, eq: 5.8.2.4.3-5, value: 1 + 0.02*c_e*(1 - 40/c_e), units: {c_e: mm}, at_most: 2.5}
      - {value: 1}
  R_n:
    name: {ko: 공칭부착강도, en: Nominal bond strength}
    eq: 5.8.2.4.3-3
    value: U_in*load_introduction.L_in*beta_c*F_in
  phi_R_n: {name: {ko: 설계부착강도, en: Design bond strength}, value: phi*R_n}
tables:
  - table: 5.8.2.4.3-1
    by: [shape, wall_class]
    gives: [F_in]
    jump: 68%
    rows:
      - [[H, BH], any, 0.66]
      - [B, any, 0.40]
      - [P, compact, 1.22]
      - [P, [noncompact, slender], 0.40]
requirements:
  cover:
    name: {ko: 표의 부착응력을 쓰기 위한 유효 피복두께, en: Effective cover for the tabulated bond stress}
    kind: scope
    when: is_H
    require: c_e >= 40*mm
    erratum:
      ko: 함께 만족할 상세로 원문이 가리키는 5.8.2.1.5는 5.8.2.1.4이다.
      en: For the details to be met as well the text points to 5.8.2.1.5; it is 5.8.2.1.4.
  clean:
    name: {ko: 콘크리트에 접하는 강재면에 도장이나 기름이나 녹이 없다, en: 'The steel is free of paint, oil, grease and rust'}
    kind: manual
examples:
  - source: computed from the text, with the perimeter of a tube taken inside
    tolerance: 0.0001
    given: {F_y: 325 MPa, L: 4000 mm}
    cases:
      - {given: {section: P-600x14}, expect: {U_in: 1803.15 mm, F_in: 1.22 MPa, phi_R_n: 1187.91 kN}}
      - {given: {section: P-800x8}, expect: {U_in: 2466.53 mm, F_in: 0.4 MPa, phi_R_n: 591.967 kN}}
      - {given: {section: P-1000x7}, expect: {U_in: 3100.69 mm, F_in: 0.4 MPa, phi_R_n: 744.165 kN}}
      - {given: {section: B-500x300x12}, expect: {U_in: 1488.68 mm, F_in: 0.4 MPa, phi_R_n: 160.777 kN}}
  - source: computed from the text
    tolerance: 0.0001
    given: {section: BH-300x300x10x15, encased_section.b: 600 mm, encased_section.h: 700 mm, encased_section.bar: D25,
            encased_section.bar_inset: 65 mm, encased_section.tie: D10, L: 4000 mm}
    cases:
      - {expect: {U_in: 1780 mm, c_e: 157.23 mm, beta_c: 1, R_n: 1409.76 kN, cover: pass}}
      - {given: {section: H-300x300x10x15}, expect: {U_in: 1749.1 mm, F_in: 0.66 MPa}}
      - {given: {confined: true, encased_section.h: 520 mm}, expect: {beta_c: 1.5446, R_n: 1887.18 kN}}
      - {given: {confined: true}, expect: {beta_c: 2.5}}
      - {given: {encased_section.h: 466 mm}, expect: {c_e: 40.23 mm, cover: pass}}
      - {given: {encased_section.h: 464 mm}, expect: {cover: out-of-scope}}
