# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: flexural_strength
clause: "6.2.1.1.1"
title: {ko: 휨강도 일반사항, en: Flexural strength}
apply:
  box_y:
    clause: box_flexure
    name: {ko: y축, en: about y}
    with: {b_out: h, h: b_out, depth: B, I: I_y, S: S_y, Z: Z_y}
  bar_y: {clause: bar_flexure, name: {ko: y축, en: about y}, with: {S: S_y, Z: Z_y, can_buckle: false}}
  other_y: {clause: unsymmetric_flexure, name: {ko: y축, en: about y}, with: {S: S_y}}
quantities:
  phi_b: {name: {ko: 휨의 강도저항계수, en: Resistance factor for flexure}, shared: true, max: 1, value: 0.9}
  M_yx: {name: {ko: x축 항복모멘트, en: Yield moment about x}, unit: N*mm, shared: true, value: F_y*S_x}
  M_plastic: {name: {ko: 전소성모멘트, en: Full plastic moment}, unit: N*mm, value: F_y*Z_x}
  M_px:
    name: {ko: x축 소성모멘트, en: Plastic moment about x}
    unit: N*mm
    shared: true
    one_of: [compact_h.M_p, noncompact_h.M_p, box_flexure.M_p, pipe_flexure.M_p, M_plastic]
  L_p: {one_of: [compact_h.L_p, noncompact_h.L_p, other_h.L_p, slender_h.L_p], uncovered: true, jump: 50%}
  L_r: {one_of: [compact_h.L_r, noncompact_h.L_r, other_h.L_r, slender_h.L_r], uncovered: true, jump: 90%}
  M_n_section:
    name: {ko: 구멍이 없는 단면의 공칭휨강도, en: Nominal flexural strength without holes}
    unit: N*mm
    table: 6.2.1.1.1-1
    erratum:
      ko: 표 6.2.1.1.1-1의 그림이 소실되어 각 절의 제목으로 행을 판별하였다.
      en: The pictures of Table 6.2.1.1.1-1 are lost; its rows are told by their clauses.
    guards:
      - require: shape != "C" or (flange_class == "compact" and web_class == "compact")
        else: out-of-scope
        why:
          ko: 조밀단면이 아닌 ㄷ형강의 강축 휨은 규정이 없다
          en: No provision covers a channel that is not compact in strong-axis flexure
    one_of:
      - compact_h.M_n
      - noncompact_h.M_n
      - {value: other_h.M_n, jump: 50%}
      - {value: slender_h.M_n, jump: 80%}
      - box_flexure.M_n
      - pipe_flexure.M_n
      - tee_flexure.M_n
      - angle_axes.M_nx
      - bar_flexure.M_n
      - unsymmetric_flexure.M_n
  M_nx:
    name: {ko: x축 공칭휨강도, en: Nominal flexural strength about x}
    unit: N*mm
    shared: true
    least: [M_n_section, holed_flange.M_n]
  M_ny:
    name: {ko: y축 공칭휨강도, en: Nominal flexural strength about y}
    unit: N*mm
    shared: true
    table: 6.2.1.1.1-1
    guards:
      - require: shape not in ["T", "2L"]
        else: out-of-scope
        why: {ko: T형강과 쌍ㄱ형강은 대칭면 안의 휨만 규정되어 있다, en: A tee or a double angle is covered only in its plane of symmetry}
    one_of: [weak_axis.M_n, box_y.M_n, pipe_flexure.M_n, angle_axes.M_ny, bar_y.M_n, other_y.M_n]
  phi_M_nx:
    name: {ko: x축 설계휨강도, en: Design flexural strength about x}
    unit: N*mm
    shared: true
    value: phi_b*M_nx
    erratum:
      ko: (1)은 M_n을 제7장의 M_r과 같다고 하나, 설계강도는 φ_b M_n이다.
      en: Paragraph (1) equates M_n with the M_r of chapter 7; the design strength is phi_b M_n.
  phi_M_ny: {name: {ko: y축 설계휨강도, en: Design flexural strength about y}, unit: N*mm, shared: true, value: phi_b*M_ny}
requirements:
  about_x: {name: {ko: x축 휨, en: Flexure about x}, when: M_ux != 0, require: abs(M_ux) <= phi_M_nx}
  about_y: {name: {ko: y축 휨, en: Flexure about y}, when: M_uy != 0, require: abs(M_uy) <= phi_M_ny}
examples:
  - source: computed from the text; one section for each row of Table 6.2.1.1.1-1
    tolerance: 0.0001
    given: {F_y: 325 MPa, L_b: 5 m}
    cases:
      - given: {section: H-400x200x8x13}
        expect: {M_yx: 385.2 kN*m, M_px: 431.03 kN*m, L_p: 2008.3 mm, L_r: 5741.4 mm, M_nx: 301.69 kN*m,
                 M_ny: 86.986 kN*m, phi_M_nx: 271.52 kN*m, phi_M_ny: 78.287 kN*m}
      - given: {section: H-300x300x10x15}
        expect: {M_px: 487.88 kN*m, L_p: 3319.4 mm, L_r: 10928 mm, M_nx: 448.5 kN*m, M_ny: 218.87 kN*m}
      - given: {section: BH-900x300x8x14}
        expect: {M_px: 1703.6 kN*m, L_p: 2141.3 mm, L_r: 7533.6 mm, M_nx: 1333.6 kN*m, M_ny: 192.87 kN*m}
      - given: {section: BH-1500x400x8x16}
        expect: {M_px: 4487.5 kN*m, L_p: 2813.7 mm, L_r: 9604.7 mm, M_nx: 3340.1 kN*m, M_ny: 331.07 kN*m}
      - {given: {section: B-400x200x6}, expect: {M_px: 274.45 kN*m, M_nx: 240.89 kN*m, M_ny: 108.91 kN*m}}
      - {given: {section: P-508x6}, expect: {M_px: 457.79 kN*m, M_nx: 407.37 kN*m, M_ny: 407.37 kN*m}}
      - given: {shape: T, d: 150 mm, b_f: 200 mm, t_w: 10 mm, t_f: 16 mm, M_ux: 100 kN*m}
        expect: {M_nx: 32.043 kN*m, M_ny: out-of-scope}
      - {given: {section: 2L-75x75x6}, expect: {M_ny: out-of-scope}}
      - given: {shape: L, b_l: 100 mm, b_s: 100 mm, t: 10 mm, L_b: 0 m}
        expect: {M_nx: 12.305 kN*m, M_ny: 12.305 kN*m}
      - {given: {section: PL-12x100, L_b: 12 m}, expect: {M_nx: 0.9348 kN*m, M_ny: 1.17 kN*m}}
      - given: {shape: other, S_x: 200000 mm^3, S_y: 50000 mm^3, unsymmetric_flexure.F_cr_lateral: 250 MPa,
                unsymmetric_flexure.F_cr_local: 300 MPa}
        expect: {M_nx: 50 kN*m, M_ny: 12.5 kN*m}
      - {given: {shape: C, d: 200 mm, b_f: 80 mm, t_w: 7.5 mm, t_f: 11 mm}, expect: {M_nx: 36.665 kN*m}}
      - {given: {shape: C, d: 200 mm, b_f: 90 mm, t_w: 8 mm, t_f: 9 mm}, expect: {M_nx: out-of-scope, M_ny: 18.98 kN*m}}
      - {given: {shape: C, d: 400 mm, b_f: 90 mm, t_w: 3.5 mm, t_f: 12 mm}, expect: {M_nx: out-of-scope}}
  - source: computed from the text
    tolerance: 0.0001
    given: {F_y: 325 MPa, section: H-400x200x8x13, L_b: 0 m}
    cases:
      - {given: {M_ux: -380 kN*m, M_uy: -77 kN*m}, expect: {about_x: 0.97956, about_y: 0.98356}}
      - {given: {M_ux: 395 kN*m, M_uy: 80 kN*m}, expect: {about_x: fail, about_y: fail}}
      - {given: {M_ux: 0 kN*m, M_uy: 0 kN*m}, expect: {about_x: not-applicable, about_y: not-applicable}}
      - {given: {F_u: 490 MPa, holed_flange.A_fn: 1690 mm^2}, expect: {M_n_section: 431.03 kN*m, M_nx: 377.49 kN*m}}
