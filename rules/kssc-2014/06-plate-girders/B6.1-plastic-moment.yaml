# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_plastic_moment
clause: B6.1
title: {ko: 소성모멘트, en: Plastic moment}
# The tables' P_c and P_t are P_top and P_bot in positive bending, and the reverse in negative. Depths z run down from
# the top of the steel.
quantities:
  D: girder.D
  t_s: girder.t_s
  t_top: girder.t_f_top
  c_rt: girder.c_rt
  c_rb: girder.c_rb
  bare: girder_stresses.bare
  sagging: girder_stresses.top_compressed
  P_top:
    name: {ko: 상부플랜지의 소성력, en: Plastic force of the top flange}
    unit: kN
    value: girder.F_y_top*girder_properties.A_top
  P_w: {name: {ko: 웨브의 소성력, en: Plastic force of the web}, unit: kN, value: girder.F_yw*girder_properties.A_w}
  P_bot:
    name: {ko: 하부플랜지의 소성력, en: Plastic force of the bottom flange}
    unit: kN
    value: girder.F_y_bot*girder_properties.A_bot
  P_steel: {name: {ko: 강재 단면의 소성력, en: Plastic force of the steel}, unit: kN, value: P_top + P_w + P_bot}
  P_s:
    name: {ko: 바닥판의 소성력, en: Plastic force of the deck}
    unit: kN
    min: 0
    cases:
      - {when: sagging and not bare, value: 0.85*f_ck*girder.b_s*t_s}
      - {value: 0, jump: 100%}
  P_rt:
    name: {ko: 상단 철근의 소성력, en: Plastic force of the upper bars}
    unit: kN
    min: 0
    cases:
      - {when: not bare and girder.A_rt > 0, value: F_yr*girder.A_rt}
      - {value: 0}
  P_rb:
    name: {ko: 하단 철근의 소성력, en: Plastic force of the lower bars}
    unit: kN
    min: 0
    cases:
      - {when: not bare and girder.A_rb > 0, value: F_yr*girder.A_rb}
      - {value: 0}
  P_deck: {name: {ko: 바닥판과 철근의 소성력, en: Plastic force of the deck and bars}, unit: kN, min: 0, value: P_s + P_rt + P_rb}
  axis:
    name: {ko: 소성중립축의 위치(표의 경우), en: Case of the table for the plastic neutral axis}
    choices: [I, II, III, IV, V, VI, VII]
    cases:
      - {when: P_bot + P_w >= P_top + P_deck, value: '"I"', overrides: true}
      - {when: P_steel >= P_deck, value: '"II"', overrides: true}
      - {when: P_steel >= c_rb/t_s*P_s + P_rb + P_rt, value: '"III"', overrides: true}
      - {when: P_steel + P_rb >= c_rb/t_s*P_s + P_rt, value: '"IV"', overrides: true}
      - {when: P_steel + P_rb >= c_rt/t_s*P_s + P_rt, value: '"V"', overrides: true}
      - {when: P_steel + P_rb + P_rt >= c_rt/t_s*P_s, value: '"VI"'}
      - {value: '"VII"'}
    guards:
      - require: P_bot <= P_w + P_top + P_deck and (sagging or P_steel >= P_deck)
        else: out-of-scope
        why:
          ko: 소성중립축이 하부플랜지 안에 있거나 부모멘트에서 강재 위에 있는 경우는 표에 없다.
          en: The tables have no case for an axis in the bottom flange, or above the steel in negative bending.
  Y_bar:
    name: {ko: 소성중립축이 있는 요소의 상단에서 축까지의 거리, en: Depth of the axis in the element that holds it}
    unit: mm
    min: 0
    table: B6.1-2
    erratum:
      ko: 표 B6.1-2의 분자에 있는 +1은 차원이 맞지 않아 뺀다. 거리의 기준점은 그림이 소실되어 평형조건으로 복원하였다.
      en: >-
        The +1 in the numerators of Table B6.1-2 is dropped, as it has no unit. The sketches are lost; the datum is
        recovered from equilibrium.
    cases:
      - {when: axis == "I", value: D/2*((P_bot - P_top - P_deck)/P_w + 1)}
      - {when: axis == "II", value: t_top/2*((P_w + P_bot - P_deck)/P_top + 1), jump: 100%}
      - {when: axis == "III", value: t_s*(P_steel - P_rt - P_rb)/P_s, jump: 100%}
      - {when: axis == "IV", value: c_rb}
      - {when: axis == "V", value: t_s*(P_steel + P_rb - P_rt)/P_s, jump: 100%}
      - {when: axis == "VI", value: c_rt}
      - {when: axis == "VII", value: t_s*(P_steel + P_rb + P_rt)/P_s, jump: 100%}
  z_p:
    name: {ko: 강재 상단에서 소성중립축까지의 깊이, en: Depth of the axis below the top of the steel}
    unit: mm
    signed: true
    cases:
      - {when: axis == "I", value: t_top + Y_bar}
      - {when: axis == "II", value: Y_bar, jump: 100%}
      - {value: Y_bar - t_s - girder.haunch}
  D_p:
    name: {ko: 바닥판 상단에서 소성중립축까지의 거리, en: Top of the deck to the plastic neutral axis}
    unit: mm
    value: t_s + girder.haunch + z_p
  M_deck:
    name: {ko: 바닥판과 철근의 기여분, en: Share of the deck and bars}
    unit: kN*m
    min: 0
    cases:
      - {when: bare, value: 0, overrides: true}
      - when: axis in ["I", "II"]
        value: P_s*(D_p - t_s/2) + P_rt*(D_p - c_rt) + P_rb*(D_p - c_rb)
      - value: Y_bar**2*P_s/(2*t_s) + P_rt*abs(D_p - c_rt) + P_rb*abs(D_p - c_rb)
        erratum: {ko: 원문의 Y²은 윗줄이 빠진 Ȳ²이다., en: The text's Y² has lost the bar of Ȳ².}
  M_top:
    name: {ko: 상부플랜지의 기여분, en: Share of the top flange}
    unit: kN*m
    cases:
      - {when: axis == "II", value: P_top/(2*t_top)*(Y_bar**2 + (t_top - Y_bar)**2)}
      - {value: P_top*abs(z_p - t_top/2)}
  M_web:
    name: {ko: 웨브의 기여분, en: Share of the web}
    unit: kN*m
    cases:
      - {when: axis == "I", value: P_w/(2*D)*(Y_bar**2 + (D - Y_bar)**2)}
      - {value: P_w*(t_top + D/2 - z_p)}
  M_p:
    name: {ko: 소성모멘트, en: Plastic moment}
    unit: kN*m
    table: B6.1-1
    value: M_deck + M_top + M_web + P_bot*(girder.d - girder.t_f_bot/2 - z_p)
  D_cp: girder_plastic_web_depth.D_cp
examples:
  - source: computed from the text, by equilibrium of the stress blocks; each side of each change of case
    tolerance: 0.0001
    given: {girder.b_f_top: 300 mm, girder.t_f_top: 16 mm, girder.D: 700 mm, girder.t_w: 9 mm, girder.b_f_bot: 300 mm,
      girder.t_f_bot: 20 mm, girder.b_s: 2600 mm, girder.t_s: 240 mm, girder.haunch: 50 mm, girder.n: 8,
      girder.F_y_top: 315 MPa, girder.F_yw: 355 MPa, girder.F_y_bot: 380 MPa, girder.A_rt: 2000 mm^2,
      girder.c_rt: 80 mm, girder.A_rb: 1000 mm^2, girder.c_rb: 150 mm, F_yr: 400 MPa, f_ck: 30 MPa,
      girder_moments.M_D1: 300 kN*m, girder_moments.M_D2: 900 kN*m, girder_moments.M_LL: 4500 kN*m}
    cases:
      - {given: {girder.b_s: 290 mm}, expect: {axis: I, D_p: 310.648 mm, M_p: 2986.91 kN*m}}
      - {given: {girder.b_s: 300 mm}, expect: {axis: II, D_p: 305.833 mm, M_p: 2998.36 kN*m}}
      - {given: {girder.b_s: 780 mm}, expect: {axis: II, D_p: 290.29 mm, M_p: 3521.44 kN*m}}
      - {given: {girder.b_s: 790 mm}, expect: {axis: III, D_p: 239.687 mm, M_p: 3531.54 kN*m}}
      - {given: {girder.b_s: 1260 mm}, expect: {axis: III, D_p: 150.28 mm, M_p: 3747.39 kN*m}}
      - {given: {girder.b_s: 1270 mm}, expect: {axis: IV, D_p: 150 mm, M_p: 3750.26 kN*m}}
      - {given: {girder.b_s: 1470 mm}, expect: {axis: IV, D_p: 150 mm, M_p: 3807.63 kN*m}}
      - {given: {girder.b_s: 1480 mm}, expect: {axis: V, D_p: 149.139 mm, M_p: 3810.49 kN*m}}
      - {given: {girder.b_s: 2750 mm}, expect: {axis: V, D_p: 80.2638 mm, M_p: 4004.32 kN*m}}
      - {given: {girder.b_s: 2760 mm}, expect: {axis: VI, D_p: 80.0001 mm, M_p: 4005.14 kN*m}}
      - {given: {girder.b_s: 3540 mm}, expect: {axis: VI, D_p: 79.9999 mm, M_p: 4068.78 kN*m}}
      - {given: {girder.b_s: 3550 mm}, expect: {axis: VII, D_p: 79.8509 mm, M_p: 4069.6 kN*m}}
  - source: computed from the text, by equilibrium of the stress blocks
    tolerance: 0.0001
    given: {girder.b_f_top: 400 mm, girder.t_f_top: 22 mm, girder.D: 1600 mm, girder.t_w: 14 mm, girder.b_f_bot: 500 mm,
      girder.t_f_bot: 30 mm, girder.b_s: 2600 mm, girder.t_s: 240 mm, girder.haunch: 50 mm, girder.n: 8,
      girder.F_y_top: 315 MPa, girder.F_yw: 355 MPa, girder.F_y_bot: 380 MPa, f_ck: 30 MPa,
      girder_moments.M_D1: 2500 kN*m, girder_moments.M_D2: 900 kN*m, girder_moments.M_LL: 4500 kN*m}
    cases:
      - {given: {girder.b_s: 1200 mm}, expect: {axis: I, Y_bar: 355.734 mm, D_p: 667.734 mm, M_p: 16378.7 kN*m}}
      - {given: {girder.b_s: 4000 mm}, expect: {Y_bar: 161.02 mm, M_p: 19338.6 kN*m}}
      - {given: {girder.composite: false}, expect: {axis: I, Y_bar: 1094.57 mm, M_p: 9643.15 kN*m}}
      - given: {girder.A_rt: 5000 mm^2, girder.c_rt: 60 mm, girder.A_rb: 2500 mm^2, girder.c_rb: 180 mm, F_yr: 400 MPa,
          girder.composite: false}
        expect: {M_p: 9643.15 kN*m}
      - given: {girder_moments.M_D1: -2500 kN*m, girder_moments.M_D2: -900 kN*m, girder_moments.M_LL: -3000 kN*m,
          girder.A_rt: 5000 mm^2, girder.c_rt: 60 mm, girder.A_rb: 2500 mm^2, girder.c_rb: 180 mm, F_yr: 400 MPa}
        expect: {axis: I, Y_bar: 792.757 mm, M_p: 13110.1 kN*m}
      - given: {girder_moments.M_D1: -2500 kN*m, girder_moments.M_D2: -900 kN*m, girder_moments.M_LL: -3000 kN*m,
          girder.A_rt: 28000 mm^2, girder.c_rt: 60 mm, girder.A_rb: 2500 mm^2, girder.c_rb: 180 mm, F_yr: 400 MPa}
        expect: {axis: II, Y_bar: 16.7619 mm, M_p: 18548.5 kN*m}
      - given: {girder_moments.M_D1: -2500 kN*m, girder_moments.M_D2: -900 kN*m, girder_moments.M_LL: -3000 kN*m,
          girder.A_rt: 40000 mm^2, girder.c_rt: 60 mm, girder.A_rb: 2500 mm^2, girder.c_rb: 180 mm, F_yr: 400 MPa}
        expect: {M_p: out-of-scope}
      - {given: {girder.composite: false, girder.t_f_bot: 55 mm}, expect: {M_p: 11110.9 kN*m}}
      - {given: {girder.composite: false, girder.t_f_bot: 58 mm}, expect: {M_p: out-of-scope}}
      - given: {girder_moments.M_D1: -2500 kN*m, girder_moments.M_D2: -900 kN*m, girder_moments.M_LL: -3000 kN*m,
          girder.A_rt: 5000 mm^2, girder.c_rt: 60 mm, girder.A_rb: 2500 mm^2, girder.c_rb: 180 mm, F_yr: 400 MPa,
          girder.t_f_bot: 70 mm}
        expect: {M_p: 16719.7 kN*m}
