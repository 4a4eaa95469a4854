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
  r_ts: {name: {ko: 유효 단면2차반경, en: Effective radius of gyration}, unit: mm, eq: 6.2.1.1.2-7, value: sqrt(sqrt(I_y*C_w)/S_x)}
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
        eq: 6.2.1.1.2-2
        value: C_b*(M_p - (M_p - 0.7*F_y*S_x)*(L_b - L_p)/(L_r - L_p))
      - when: L_b > L_r
        eq: 6.2.1.1.2-3
        value: F_cr*S_x
        jump: 0.2%
  M_n:
    least: [{name: {ko: 항복, en: yielding}, value: M_p}, M_n_lateral]
