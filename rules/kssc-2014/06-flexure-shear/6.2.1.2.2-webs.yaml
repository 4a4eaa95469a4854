# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: web_shear
clause: "6.2.1.2.2"
title: {ko: 수직보강재가 있거나 없는 웨브의 전단강도, en: Shear in stiffened and unstiffened webs}
applies: shape in ["H", "BH", "C", "T", "2L", "PL", "RB"]
quantities:
  h: h
  t_w: t_w
  stiffened:
    name: {ko: 수직보강재가 있는지 여부, en: The web has transverse stiffeners}
    type: flag
    value: given(a) and shape in ["H", "BH", "C"]
  stocky_rolled:
    name: {ko: 웨브가 두꺼운 압연 H형강인지 여부, en: It is a rolled H with a stocky web}
    type: flag
    value: shape == "H" and h/t_w <= 2.24*sqrt(E/F_y)
  A_w:
    cases:
      - when: shape in ["H", "BH", "C", "T"]
        value: d*t_w
      - {when: shape == "2L", value: 2*h*t_w}
      - {when: shape == "PL", value: h*t_w}
      - {when: shape == "RB", value: ask}
  k_v:
    name: {ko: 웨브의 전단좌굴계수, en: Shear buckling coefficient of the web}
    erratum:
      ko: 원문의 비구속판과 구속판은 수직보강재가 없는 웨브와 있는 웨브이다.
      en: The text's unrestrained and restrained plates are webs without and with transverse stiffeners.
    guards:
      - require: h/t_w < 260 or (stiffened and h/t_w <= h_proportions.greatest_web_slenderness)
        else: out-of-scope
        why:
          ko: 이보다 세장한 웨브는 6.2.1.1.13(2)에 맞는 수직보강재가 있어야 한다
          en: So slender a web needs stiffeners as close as 6.2.1.1.13(2) asks
    cases:
      - when: shape in ["T", "2L", "PL"]
        overrides: true
        eq: 6.2.1.2.2-6
        value: 1.2
        reading:
          ko: 스템의 h는 전체 높이로 하고, 쌍ㄱ형강의 다리와 평판도 스템으로 보았다.
          en: The h of a stem is its full depth; the legs of a double angle and a flat plate are taken as stems.
      - {when: not stiffened, eq: 6.2.1.2.2-5, value: 5, overrides: true}
      - {when: a/h > 3.0 or a/h > (260/(h/t_w))**2, eq: 6.2.1.2.2-8, value: 5}
      - {eq: 6.2.1.2.2-7, value: 5 + 5/(a/h)**2, jump: 100%}
  C_v:
    name: {ko: 웨브의 전단상수, en: Web shear coefficient}
    cases:
      - {when: stocky_rolled or shape == "RB", value: 1.0, overrides: true}
      - when: h/t_w <= 1.10*sqrt(k_v*E/F_y)
        means: {ko: 웨브 전단항복, en: the web yields in shear}
        eq: 6.2.1.2.2-2
        value: 1.0
      - when: 1.10*sqrt(k_v*E/F_y) < h/t_w <= 1.37*sqrt(k_v*E/F_y)
        means: {ko: 웨브 비탄성 전단좌굴, en: inelastic shear buckling of the web}
        eq: 6.2.1.2.2-3
        value: 1.10*sqrt(k_v*E/F_y)/(h/t_w)
      - when: h/t_w > 1.37*sqrt(k_v*E/F_y)
        means: {ko: 웨브 탄성 전단좌굴, en: elastic shear buckling of the web}
        eq: 6.2.1.2.2-4
        value: 1.51*E*k_v/((h/t_w)**2*F_y)
        jump: 0.25%
  V_n: {eq: 6.2.1.2.2-1, value: 0.6*F_y*A_w*C_v}
examples:
  - source: computed from the text; webs without stiffeners
    tolerance: 0.0001
    given: {F_y: 315 MPa, shape: BH, b_f: 300 mm, t_f: 20 mm, t_w: 10 mm}
    cases:
      - {given: {d: 660 mm}, expect: {k_v: 5, C_v: 1, V_n: 1247.4 kN}}
      - {given: {d: 680 mm}, expect: {k_v: 5, C_v: 0.980436, V_n: 1260.06 kN}}
      - {given: {d: 815 mm}, expect: {k_v: 5, C_v: 0.809651, V_n: 1247.15 kN}}
      - {given: {d: 840 mm}, expect: {k_v: 5, C_v: 0.767733, V_n: 1218.85 kN}}
      - {given: {d: 2630 mm}, expect: {k_v: 5, C_v: 0.0732471, V_n: 364.09 kN}}
      - {given: {d: 2640 mm}, expect: {V_n: out-of-scope}}
  - source: computed from the text; stiffened webs
    tolerance: 0.0001
    given: {F_y: 315 MPa, shape: BH, b_f: 300 mm, t_f: 20 mm, t_w: 10 mm}
    cases:
      - {given: {d: 1040 mm, a: 1500 mm}, expect: {k_v: 7.22222, V_n: 1395.04 kN}}
      - {given: {d: 1040 mm, a: 3000 mm}, expect: {k_v: 5.55556, V_n: 1073.11 kN}}
      - {given: {d: 1040 mm, a: 3060 mm}, expect: {k_v: 5, V_n: 965.796 kN}}
      - {given: {d: 2040 mm, a: 3350 mm}, expect: {k_v: 6.78213, V_n: 642.419 kN}}
      - {given: {d: 2040 mm, a: 3420 mm}, expect: {k_v: 5, V_n: 473.611 kN}}
      - {given: {d: 2740 mm, a: 2000 mm}, expect: {k_v: 14.1125, V_n: 985.165 kN}}
  - source: computed from the text; rolled shapes; 2.24 sqrt(E/F_y) is 57.14
    tolerance: 0.0001
    given: {F_y: 315 MPa, r_fillet: 16 mm}
    cases:
      - {given: {section: H-400x200x8x13}, expect: {stocky_rolled: true, A_w: 3200 mm^2, V_n: 604.8 kN}}
      - {given: {section: H-510x200x8x13}, expect: {stocky_rolled: true, C_v: 1}}
      - {given: {section: H-520x200x8x13}, expect: {stocky_rolled: false, C_v: 1}}
      - {given: {section: CT-300x200x8x13}, expect: {k_v: 1.2, V_n: 371.832 kN}}
  - source: computed from the text
    tolerance: 0.0001
    given: {F_y: 315 MPa}
    cases:
      - {given: {section: C-200x80x7.5x11}, expect: {stocky_rolled: false, V_n: 283.5 kN}}
      - {given: {section: P-165.2x4.5}, expect: {applies: false}}
  - source: computed from the text; double angles and plates are read as stems, and the shear area of a round bar is
      asked for
    tolerance: 0.0001
    given: {F_y: 315 MPa}
    cases:
      - {given: {section: 2L-100x100x7}, expect: {V_n: 264.6 kN}}
      - {given: {section: PL-6x200}, expect: {V_n: 209.155 kN}}
      - {given: {section: RB-50}, expect: {V_n: incomplete}}
      - {given: {section: RB-50, A_w: 1000 mm^2}, expect: {V_n: 189 kN}}
