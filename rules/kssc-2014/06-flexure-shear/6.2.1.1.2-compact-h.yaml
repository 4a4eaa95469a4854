# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: compact_h
clause: "6.2.1.1.2"
title: {ko: 강축 휨을 받는 2축대칭 H형강 또는 ㄷ형강 조밀단면 부재, en: Compact doubly symmetric H and channels about the strong axis}
applies: shape in ["H", "BH", "C"] and not unequal_flanges and web_class == "compact" and flange_class == "compact"
quantities:
  M_p: {eq: 6.2.1.1.2-1, value: F_y*Z_x}
  c:
    name: {ko: 단면 형상 계수, en: Shape coefficient}
    cases:
      - {when: shape != "C", eq: 6.2.1.1.2-8a, value: 1}
      - {when: shape == "C", eq: 6.2.1.1.2-8b, value: h_o/2*sqrt(I_y/C_w)}
  r_ts:
    name: {ko: 유효 단면2차반경, en: Effective radius of gyration}
    unit: mm
    eq: 6.2.1.1.2-7
    value: sqrt(sqrt(I_y*C_w)/S_x)
  L_p: {eq: 6.2.1.1.2-5, value: 1.76*r_y*sqrt(E/F_y)}
  L_r:
    eq: 6.2.1.1.2-6
    value: 1.95*r_ts*E/(0.7*F_y)*sqrt(J*c/(S_x*h_o))*sqrt(1 + sqrt(1 + 6.76*(0.7*F_y/E*S_x*h_o/(J*c))**2))
    erratum:
      ko: 원문은 첫 근호가 식 끝까지 이어진다. 식 (6.2.1.1.4-8)과 같이 Jc/(S_x h_o)만 덮는다.
      en: In the text the first radical runs over the rest; it covers J c/(S_x h_o) alone, as in eq. 6.2.1.1.4-8.
  F_cr_simple:
    name: {ko: 근호를 1로 본 안전측 좌굴응력, en: 'Critical stress with the radical taken as 1, to be given as F_cr'}
    unit: MPa
    when: L_b > 0
    value: C_b*pi**2*E/(L_b/r_ts)**2
  F_cr:
    when: L_b > 0
    eq: 6.2.1.1.2-4
    value: C_b*pi**2*E/(L_b/r_ts)**2*sqrt(1 + 0.078*J*c/(S_x*h_o)*(L_b/r_ts)**2)
  M_n_lateral:
    when: L_b > L_p
    at_most: M_p
    cases:
      - when: L_p < L_b <= L_r
        means: {ko: 비탄성 횡비틀림좌굴 구간, en: inelastic lateral-torsional buckling}
        eq: 6.2.1.1.2-2
        value: C_b*(M_p - (M_p - 0.7*F_y*S_x)*(L_b - L_p)/(L_r - L_p))
      - when: L_b > L_r
        means: {ko: 탄성 횡비틀림좌굴 구간, en: elastic lateral-torsional buckling}
        eq: 6.2.1.1.2-3
        value: F_cr*S_x
        jump: 0.2%
  M_n:
    least: [{name: {ko: 항복, en: yielding}, value: M_p}, M_n_lateral]
examples:
  - source: computed from the text, with eq. 6.2.1.1.2-6 corrected
    tolerance: 0.0001
    given: {F_y: 325 MPa, section: H-600x200x11x17}
    cases:
      - given: {L_b: 0 m}
        expect: {applies: true, c: 1, r_ts: 50.658 mm, L_p: 1819.8 mm, L_r: 5302 mm, F_cr: not-applicable,
                 F_cr_simple: not-applicable, M_n: 968.08 kN*m}
      - {given: {L_b: 1.8 m}, expect: {M_n_lateral: not-applicable, M_n: 968.08 kN*m}}
      - {given: {L_b: 1.85 m}, expect: {M_n: 964.79 kN*m}}
      - {given: {L_b: 5.2 m, C_b: 1.14}, expect: {M_n: 683.8 kN*m}}
      - {given: {L_b: 5.4 m}, expect: {M_n: 570.39 kN*m}}
      - {given: {L_b: 8 m, C_b: 1.3}, expect: {F_cr: 155.31 MPa, F_cr_simple: 105.47 MPa, M_n: 401.89 kN*m}}
      - {given: {L_b: 3 m, C_b: 1.67}, expect: {M_n_lateral: 968.08 kN*m}}
      - {given: {L_b: 5.4 m, C_b: 2.27}, expect: {M_n_lateral: 968.08 kN*m}}
  - source: computed from the text
    tolerance: 0.0001
    given: {F_y: 325 MPa}
    cases:
      - given: {shape: C, d: 200 mm, b_f: 80 mm, t_w: 7.5 mm, t_f: 11 mm, L_b: 6 m}
        expect: {applies: true, c: 1.2002, L_p: 1107.4 mm, L_r: 4273.8 mm, M_n: 30.017 kN*m}
      - {given: {section: BH-600x200x11x17}, expect: {applies: true}}
      - {given: {section: H-300x300x10x15}, expect: {applies: false}}
      - {given: {section: BH-900x300x8x20}, expect: {applies: false}}
      - given: {shape: BH, d: 600 mm, t_w: 12 mm, b_f_top: 300 mm, t_f_top: 20 mm, b_f_bot: 250 mm, t_f_bot: 20 mm}
        expect: {applies: false}
      - {given: {section: B-200x100x6}, expect: {applies: false}}
