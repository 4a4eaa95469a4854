# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: combined_stresses
renumber: {7.2: 4.4.2, 7.2-1: 4.4-4}
drops: [F_ra, F_rbw, F_rbz]
quantities:
  F_ca:
    name: {ko: 설계축방향응력, en: Design axial stress}
    unit: MPa
    cases:
      - when: combined.compressed and section_class == "slender"
        value: combined.P_r/A_g
        reading:
          ko: φ_c F_cr에는 국부좌굴이 들어 있지 않으므로, 세장판 단면은 설계압축강도를 총단면적으로 나눈 값을 쓴다.
          en: As phi_c F_cr leaves out local buckling, a slender section takes its design strength over the gross area.
      - {value: combined.P_r/A_g}
  F_cbw: {name: {ko: 강축 설계휨응력, en: Design flexural stress about the strong axis}, unit: MPa, value: phi_M_nx/S_x}
  F_cbz: {name: {ko: 약축 설계휨응력, en: Design flexural stress about the weak axis}, unit: MPa, value: phi_M_ny/S_y}
requirements:
  interaction:
    eq: 4.4-4
    require: abs(ratio(f_ua, F_ca) + ratio(f_ubw, F_cbw) + ratio(f_ubz, F_cbz)) <= 1.0
examples:
  - source: computed from the text; the three terms add at a corner of the section
    tolerance: 0.0001
    given: {section: H-300x300x10x15, grade: SS275, L_b: 3 m, combined.P_u: 600 kN, combined.P_r: 2000 kN}
    cases:
      - given: {M_ux: 100 kN*m, M_uy: -30 kN*m}
        expect: {F_ca: 166.971 MPa, F_cbw: 273.056 MPa, F_cbz: 376.073 MPa, interaction: 0.746292}
      - {given: {M_ux: 260 kN*m}, expect: {interaction: pass}}
      - {given: {M_ux: 261 kN*m}, expect: {interaction: fail}}
      - {given: {M_ux: 10 kN*m, f_ubw: -400 MPa}, expect: {interaction: fail}}
