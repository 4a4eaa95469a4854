# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: stud_strength
clause: "6.2.2.2.2(5)①"
title: {ko: 합성보 스터드의 강도, en: Strength of a stud in a composite beam}
quantities:
  deck: slab.deck
  studs_per_rib: {name: {ko: 한 골 또는 한 줄의 스터드 개수, en: Studs side by side in one rib}, type: count, default: 1}
  e_mid_ht:
    name: {ko: 골 중간높이에서 스터드와 데크 웨브의 순거리, en: Clear distance from stud to deck web at mid-height}
    help: {ko: 최대모멘트가 있는 쪽으로 잰다., en: Measure it towards the largest moment.}
    unit: mm
    min: 0
  A_sc: {name: {ko: 스터드의 단면적, en: Area of the stud}, unit: mm^2, value: pi*stud_diameter**2/4}
  R_g:
    name: {ko: 스터드의 그룹효과계수, en: Group factor}
    table: 6.2.2.2.2-1
    cases:
      - {when: deck == "none", value: 1.0}
      - {when: deck == "parallel" and slab.w_r/slab.h_r >= 1.5, value: 1.0}
      - when: deck == "parallel" and slab.w_r/slab.h_r < 1.5
        value: 0.85
        jump: 15.1%
        guards:
          - require: studs_per_rib == 1
            else: out-of-scope
            why:
              ko: 보에 평행한 좁은 골에 스터드를 2개 이상 나란히 두는 경우는 규정이 없다
              en: No provision covers several studs side by side in a narrow rib along the beam
      - {when: deck == "perpendicular" and studs_per_rib == 1, value: 1.0}
      - {when: deck == "perpendicular" and studs_per_rib == 2, value: 0.85}
      - {when: deck == "perpendicular" and studs_per_rib >= 3, value: 0.7}
  R_p:
    name: {ko: 스터드의 위치효과계수, en: Position factor}
    table: 6.2.2.2.2-1
    cases:
      - {when: deck == "perpendicular" and e_mid_ht < 50*mm, value: 0.6}
      - {value: 0.75, jump: 20.1%}
  Q_n:
    name: {ko: 스터드 1개의 공칭강도, en: Nominal strength of one stud}
    unit: N
    eq: 6.2.2.2.2-3
    value: 0.5*A_sc*sqrt(f_ck*E_c)
    at_most: R_g*R_p*A_sc*F_u_stud
examples:
  - source: computed from the text
    given: {stud_diameter: 19 mm, F_u_stud: 400 MPa, f_ck: 24 MPa, E_c: 27000 MPa, slab.h_r: 50 mm}
    cases:
      - {given: {deck: none}, expect: {R_g: 1, R_p: 0.75, Q_n: 85.0586 kN}}
      - {given: {deck: none, f_ck: 21 MPa, E_c: 15000 MPa}, expect: {Q_n: 79.5651 kN}}
      - {given: {deck: parallel, slab.w_r: 75 mm}, expect: {R_g: 1, R_p: 0.75, Q_n: 85.0586 kN}}
      - {given: {deck: parallel, slab.w_r: 74 mm}, expect: {R_g: 0.85, R_p: 0.75, Q_n: 72.2998 kN}}
      - {given: {deck: perpendicular, e_mid_ht: 50 mm}, expect: {R_g: 1, R_p: 0.75, Q_n: 85.0586 kN}}
      - given: {deck: perpendicular, e_mid_ht: 49 mm, studs_per_rib: 2}
        expect: {R_g: 0.85, R_p: 0.6, Q_n: 57.8399 kN}
      - {given: {deck: perpendicular, e_mid_ht: 60 mm, studs_per_rib: 3}, expect: {R_g: 0.7, R_p: 0.75, Q_n: 59.541 kN}}
      - {given: {deck: parallel, slab.w_r: 74 mm, studs_per_rib: 2}, expect: {R_g: out-of-scope}}
