# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: separate_planes
clause: "7.1.3"
title: {ko: 1축 휨과 압축력을 받는 2축대칭 압연형강 조밀단면 부재, en: Compact rolled H sections checked in each plane}
applies: in_use
apply:
  in_plane:
    clause: beam_column
    name: {ko: 면내, en: in plane}
    with:
      P_u: P_u
      P_r: phi_c*compressive_strength.about_x.P_n
      M_ux: abs(M_ux)
      M_rx: phi_b*compact_h.M_p
      M_uy: 0
      M_ry: phi_M_ny
  uniform_moment: {clause: compact_h, name: {ko: C_b = 1, en: with C_b = 1}, with: {C_b: 1.0}}
quantities:
  by_planes: {name: {ko: 면내와 면외를 따로 검토할지 여부, en: The two planes are checked apart}, type: flag}
  in_use:
    name: {ko: 7.1.3의 적용 여부, en: Clause 7.1.3 is used}
    type: flag
    value: >-
      given(by_planes) and by_planes and combined.compressed and shape == "H" and not unequal_flanges
      and flange_class == "compact" and web_class == "compact" and section_class == "nonslender"
      and K_z*L_z <= K_y*L_y and ratio(abs(M_uy), phi_M_ny) < 0.05
  P_u: combined.P_u
  P_ry:
    name: {ko: 면외 설계압축강도, en: Design compressive strength out of plane}
    unit: N
    value: phi_c*compressive_strength.about_y.P_n
  M_rx:
    value: phi_b*uniform_moment.M_n
    erratum: {ko: 원문의 6.2.1.1.1은 6.2.1.1.2(2)이다., en: The text cites 6.2.1.1.1 for 6.2.1.1.2(2).}
  interaction:
    name: {ko: 두 평면 가운데 큰 상관식의 값, en: Larger interaction of the two planes}
    value: max(in_plane.interaction, out_of_plane)
    erratum:
      ko: (1)은 식 (7.1.1-1)만 드나, P_u/P_r에 따라 식 (7.1.1-2)도 쓴다.
      en: Paragraph (1) names eq. 7.1.1-1 alone; eq. 7.1.1-2 is used too, by P_u/P_r.
includes: [in_plane]
requirements:
  out_of_plane:
    name: {ko: 면외좌굴과 횡비틀림좌굴의 조합, en: Buckling out of plane}
    eq: 7.1.3-1
    require: P_u/P_ry*(1.5 - 0.5*P_u/P_ry) + abs(M_ux)/(C_b*M_rx) <= 1.0
    reading:
      ko: 모멘트 항에 제곱이 빠진 것으로 보이나, 안전측인 원문대로 두었다.
      en: The moment term has probably lost a square; it stays as printed, which is the safe side.
examples:
  - source: computed from the text; in plane, eq. 7.1.1-1 or -2 by P_u/P_r
    tolerance: 0.0001
    given: {section: H-300x300x10x15, F_y: 235 MPa, by_planes: true, combined.compressed: true, L: 6 m}
    cases:
      - given: {P_u: 800 kN, M_ux: 120 kN*m, C_b: 1}
        expect: {P_ry: 1857.46 kN, M_rx: 293.929 kN*m, out_of_plane: 0.961556, interaction: 0.961556}
      - given: {P_u: 800 kN, M_ux: -200 kN*m, C_b: 1.67}
        expect: {P_ry: 1857.46 kN, M_rx: 293.929 kN*m, out_of_plane: 0.960741, interaction: 0.960741}
      - given: {P_u: 200 kN, M_ux: 250 kN*m, C_b: 1.67}
        expect: {P_ry: 1857.46 kN, M_rx: 293.929 kN*m, out_of_plane: 0.665023, interaction: 0.831146}
      - {given: {P_u: 800 kN, M_ux: 131 kN*m}, expect: {out_of_plane: pass}}
      - {given: {P_u: 800 kN, M_ux: 132 kN*m}, expect: {out_of_plane: fail}}
      - given: {P_u: 800 kN, M_ux: 120 kN*m, L_x: 14 m, L: 2 m}
        expect: {out_of_plane: 0.814829, interaction: 0.888346}
  - source: conditions read from the text; M_uy/M_ry is 0.05 at 7.24 kN*m
    tolerance: 0.0001
    given: {section: H-300x300x10x15, F_y: 235 MPa, by_planes: true, combined.compressed: true, L: 6 m}
    cases:
      - {given: {M_uy: 7.1 kN*m}, expect: {applies: true}}
      - {given: {M_uy: -7.3 kN*m}, expect: {applies: false}}
      - {given: {K_y: 0.8, K_z: 0.8}, expect: {applies: true}}
      - {given: {K_y: 0.8, K_z: 0.82}, expect: {applies: false}}
      - {given: {L_z: 6.1 m}, expect: {applies: false}}
      - {given: {by_planes: false}, expect: {applies: false}}
      - {given: {combined.compressed: false}, expect: {applies: false}}
      - {given: {section: BH-300x300x10x15}, expect: {applies: false}}
      - {given: {F_y: 315 MPa}, expect: {applies: false}}
  - source: a section that is slender in compression is left to 7.1.1, on the safe side
    tolerance: 0.0001
    given: {F_y: 235 MPa, by_planes: true, combined.compressed: true, L: 6 m}
    cases:
      - {given: {section: H-600x200x11x17}, expect: {applies: false}}
