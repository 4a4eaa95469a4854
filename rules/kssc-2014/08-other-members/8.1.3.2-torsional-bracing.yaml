# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: torsional_bracing
clause: "8.1.3.2.1"
covers: ["8.1.3.2"]
title: {ko: 보의 절점 비틀림좌굴 가새, en: Nodal torsional bracing of beams}
quantities:
  phi: bracing.phi
  M_u: braced_beam.M_u
  L_b: braced_beam.L_b
  L_q: braced_beam.L_q
  L_nodal:
    name: {ko: 절점가새의 식에 쓰는 길이, en: Length for the formulas of a nodal brace}
    printed: L_b
    unit: mm
    cases:
      - {when: given(L_q), value: 'max(L_b, L_q)'}
      - {value: L_b}
  L: {name: {ko: 보의 경간, en: Span of the beam}, unit: mm, typical: [6000, 30000]}
  n: {name: {ko: 경간 안의 가새 지점 수, en: Braced points within the span}, type: count, typical: [1, 6]}
  t_s:
    name: {ko: 웨브 보강재의 두께, en: Thickness of the web stiffener}
    unit: mm
    min: 0
    default: 0
    typical: [6, 20]
  b_s:
    name: {ko: 웨브 보강재의 폭, en: Width of the web stiffener}
    help: {ko: 양면 보강이면 두 폭의 합이다., en: 'For a pair, it is the sum of both widths.'}
    unit: mm
    min: 0
    default: 0
    typical: [60, 300]
  stiffener_gap:
    name: {ko: 가새가 붙지 않는 플랜지와 보강재 끝의 거리, en: Gap from the stiffener to the flange that has no brace}
    unit: mm
    min: 0
  phi_M_n_brace: {name: {ko: 가새와 그 접합부의 설계휨강도, en: Design moment of the brace and its connection}, unit: N*mm}
  beta_T_brace: {name: {ko: 가새의 회전강성(1 rad당), en: Rotational stiffness of the brace per radian}, unit: N*mm}
  sized:
    name: {ko: 가새의 강도나 강성의 입력 여부, en: The strength or the stiffness of the brace is given}
    type: flag
    value: given(phi_M_n_brace) or given(beta_T_brace)
  M_bu:
    name: {ko: 가새의 소요모멘트, en: Required moment of the brace}
    unit: N*mm
    eq: 8.1.3.2.1-1
    value: 0.024*M_u*L/(n*C_b*L_nodal)
    erratum: {ko: 원문 제목의 상대구속 가새는 절점가새이다., en: The heading says relative bracing; the clause is on nodal bracing.}
  beta_T:
    name: {ko: 웨브의 뒤틀림을 뺀 소요강성(1 rad당), en: Required stiffness per radian without web distortion}
    unit: N*mm
    eq: 8.1.3.2.1-3
    value: 1/phi*(2.4*L*M_u**2/(n*E*I_y*C_b**2))
  beta_sec:
    name: {ko: 웨브의 뒤틀림강성(1 rad당), en: Distortional stiffness of the web per radian}
    unit: N*mm
    eq: 8.1.3.2.1-4
    value: 3.3*E/h_o*(1.5*h_o*t_w**3/12 + t_s*b_s**3/12)
  beta_Tb:
    name: {ko: 가새의 소요강성(1 rad당), en: Required stiffness of the brace per radian}
    unit: N*mm
    eq: 8.1.3.2.1-2
    value: beta_T/(1 - beta_T/beta_sec)
    guards:
      - require: beta_sec > beta_T
        else: fail
        why:
          ko: 웨브의 뒤틀림강성이 모자라 비틀림좌굴 가새가 효과가 없다. 웨브를 보강한다.
          en: The web distorts too easily for any torsional brace to work. Stiffen it.
includes: [bracing, braced_beam]
requirements:
  web_distortion:
    name: {ko: 웨브의 뒤틀림강성, en: Distortional stiffness of the web}
    kind: detailing
    require: beta_sec > beta_T
  strength: {name: {ko: 가새의 강도, en: Strength of the brace}, when: sized, require: M_bu <= phi_M_n_brace}
  stiffness: {name: {ko: 가새의 강성, en: Stiffness of the brace}, when: sized, require: beta_Tb <= beta_T_brace}
  stiffener_end:
    name: {ko: 보강재 끝과 플랜지의 거리, en: Gap at the end of the stiffener}
    kind: detailing
    when: t_s*b_s > 0
    require: stiffener_gap <= 4*t_w
  stiffener_reach:
    name: {ko: 보강재는 가새가 붙는 플랜지까지 닿는다, en: The stiffener reaches each flange that the brace is fixed to}
    kind: manual
    when: t_s*b_s > 0
  within_span:
    name:
      ko: n개의 가새가 L_b 간격으로 경간 안에 들어간다. 간격이 고르지 않으면 짧은 쪽을 입력한다
      en: The n braces fit in the span at L_b. If they are unevenly spaced, give the shorter distance
    kind: input
    require: n*L_b <= L # too long an L_b would lower M_bu
check:
  needs: [M_bu, beta_Tb]
  results: [M_bu, beta_T, beta_sec, beta_Tb]
  job: {section: H-500x200x10x16, M_u: 400 kN*m, L: 12 m, n: 3, L_b: 3 m, t_s: 9 mm, b_s: 180 mm, stiffener_gap: 0 mm,
        phi_M_n_brace: 40 kN*m, beta_T_brace: 2000 kN*m}
examples:
  - source: computed from the text
    given: {section: BH-500x200x10x16, L: 12 m, n: 3, L_b: 3 m}
    cases:
      - given: {M_u: 150 kN*m}
        expect: {M_bu: 4.8 kN*m, beta_T: 65.7335 kN*m, beta_sec: 84.5625 kN*m, beta_Tb: 295.214 kN*m,
                 stiffener_end: not-applicable, stiffener_reach: not-applicable, verdict: computed}
      - given: {M_u: 150 kN*m, C_b: 1.3, L_q: 4 m}
        expect: {M_bu: 2.76923 kN*m, beta_T: 38.8956 kN*m, beta_sec: 84.5625 kN*m, beta_Tb: 72.0238 kN*m}
      - {given: {M_u: 150 kN*m, L_q: 2 m}, expect: {M_bu: 4.8 kN*m}}
      - given: {M_u: 150 kN*m, t_s: 9 mm}
        expect: {beta_sec: 84.5625 kN*m, stiffener_end: not-applicable, stiffener_reach: not-applicable}
      - {given: {M_u: 150 kN*m, b_s: 180 mm}, expect: {beta_sec: 84.5625 kN*m}}
      - {given: {M_u: 168 kN*m}, expect: {web_distortion: pass, beta_Tb: 3310.22 kN*m}}
      - {given: {M_u: 172 kN*m}, expect: {web_distortion: fail, beta_Tb: fail, verdict: fail}}
      - {given: {M_u: 150 kN*m, L_b: 4 m}, expect: {within_span: pass}}
      - {given: {M_u: 150 kN*m, L_b: 4.1 m}, expect: {within_span: refuse}}
  - source: computed from the text
    given: {section: BH-500x200x10x16, L: 12 m, n: 3, L_b: 3 m, M_u: 400 kN*m, t_s: 9 mm, b_s: 180 mm,
            stiffener_gap: 40 mm}
    cases:
      - given: {phi_M_n_brace: 13 kN*m, beta_T_brace: 520 kN*m}
        expect: {M_bu: 12.8 kN*m, beta_T: 467.438 kN*m, beta_sec: 6198.22 kN*m, beta_Tb: 505.565 kN*m,
                 strength: 0.984615, stiffness: 0.972241, stiffener_end: pass, stiffener_reach: manual, verdict: pass}
      - {given: {phi_M_n_brace: 12.5 kN*m, beta_T_brace: 520 kN*m}, expect: {strength: fail, verdict: fail}}
      - {given: {phi_M_n_brace: 13 kN*m, beta_T_brace: 490 kN*m}, expect: {stiffness: fail, verdict: fail}}
      - {given: {phi_M_n_brace: 13 kN*m}, expect: {verdict: incomplete}}
      - {given: {beta_T_brace: 520 kN*m}, expect: {verdict: incomplete}}
      - {given: {stiffener_gap: 41 mm}, expect: {stiffener_end: fail, verdict: fail}}
