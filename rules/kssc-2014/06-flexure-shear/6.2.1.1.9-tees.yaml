# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: tee_flexure
clause: "6.2.1.1.9"
title: {ko: T형강 및 쌍ㄱ형강, en: Tees and double angles}
applies: shape in ["T", "2L"]
quantities:
  d: h
  b_f:
    cases:
      - {when: shape == "T", value: b_f}
      - when: shape == "2L"
        value: 2*b_outstanding
  lambda: lambda_f
  M_y: M_yx
  M_p:
    cases:
      - {when: top_compressed, eq: 6.2.1.1.9-2, value: F_y*Z_x, at_most: 1.6*M_y}
      - {when: not top_compressed, eq: 6.2.1.1.9-3, value: F_y*Z_x, at_most: M_y}
  M_n_yield: {eq: 6.2.1.1.9-1, value: M_p}
  B_size:
    name: {ko: 단면 비대칭 계수의 크기, en: Size of the monosymmetry term}
    when: L_b > 0
    eq: 6.2.1.1.9-5
    value: 2.3*(d/L_b)*sqrt(I_y/J)
  B:
    name: {ko: 단면 비대칭 계수, en: Monosymmetry term}
    signed: true
    cases:
      - {when: top_compressed and not reverses, value: B_size}
      - {value: -B_size}
  M_n_lateral:
    when: L_b > 0
    eq: 6.2.1.1.9-4
    value: pi*sqrt(E*I_y*G*J)/L_b*(B + sqrt(1 + B**2))
  M_n_flange:
    when: top_compressed and flange_class != "compact"
    cases:
      - when: flange_class == "noncompact"
        means: {ko: 비탄성 플랜지 국부좌굴 구간, en: inelastic flange local buckling}
        eq: 6.2.1.1.9-7
        value: M_p - (M_p - 0.7*F_y*S_xc)*(lambda - lambda_pf)/(lambda_rf - lambda_pf)
        at_most: 1.6*M_y
      - when: flange_class == "slender"
        means: {ko: 탄성 플랜지 국부좌굴 구간, en: elastic flange local buckling}
        eq: 6.2.1.1.9-8
        value: 0.7*E*S_xc/(b_f/(2*t_f))**2
        jump: 90%
  F_cr:
    cases:
      - {when: d/t_w <= 0.84*sqrt(E/F_y), eq: 6.2.1.1.9-10, value: F_y}
      - when: 0.84*sqrt(E/F_y) < d/t_w <= 1.03*sqrt(E/F_y)
        eq: 6.2.1.1.9-11
        value: (2.55 - 1.84*d/t_w*sqrt(F_y/E))*F_y
        jump: 0.45%
        erratum:
          ko: 원문의 2.25는 2.55이다. 원문대로면 양쪽 경계에서 값이 크게 끊어진다.
          en: 'The text has 2.25 for 2.55, which breaks the curve at both ends.'
      - {when: d/t_w > 1.03*sqrt(E/F_y), eq: 6.2.1.1.9-12, value: 0.69*E/(d/t_w)**2, jump: 0.7%}
  M_n_stem:
    name: {ko: 스템 국부좌굴강도, en: Stem local buckling}
    unit: N*mm
    when: not top_compressed
    eq: 6.2.1.1.9-9
    value: F_cr*S_x
    erratum: {ko: 첫 문장의 한계상태에 스템 국부좌굴이 빠져 있다., en: The opening sentence leaves stem buckling out of the limit states.}
  M_n:
    least: [M_n_yield, M_n_lateral, M_n_flange, M_n_stem]
    reading:
      ko: 쌍ㄱ형강의 다리도 T형강의 플랜지와 스템처럼 국부좌굴을 검토한다. 모멘트가 없으면 플랜지가 압축인 경우이다.
      en: >-
        The legs of a double angle buckle as a tee's flange and stem do. With no moment given, the flange is in
        compression.
set_aside:
  - equations: [6.2.1.1.9-6]
    as: informative
    why: {ko: 이 식의 F_cr은 정의되어 있지 않고 식 -7과 -8이 M_n을 직접 준다., en: Its F_cr is never defined; equations -7 and -8 give M_n.}
examples:
  - source: computed from the text; stem in tension
    tolerance: 0.0001
    given: {F_y: 315 MPa, r_fillet: 0 mm, M_ux: 1 kN*m}
    cases:
      - given: {section: CT-200x200x8x13, L_b: 0 m}
        expect: {M_p: 44.6032 kN*m, M_n_flange: not-applicable, M_n: 44.6032 kN*m}
      - given: {section: CT-200x200x8x13, L_b: 20 m}
        expect: {B: 0.160391, M_n_lateral: 29.1724 kN*m, M_n: 29.1724 kN*m}
      - {given: {section: CT-150x100x20x6, L_b: 0 m}, expect: {M_p: 45.4167 kN*m, M_n: 45.4167 kN*m}}
      - {given: {section: CT-200x200x20x10, L_b: 0 m}, expect: {M_n_flange: 95.202 kN*m, M_n: 95.202 kN*m}}
      - {given: {section: CT-200x200x20x4, L_b: 0 m}, expect: {M_n_flange: 50.8417 kN*m, M_n: 50.8417 kN*m}}
      - {given: {section: CT-200x260x20x5, L_b: 0 m}, expect: {M_n_flange: 60.5632 kN*m, M_n: 60.5632 kN*m}}
      - {given: {section: CT-100x300x6x10, L_b: 0 m}, expect: {M_n_flange: 8.8462 kN*m, M_n: 8.8462 kN*m}}
  - source: computed from the text; stem in compression, with 2.55 for the misprinted 2.25 of 6.2.1.1.9-11
    tolerance: 0.0001
    given: {F_y: 315 MPa, r_fillet: 0 mm, M_ux: -1 kN*m}
    cases:
      - {given: {section: CT-210x200x10x13, L_b: 0 m}, expect: {F_cr: 315 MPa, M_p: 37.354 kN*m, M_n: 37.354 kN*m}}
      - {given: {section: CT-220x200x10x13, L_b: 0 m}, expect: {F_cr: 303.412 MPa, M_n: 39.3633 kN*m}}
      - {given: {section: CT-260x200x10x13, L_b: 2 m}, expect: {F_cr: 212.532 MPa, M_n: 37.9998 kN*m}}
      - {given: {section: CT-268x200x10x13, L_b: 0 m}, expect: {F_cr: 196.94 MPa, M_n: 37.3096 kN*m}}
      - given: {section: CT-200x100x10x8, L_b: 12 m}
        expect: {B: -0.11124, M_n_lateral: 7.01412 kN*m, M_n: 7.01412 kN*m}
  - source: computed from the text; B is negative when the moment changes sign
    tolerance: 0.0001
    given: {F_y: 315 MPa, r_fillet: 0 mm, M_ux: 2 kN*m, M_ux_reverse: -1 kN*m}
    cases:
      - {given: {section: CT-200x100x10x8, L_b: 12 m}, expect: {B: -0.11124, M_n_lateral: 7.01412 kN*m}}
  - source: computed from the text; double angles
    tolerance: 0.0001
    given: {F_y: 315 MPa, r_fillet: 0 mm, r_toe: 0 mm, gap: 10 mm}
    cases:
      - given: {section: 2L-100x100x12, L_b: 3 m, M_ux: 1 kN*m}
        expect: {M_n_lateral: 312.422 kN*m, M_n: 29.9866 kN*m}
      - given: {section: 2L-100x100x12, L_b: 3 m, M_ux: -1 kN*m}
        expect: {M_n_lateral: 117.462 kN*m, M_n: 18.7416 kN*m}
      - {given: {section: 2L-100x100x5, L_b: 0 m, M_ux: 1 kN*m}, expect: {M_n_flange: 13.3303 kN*m, M_n: 13.3303 kN*m}}
      - {given: {section: 2L-100x100x3, L_b: 0 m, M_ux: 1 kN*m}, expect: {M_n_flange: 5.91063 kN*m, M_n: 5.91063 kN*m}}
      - {given: {section: 2L-100x100x4, L_b: 0 m, M_ux: -1 kN*m}, expect: {M_n: 5.02596 kN*m}}
      - {given: {section: H-400x200x8x13}, expect: {applies: false}}
