# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: combined_stresses
clause: "7.2"
title: {ko: 휨과 축력을 받는 비대칭 단면 부재 및 기타 부재, en: Unsymmetric and other members under flexure and axial force}
quantities:
  f_ua: {name: {ko: 소요축방향응력, en: Required axial stress}, unit: MPa, signed: true, value: combined.P_u/A_g}
  F_ra: {name: {ko: 설계축방향응력, en: Design axial stress}, unit: MPa, value: combined.P_r/A_g}
  # A stress and its strength have the same modulus, so their ratio is the same at every point of the section.
  f_ubw:
    name: {ko: 강축 소요휨응력, en: Required flexural stress about the strong axis}
    unit: MPa
    signed: true
    value: abs(M_ux)/S_x
    reading:
      ko: 응력의 부호로 항을 상쇄하지 않고, 세 항이 한 점에서 더해진다고 보았다.
      en: The three terms are taken to add at one point; no credit is taken for stresses of opposite sign.
  F_rbw: {name: {ko: 강축 설계휨응력, en: Design flexural stress about the strong axis}, unit: MPa, value: phi_M_nx/S_x}
  f_ubz:
    name: {ko: 약축 소요휨응력, en: Required flexural stress about the weak axis}
    unit: MPa
    signed: true
    value: abs(M_uy)/S_y
  F_rbz: {name: {ko: 약축 설계휨응력, en: Design flexural stress about the weak axis}, unit: MPa, value: phi_M_ny/S_y}
requirements:
  interaction:
    name: {ko: 축응력과 휨응력의 조합, en: Interaction of axial and flexural stresses}
    eq: 7.2-1
    require: abs(ratio(f_ua, F_ra) + ratio(f_ubw, F_rbw) + ratio(f_ubz, F_rbz)) <= 1.0
examples:
  - source: computed from the text; the three terms add at a corner of the section
    tolerance: 0.0001
    given: {section: H-300x300x10x15, F_y: 235 MPa, L_b: 4 m, combined.P_u: 600 kN, combined.P_r: 2000 kN}
    cases:
      - given: {M_ux: 100 kN*m, M_uy: -30 kN*m}
        expect: {f_ua: 50.0913 MPa, F_ra: 166.971 MPa, f_ubw: 73.4926 MPa, F_rbw: 232.542 MPa, f_ubz: 66.619 MPa,
                 F_rbz: 321.372 MPa, interaction: 0.823336}
      - {given: {M_ux: 221 kN*m}, expect: {interaction: pass}}
      - {given: {M_ux: -222 kN*m}, expect: {interaction: fail}}
