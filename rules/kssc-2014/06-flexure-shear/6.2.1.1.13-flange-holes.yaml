# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: holed_flange
clause: 6.2.1.1.13(1)
title: {ko: 구멍단면적 공제에 따른 강도저감, en: Holes in the tension flange}
applies: given(flange_holes) or given(A_fn)
quantities:
  flange_holes: {name: {ko: 인장플랜지 한 단면의 구멍 수, en: Holes across the tension flange}, type: count, shared: true}
  A_fg:
    name: {ko: 인장플랜지의 총단면적, en: Gross area of the tension flange}
    unit: mm^2
    value: b_ft*t_ft
    guards:
      - require: shape in ["H", "BH", "C"] or (shape == "T" and not top_compressed)
        else: out-of-scope
        why: {ko: 인장플랜지가 없는 단면이다. A_fg와 A_fn을 입력한다, en: The section has no tension flange as such; give A_fg and A_fn}
  A_fn:
    name: {ko: 인장플랜지의 순단면적, en: Net area of the tension flange}
    unit: mm^2
    value: A_fg - flange_holes*hole_width*t_ft
  Y_t:
    name: {ko: 항복비에 따른 계수, en: Factor for the yield ratio}
    cases:
      - {when: F_y/F_u <= 0.8, value: 1.0}
      - {when: F_y/F_u > 0.8, value: 1.1, jump: 9.1%}
  M_n:
    name: {ko: 인장플랜지의 파단강도, en: Rupture of the tension flange}
    when: F_u*A_fn < Y_t*F_y*A_fg
    eq: 6.2.1.1.13-1
    value: F_u*A_fn/A_fg*S_x
examples:
  - source: computed from the text; an M20 hole is 22 mm wide
    tolerance: 0.0001
    given: {section: H-400x200x8x13, bolt: M20, M_ux: 100 kN*m}
    cases:
      - {given: {F_y: 235 MPa, F_u: 400 MPa, flange_holes: 2}, expect: {A_fn: 2028 mm^2, Y_t: 1, M_n: not-applicable}}
      - {given: {F_y: 380 MPa, F_u: 490 MPa, flange_holes: 2}, expect: {A_fn: 2028 mm^2, Y_t: 1, M_n: not-applicable}}
      - {given: {F_y: 385 MPa, F_u: 490 MPa, flange_holes: 2}, expect: {A_fn: 2028 mm^2, Y_t: 1, M_n: 452.992 kN*m}}
      - {given: {F_y: 400 MPa, F_u: 500 MPa, flange_holes: 2}, expect: {A_fn: 2028 mm^2, Y_t: 1, M_n: 462.236 kN*m}}
      - {given: {F_y: 405 MPa, F_u: 500 MPa, flange_holes: 1}, expect: {A_fn: 2314 mm^2, Y_t: 1.1, M_n: 527.423 kN*m}}
      - {given: {F_y: 408 MPa, F_u: 500 MPa, flange_holes: 1}, expect: {A_fn: 2314 mm^2, Y_t: 1.1, M_n: 527.423 kN*m}}
      - {given: {F_y: 235 MPa, F_u: 400 MPa, flange_holes: 4}, expect: {A_fn: 1456 mm^2, Y_t: 1, M_n: 265.49 kN*m}}
      - {given: {F_y: 405 MPa, F_u: 500 MPa, flange_holes: 2}, expect: {A_fn: 2028 mm^2, Y_t: 1.1, M_n: 462.236 kN*m}}
  - source: computed from the text; only flanges in tension are covered
    tolerance: 0.0001
    given: {F_y: 235 MPa, F_u: 400 MPa, bolt: M20, flange_holes: 2}
    cases:
      - {given: {section: CT-200x200x8x13, M_ux: -1 kN*m}, expect: {A_fg: 2600 mm^2}}
      - {given: {section: CT-200x200x8x13, M_ux: 1 kN*m}, expect: {M_n: out-of-scope}}
      - {given: {section: B-200x100x6}, expect: {M_n: out-of-scope}}
  - source: computed from the text
    tolerance: 0.0001
    given: {section: H-400x200x8x13}
    cases:
      - {given: {A_fn: 2000 mm^2}, expect: {applies: true}}
      - {given: {flange_holes: 2}, expect: {applies: true}}
      - {given: {bolt: M20}, expect: {applies: false}}
