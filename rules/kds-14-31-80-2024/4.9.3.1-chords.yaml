# yaml-language-server: $schema=../../grammar/clause.schema.json
id: truss_chords
clause: 4.9.3.1
title: {ko: 합성트러스의 설계휨강도, en: Flexural strength of a composite truss}
quantities:
  M_u: {name: {ko: 소요휨강도(정모멘트), en: Required sagging moment}, unit: N*mm, min: 0, demand: true, default: 0}
  d_j: {name: {ko: 강재트러스의 전체 춤, en: Whole depth of the steel truss}, unit: mm, typical: [500, 2000]}
  y_bc:
    name: {ko: 하현재의 밑면에서 도심까지의 거리, en: Underside of the bottom chord to its centroid}
    unit: mm
    typical: [15, 100]
  A_gt: {name: {ko: 하현재의 총단면적, en: Gross area of the bottom chord}, unit: mm^2, value: A_g}
  A_nt: {name: {ko: 하현재의 순단면적, en: Net area of the bottom chord}, unit: mm^2, value: A_n}
  studs: {name: {ko: 최대모멘트점과 지점 사이의 스터드 개수, en: Studs between zero and largest moment}, printed: N, type: count}
  b_e: slab_width.b_e
  t_c: slab.t_c
  h_r: slab.h_r
  Q_n: stud_strength.Q_n
  phi_t: {name: {ko: 인장항복의 저항계수, en: Resistance factor for yielding}, value: 0.90}
  phi_tr: {name: {ko: 인장파단의 저항계수, en: Resistance factor for rupture}, value: 0.75}
  phi_c: {name: {ko: 콘크리트 압괴의 저항계수, en: Resistance factor for crushing}, value: 0.85}
  phi_stud: {name: {ko: 전단연결재의 저항계수, en: Resistance factor for the studs}, value: 0.90}
  a:
    name: {ko: 압축응력블록의 깊이, en: Depth of the stress block}
    unit: mm
    eq: 4.9-1
    value: phi_t*F_y*A_gt/(phi_c*0.85*f_ck*b_e)
    at_most: t_c
  d_e:
    name: {ko: 모멘트저항 팔길이, en: Lever arm}
    unit: mm
    eq: 4.9-2
    value: d_j - y_bc + h_r + t_c - a/2
    erratum:
      ko: 식 4.9-6의 기호 설명은 상현재에서 잰다고 하나, 식 4.9-2대로 하현재에서 잰다.
      en: The legend under eq. 4.9-6 measures it from the top chord; eq. 4.9-2 shows that it is the bottom one.
  phi_M_n_yield:
    name: {ko: 하현재의 인장항복, en: Yielding of the bottom chord}
    unit: N*mm
    eq: 4.9-3
    value: phi_t*F_y*A_gt*d_e
  phi_M_n_rupture:
    name: {ko: 하현재의 인장파단, en: Rupture of the bottom chord}
    unit: N*mm
    eq: 4.9-4
    value: phi_tr*F_u*A_nt*d_e
  phi_M_n_crushing:
    name: {ko: 콘크리트의 압괴, en: Crushing of the concrete}
    unit: N*mm
    eq: 4.9-5
    value: phi_c*0.85*f_ck*b_e*t_c*d_e
  phi_M_n_studs:
    name: {ko: 전단연결재의 강도, en: Strength of the studs}
    unit: N*mm
    eq: 4.9-6
    value: phi_stud*studs*Q_n*d_e
  phi_M_n:
    name: {ko: 설계휨강도, en: Design flexural strength}
    unit: N*mm
    least: [phi_M_n_yield, phi_M_n_rupture, phi_M_n_crushing, phi_M_n_studs]
requirements:
  strength: {name: {ko: 합성트러스의 휨, en: Flexure of the truss}, when: M_u > 0, require: M_u <= phi_M_n}
  least_studs:
    name: {ko: 전단연결재의 최소량, en: Least shear connection}
    kind: detailing
    require: phi_M_n_studs >= 0.50*phi_M_n_yield
    reading:
      ko: 식 4.9-6의 부등식은 강도의 하한값이 아니라 스터드의 최소량으로, 정의되지 않은 A_b는 A_gt로 보았다.
      en: Eq. 4.9-6 sets a minimum on the studs, not a floor on the strength; its undefined A_b is taken as A_gt.
  within_depth:
    name: {ko: 하현재의 도심은 트러스 춤의 아래쪽 절반에 있다, en: The bottom chord lies in the lower half of the truss}
    kind: input
    require: y_bc < d_j/2
  within_gross:
    name: {ko: 순단면적은 총단면적 이하이다, en: The net area cannot exceed the gross area}
    kind: input
    when: given(A_nt)
    require: A_nt <= A_gt
examples:
  - source: computed from the text
    given: {F_y: 315 MPa, F_u: 490 MPa, A_g: 3800 mm^2, d_j: 900 mm, y_bc: 28 mm, f_ck: 24 MPa, b_e: 3 m, t_c: 75 mm,
            h_r: 75 mm, Q_n: 85 kN, studs: 20}
    cases:
      - expect: {a: 20.7093 mm, d_e: 1011.65 mm, phi_M_n_yield: 1089.85 kN*m, phi_M_n_rupture: 1412.76 kN*m,
                 phi_M_n_crushing: 3946.93 kN*m, phi_M_n_studs: 1547.82 kN*m, phi_M_n: 1089.85 kN*m,
                 strength: not-applicable}
      - {given: {M_u: 1070 kN*m}, expect: {strength: 0.981791}}
      - {given: {M_u: 1110 kN*m}, expect: {strength: fail}}
      - {given: {A_nt: 2800 mm^2}, expect: {phi_M_n: 1040.98 kN*m, within_gross: pass}}
      - {given: {b_e: 700 mm}, expect: {a: 75 mm, phi_M_n: 896.24 kN*m}}
      - {given: {A_nt: 3850 mm^2}, expect: {within_gross: refuse}}
      - {given: {y_bc: 440 mm}, expect: {within_depth: pass}}
      - {given: {y_bc: 460 mm}, expect: {within_depth: refuse}}
  - source: computed from the text, with the inequality of eq. 4.9-6 as a minimum on the studs
    given: {F_y: 315 MPa, F_u: 490 MPa, A_g: 3800 mm^2, d_j: 900 mm, y_bc: 28 mm, f_ck: 24 MPa, b_e: 3 m, t_c: 75 mm,
            h_r: 75 mm, studs: 7}
    cases:
      - {given: {Q_n: 87 kN}, expect: {phi_M_n: 554.483 kN*m, least_studs: pass}}
      - {given: {Q_n: 85 kN}, expect: {phi_M_n: 541.736 kN*m, least_studs: fail}}
