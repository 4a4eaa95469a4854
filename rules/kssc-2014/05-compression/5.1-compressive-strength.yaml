# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: compressive_strength
clause: "5.1"
covers: ["5"]
title: {ko: 압축강도 일반사항, en: Compressive strength}
apply:
  about_x: {clause: flexural_buckling, name: {ko: x축, en: about x}, with: {KL_r: KL_r_x}}
  about_y: {clause: flexural_buckling, name: {ko: y축, en: about y}, with: {KL_r: KL_r_y}}
  about_w: {clause: flexural_buckling, name: {ko: 강주축, en: about the major axis}, with: {KL_r: KL_r_w}}
  about_z: {clause: flexural_buckling, name: {ko: 약주축, en: about the minor axis}, with: {KL_r: KL_r_z}}
  strut: {clause: flexural_buckling, name: {ko: 한 다리 접합, en: loaded through one leg}, with: {KL_r: angle_strut.KL_r}}
  curve: {clause: flexural_buckling, with: {F_e: F_e_curve}}
quantities:
  phi_c: {name: {ko: 압축의 강도저항계수, en: Resistance factor for compression}, shared: true, max: 1, value: 0.90}
  F_ex: {shared: true, value: about_x.F_e}
  F_ey: {shared: true, value: about_y.F_e}
  F_e_strut: strut.F_e
  F_e_minor: about_z.F_e
  F_ez:
    name: {ko: 탄성비틀림좌굴응력, en: Elastic torsional buckling stress}
    unit: MPa
    uncovered: true
    one_of:
      - {when: is_H and not unequal_flanges, value: torsional_buckling.F_e, overrides: true}
      - torsional_buckling.F_ez
  F_e_flexural:
    name: {ko: 탄성휨좌굴응력, en: Elastic flexural buckling stress}
    unit: MPa
    least:
      - {name: {ko: x축 휨좌굴, en: flexural buckling about x}, when: shape != "L", value: F_ex}
      - {name: {ko: y축 휨좌굴, en: flexural buckling about y}, when: shape != "L", value: F_ey}
      - name: {ko: 한 다리로 접합된 ㄱ형강의 좌굴, en: buckling of an angle loaded through one leg}
        when: shape == "L" and truss != "none"
        value: F_e_strut
      - name: {ko: 약주축 휨좌굴, en: flexural buckling about the minor axis}
        when: shape == "L" and (truss == "none" or angle_strut.beyond_assumptions)
        value: F_e_minor
  F_e:
    table: 5.1-1
    erratum: {ko: 표 5.1-1의 그림이 소실되어 절과 한계상태로 각 행을 판별하였다., en: The pictures of Table 5.1-1 are lost; its rows are told by their clauses.}
    least:
      - F_e_flexural
      - {name: {ko: 비틀림좌굴 또는 휨비틀림좌굴, en: torsional or flexural-torsional buckling}, value: torsional_buckling.F_e, jump: 70%}
  P_e: {name: {ko: 탄성좌굴하중, en: Elastic buckling load}, unit: N, value: F_e*A_g}
  F_e_curve:
    name: {ko: 5.3에 쓰는 탄성좌굴응력, en: Elastic buckling stress for 5.3}
    unit: MPa
    cases:
      # A tee or a double angle twists by eq. 5.4-2, which has no F_e.
      - when: shape in ["T", "2L"] and not given(F_e)
        value: F_e_flexural
      - value: F_e
  twist_governs:
    name: {ko: 5.4가 지배하는지 여부, en: Clause 5.4 governs}
    type: flag
    cases:
      - when: shape in ["T", "2L"]
        value: torsional_buckling.F_cr < curve.F_cr
      - value: F_e < F_e_flexural and not given(F_e)
  F_cr:
    one_of:
      - {value: slender_compression.F_cr, overrides: true}
      - {when: twist_governs, value: torsional_buckling.F_cr, overrides: true, jump: 30%}
      - {value: curve.F_cr, jump: 30%}
  P_n:
    one_of:
      - {value: slender_compression.P_n, overrides: true}
      - {name: {ko: 비틀림좌굴 또는 휨비틀림좌굴, en: torsional or flexural-torsional buckling}, when: twist_governs, value: torsional_buckling.P_n, overrides: true, jump: 30%}
      - {value: curve.P_n, jump: 30%}
  phi_P_n:
    name: {ko: 설계압축강도, en: Design compressive strength}
    value: phi_c*P_n
    erratum:
      ko: 5.3은 P_n을 제7장의 P_r과 같다고 하나, 설계강도는 φ_c P_n이다.
      en: Clause 5.3 equates P_n with the P_r of chapter 7; the design strength is phi_c P_n.
requirements:
  strength: {name: {ko: 압축, en: Compression}, when: P_u > 0, require: P_u <= phi_P_n}
