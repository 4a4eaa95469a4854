# yaml-language-server: $schema=../../grammar/clause.schema.json
id: effective_length_factor
clause: "4.3.4"
title: {ko: 유효길이계수 K, en: Effective length factor K}
quantities:
  procedure:
    name: {ko: K를 구하는 방법, en: Procedure for K}
    help:
      ko: chart는 차트의 식, ends는 이상화된 단부조건, truss는 가새 평면 안의 압축재, eigenvalue는 시스템 좌굴해석이다.
      en: >-
        The equations of the alignment charts (chart), ideal end conditions (ends), a strut in the plane of its bracing
        (truss), or a buckling analysis of the whole system (eigenvalue).
    choices: [chart, ends, truss, eigenvalue]
    default: chart
  frame: frame_members.frame
  base_a:
    name: {ko: a단의 기초, en: Foundation at end a}
    help:
      ko: >-
        pinned는 강결되지 않은 주각, frictionless는 마찰 없는 활절, fixed는 적절히 설계된 기초에 강결된 주각이다. 나머지는
        기둥과 일체인 기초를 지지하는 것이다.
      en: >-
        A base that is not rigid (pinned), a true hinge (frictionless), or one rigid on a sound footing (fixed).
        The others say what a footing built in one with the column stands on.
    choices: [pinned, frictionless, fixed, anchored-rock, rock, soil, end-bearing-piles]
  base_b:
    name: {ko: b단의 기초, en: Foundation at end b}
    help: {ko: base_a와 같다., en: Its words are those of base_a.}
    choices: [pinned, frictionless, fixed, anchored-rock, rock, soil, end-bearing-piles]
  G_a: {name: {ko: a단의 강성비, en: Stiffness ratio at end a}, min: 0, max: 1e6, value: at_a.G}
  G_b: {name: {ko: b단의 강성비, en: Stiffness ratio at end b}, min: 0, max: 1e6, value: at_b.G}
  # Each equation is singular at the ends of its range of K, so the bounds stand just inside them.
  K_braced:
    name: {ko: 가새가 있는 뼈대의 K, en: K in a braced frame}
    eq: 4.3-1
    root: >-
      G_a*G_b/4*(pi/K_braced)**2 + (G_a + G_b)/2*(1 - (pi/K_braced)/tan(180*deg/K_braced))
      + 2*tan(90*deg/K_braced)/(pi/K_braced) == 1
    between: [0.5000001, 0.9999999]
  K_unbraced:
    name: {ko: 가새가 없는 뼈대의 K, en: K in an unbraced frame}
    eq: 4.3-2
    root: (G_a*G_b*(pi/K_unbraced)**2 - 36)/(6*(G_a + G_b)) == (pi/K_unbraced)/tan(180*deg/K_unbraced)
    between: [1.0000001, 100]
  strut_ends:
    name: {ko: 압축재 양단의 연결, en: Connections at both ends of the strut}
    choices: [bolted, welded, pinned]
  I: {name: {ko: 좌굴 평면의 단면2차모멘트, en: Moment of inertia in the plane of buckling}, unit: mm^4}
  P: {name: {ko: 계수하중의 선형해석에 의한 압축력, en: Compression from a linear analysis under factored loads}, unit: N}
  lambda_cr: {name: {ko: 그 하중에 대한 좌굴고유치, en: Buckling eigenvalue under those loads}}
  KL:
    name: {ko: 유효길이, en: Effective length}
    unit: mm
    when: procedure == "eigenvalue"
    eq: 4.3-4
    value: pi*sqrt(E*I/(P*lambda_cr))
  K:
    name: {ko: 유효길이계수, en: Effective length factor}
    cases:
      - {when: procedure == "ends", table: 4.3-1, value: effective_length.K_design}
      - {when: procedure == "chart" and frame == "braced" and G_a + G_b == 0, value: 0.5}
      - {when: procedure == "chart" and frame == "braced" and G_a + G_b != 0, value: K_braced}
      - {when: procedure == "chart" and frame == "unbraced" and G_a + G_b == 0, value: 1}
      - {when: procedure == "chart" and frame == "unbraced" and G_a + G_b != 0, value: K_unbraced}
      - {when: procedure == "truss" and strut_ends != "pinned", value: 0.75}
      - {when: procedure == "truss" and strut_ends == "pinned", value: 0.875}
      - {when: procedure == "eigenvalue", value: KL/L}
apply:
  at_a:
    clause: end_restraint
    name: {ko: a단, en: end a}
    with: {base: base_a, k_c: frame_members.k_ca, k_g: frame_members.k_ga}
  at_b:
    clause: end_restraint
    name: {ko: b단, en: end b}
    with: {base: base_b, k_c: frame_members.k_cb, k_g: frame_members.k_gb}
includes: [frame_members]
requirements:
  one_restraint:
    name: {ko: 한 끝에는 기초와 거더 가운데 하나만 입력한다, en: 'Give an end its foundation or its girders, not both'}
    kind: input
    require: >-
      not ((given(base_a) and given(frame_members.girders_a)) or (given(base_b) and given(frame_members.girders_b)))
  braced_truss:
    name: {ko: 0.75와 0.875는 가새로 안정된 구조에만 쓴다, en: The factors 0.75 and 0.875 are for a braced structure}
    kind: scope
    when: procedure == "truss"
    require: frame == "braced"
  idealised:
    name:
      ko: 기둥들이 탄성으로 동시에 좌굴한다는 차트의 가정이 실제 골조와 크게 다르지 않다
      en: The frame is near the ideal of the charts, whose columns are elastic and buckle together
    kind: manual
    clause: 4.3.4(4)
    when: procedure == "chart"
  in_plane:
    name: {ko: 이 K는 가새 평면 안의 좌굴에만 쓴다, en: This K is for buckling in the plane of the bracing alone}
    kind: manual
    clause: 4.3.4(5)
    when: procedure == "truss"
check:
  needs: [K]
  results:
    - {use: G_a, when: procedure == "chart"}
    - {use: G_b, when: procedure == "chart"}
    - KL
    - K
  job:
    frame: unbraced
    columns_a: [{I_c: 2.04e8 mm^4, L_c: 4 m}, {I_c: 2.04e8 mm^4, L_c: 3.6 m}]
    girders_a: [{I_g: 4.78e8 mm^4, L_g: 8 m, far_end: rigid}, {I_g: 4.78e8 mm^4, L_g: 6 m, far_end: hinged}]
    base_b: fixed
examples:
  - source: computed from eqs. 4.3-1 and 4.3-2
    tolerance: 0.0001
    cases:
      - {given: {frame: braced, G_a: 1.5, G_b: 3}, expect: {K: 0.85738, idealised: manual, in_plane: not-applicable}}
      - {given: {frame: braced, G_a: 0.01, G_b: 0.01}, expect: {K: 0.504998}}
      - {given: {frame: braced, G_a: 50, G_b: 100}, expect: {K: 0.993998}}
      - {given: {frame: braced, G_a: 0, G_b: 0}, expect: {K: 0.5}}
      - {given: {frame: braced, base_a: frictionless, base_b: frictionless}, expect: {K: 1}}
      - {given: {frame: unbraced, G_a: 1.5, G_b: 3}, expect: {K: 1.63097}}
      - {given: {frame: unbraced, G_a: 0.01, G_b: 0.01}, expect: {K: 1.00333}}
      - {given: {frame: unbraced, G_a: 1000, G_b: 1000}, expect: {K: 28.693}}
      - {given: {frame: unbraced, G_a: 0, G_b: 0}, expect: {K: 1}}
      - {given: {frame: unbraced, base_a: pinned, base_b: fixed}, expect: {G_a: 10, G_b: 1, K: 1.90297}}
      - {given: {frame: unbraced, base_a: frictionless, base_b: frictionless}, expect: {K: out-of-scope}}
  - source: computed from the text
    tolerance: 0.0001
    given:
      frame: unbraced
      columns_a: [{I_c: 2e8 mm^4, L_c: 4 m}, {I_c: 2e8 mm^4, L_c: 4 m}]
      girders_a: [{I_g: 4e8 mm^4, L_g: 6 m, far_end: fixed}]
    cases:
      - {given: {base_b: pinned}, expect: {G_a: 2.25, K: 2.15198, one_restraint: pass, verdict: computed}}
      - {given: {base_a: fixed, base_b: pinned}, expect: {one_restraint: refuse}}
      - given: {columns_b: [{I_c: 2e8 mm^4, L_c: 4 m}], girders_b: [{I_g: 2e8 mm^4, L_g: 7.2 m, far_end: rigid}]}
        expect: {G_b: 1.8, K: 1.59386, one_restraint: pass}
      - given: {base_b: pinned, girders_b: [{I_g: 2e8 mm^4, L_g: 7.2 m, far_end: rigid}]}
        expect: {one_restraint: refuse}
  - source: read from table 4.3-1 and 4.3.4(5), and computed from eq. 4.3-4
    tolerance: 0.0001
    cases:
      - {given: {procedure: ends, ends: fixed-free}, expect: {K: 2.1, KL: not-applicable, idealised: not-applicable}}
      - given: {procedure: truss, frame: braced, strut_ends: bolted}
        expect: {K: 0.75, braced_truss: pass, in_plane: manual}
      - {given: {procedure: truss, frame: braced, strut_ends: welded}, expect: {K: 0.75}}
      - {given: {procedure: truss, frame: braced, strut_ends: pinned}, expect: {K: 0.875}}
      - {given: {procedure: truss, frame: unbraced, strut_ends: welded}, expect: {verdict: out-of-scope}}
      - given: {procedure: eigenvalue, I: 2e8 mm^4, P: 1000 kN, lambda_cr: 8, L: 4 m}
        expect: {KL: 7198.29 mm, K: 1.79957}
