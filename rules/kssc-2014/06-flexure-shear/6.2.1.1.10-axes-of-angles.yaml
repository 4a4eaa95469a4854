# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: angle_axes
clause: 6.2.1.1.10(2)
title: {ko: 단일 ㄱ형강의 휨축, en: Axes of bending of a single angle}
applies: shape == "L"
apply:
  about_x:
    clause: angle_flexure
    name: {ko: x축, en: about x}
    with: {axis: geometric, toe: upright_toe, b: b_l, S: S_x, S_toe: S_x}
  about_y:
    clause: angle_flexure
    name: {ko: y축, en: about y}
    with: {axis: geometric, toe: compression, b: b_s, S: S_y, S_toe: S_y, C_b: 1.0}
  about_w:
    clause: angle_flexure
    name: {ko: 강주축, en: about the major axis}
    with: {axis: major, toe: long_toe, b: b_l, S: S_w, S_toe: S_w, C_b: C_b_major}
  about_z:
    clause: angle_flexure
    name: {ko: 약주축, en: about the minor axis}
    with: {axis: minor, toe: compression, b: b_l, S: I_z/geometry.c_z, S_toe: I_z/geometry.c_z_toe}
quantities:
  axes:
    name: {ko: M_ux와 M_uy의 축, en: Axes that M_ux and M_uy are about}
    help:
      ko: principal이면 M_ux는 강주축, M_uy는 약주축의 모멘트이고, 양의 M_ux는 긴 다리의 끝을 압축한다.
      en: With principal, M_ux is about the major axis, positive where it compresses the long toe, and M_uy the minor.
    choices: [geometric, principal]
    default: geometric
  alpha: {name: {ko: x축과 강주축 사이의 각, en: Angle from x to the major axis}, unit: deg, value: geometry.alpha}
  S_w: {name: {ko: 강주축 최소 탄성단면계수, en: Least elastic modulus about the major axis}, unit: mm^3, value: I_w/geometry.c_w}
  upright_toe:
    name: {ko: 세운 다리 끝의 응력, en: Stress at the toe of the upright leg}
    choices: [compression, tension]
    cases:
      - {when: top_compressed or reverses, value: compression}
      - {value: tension}
  long_toe:
    name: {ko: 강주축 휨에서 긴 다리 끝의 응력, en: Stress at the long toe in bending about the major axis}
    choices: [compression, tension]
    cases:
      - {when: M_uy == 0 or axes == "principal", value: upright_toe}
      - {value: compression}
  C_b_major:
    name: {ko: 강주축 휨의 보정계수, en: Moment gradient factor about the major axis}
    cases:
      - {when: M_uy == 0 or axes == "principal", value: C_b}
      - {value: 1.0}
  stays_geometric:
    name: {ko: 기본축으로 검토할 수 있는지 여부, en: It may be checked about its geometric axes}
    type: flag
    value: L_b == 0 or (equal_legs and (M_ux == 0 or M_uy == 0) and combined.P_u == 0)
  M_nx:
    cases:
      - {when: axes == "principal", value: about_w.M_n, overrides: true}
      - when: stays_geometric
        value: about_x.M_n
        guards:
          - require: upright_toe == "compression" or b_s/t <= lambda_rf
            else: out-of-scope
            why: {ko: 세장한 다리 전체가 압축을 받는 경우는 규정이 없다, en: No provision covers a slender leg that is wholly in compression}
      - value: 1/(cos(alpha)/about_w.M_n + sin(alpha)/about_z.M_n)
        reading:
          ko: 기본축의 모멘트를 주축으로 분해하여, 두 성분의 비의 합(7.2)이 1이 되는 모멘트를 강도로 보았다.
          en: A moment about x is resolved onto the principal axes; its strength is where the two ratios add to 1 (7.2).
  M_ny:
    reading: {ko: M_uy는 부호와 관계없이 다리 끝을 압축한다고 보았다., en: 'Whatever its sign, M_uy is taken to compress the toes.'}
    cases:
      - {when: axes == "principal", value: about_z.M_n, overrides: true}
      - {when: stays_geometric, value: about_y.M_n}
      - {value: 1/(sin(alpha)/about_w.M_n + cos(alpha)/about_z.M_n)}
examples:
  - source: computed from the text; geometric axes
    tolerance: 0.0001
    given: {F_y: 315 MPa, r_fillet: 0 mm, r_toe: 0 mm}
    cases:
      - {given: {section: L-100x75x5, L_b: 0 m, M_ux: 1 kN*m}, expect: {M_nx: 4.31947 kN*m, M_ny: 3.39496 kN*m}}
      - {given: {section: L-100x75x5, L_b: 0 m, M_ux: -1 kN*m}, expect: {M_nx: 5.9907 kN*m, M_ny: 3.39496 kN*m}}
      - {given: {section: L-100x100x6, L_b: 3 m, M_ux: 1 kN*m}, expect: {M_nx: 4.32784 kN*m, M_ny: 4.32784 kN*m}}
      - {given: {section: L-100x100x6, L_b: 3 m, M_ux: -1 kN*m}, expect: {M_nx: 5.79499 kN*m, M_ny: 4.32784 kN*m}}
  - source: computed from the text; the moment is resolved on the principal axes and the two ratios are added; with
      M_uy, the toes are taken to be in compression and C_b to be 1
    tolerance: 0.0001
    given: {F_y: 315 MPa, r_fillet: 0 mm, r_toe: 0 mm, L_b: 3 m, C_b: 1.3}
    cases:
      - {given: {section: L-100x75x7, M_ux: 1 kN*m}, expect: {M_nx: 3.93662 kN*m}}
      - {given: {section: L-100x75x7, M_ux: -1 kN*m}, expect: {M_nx: 4.14663 kN*m}}
      - {given: {section: L-100x75x7, M_ux: -1 kN*m, M_ux_reverse: 0.5 kN*m}, expect: {M_nx: 3.93662 kN*m}}
      - {given: {section: L-100x75x7, M_ux: -1 kN*m, M_uy: 1 kN*m}, expect: {M_nx: 3.68222 kN*m, M_ny: 3.23645 kN*m}}
      - {given: {section: L-100x100x7, M_ux: 1 kN*m, M_uy: 1 kN*m}, expect: {M_nx: 5.40715 kN*m, M_ny: 5.40715 kN*m}}
      - {given: {section: L-100x100x7, M_ux: 1 kN*m, combined.P_u: 10 kN}, expect: {M_nx: 5.63575 kN*m}}
  - source: computed from the text; M_uy alone, with C_b of 1 about y
    tolerance: 0.0001
    given: {F_y: 315 MPa, r_fillet: 0 mm, r_toe: 0 mm, L_b: 3 m, C_b: 1.3}
    cases:
      - {given: {section: L-100x100x10, M_uy: 1 kN*m}, expect: {M_ny: 8.63594 kN*m}}
  - source: computed from the text; principal axes
    tolerance: 0.0001
    given: {F_y: 315 MPa, r_fillet: 0 mm, r_toe: 0 mm, axes: principal}
    cases:
      - given: {section: L-100x75x5, L_b: 3 m, M_ux: 1 kN*m}
        expect: {M_nx: 3.35882 kN*m, M_ny: 2.07967 kN*m, alpha: 29.2791 deg, S_w: 15660 mm^3}
      - {given: {section: L-100x75x5, L_b: 3 m, M_ux: -1 kN*m}, expect: {M_nx: 4.43082 kN*m, M_ny: 2.07967 kN*m}}
      - {given: {section: L-100x100x6, L_b: 3 m, M_ux: 1 kN*m}, expect: {M_nx: 7.55101 kN*m, M_ny: 5.20097 kN*m}}
      - {given: {section: L-100x75x7, L_b: 3 m, C_b: 1.3, M_ux: -1 kN*m, M_uy: 1 kN*m}, expect: {M_nx: 7.66935 kN*m}}
      - {given: {section: H-400x200x8x13}, expect: {applies: false}}
  - source: read from the text, which has no rule for a slender leg that is wholly in compression
    given: {shape: L, b_l: 200 mm, b_s: 200 mm, t: 5 mm, F_y: 315 MPa, L_b: 0 m, M_ux: -21 kN*m}
    expect: {M_nx: out-of-scope}
