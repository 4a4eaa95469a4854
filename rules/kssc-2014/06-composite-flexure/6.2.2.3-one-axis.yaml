# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: composite_bending
clause: "6.2.2.3"
title: {ko: 한 축에 대한 합성부재의 휨강도, en: Flexural strength of a composite member about one axis}
apply:
  loaded: {clause: composite_section, name: {ko: 축력 작용, en: with axial force}, with: {P: P_section}}
quantities:
  P_uc: composite_interaction.P_uc
  P_ut: composite_interaction.P_ut
  phi_M_n:
    name: {ko: 설계휨강도, en: Design flexural strength}
    unit: N*mm
    one_of: [{when: is_H, value: encased_flexure.phi_M_n}, filled_flexure.phi_M_n]
  phi_b:
    name: {ko: 휨의 강도저항계수, en: Resistance factor for flexure}
    one_of: [{when: is_H, value: encased_flexure.phi_b}, filled_flexure.phi_b]
  P_no:
    name: {ko: 길이효과를 고려하지 않은 공칭압축강도, en: Nominal strength at zero length}
    unit: N
    one_of: [{when: is_H, value: encased_strength.P_no}, filled_strength.P_no]
  P_section:
    name: {ko: 단면 상관곡선에서의 축력, en: Axial force on the curve of the section}
    unit: N
    signed: true
    reading:
      ko: 길이효과와 저항계수는 단면 상관곡선의 축력을 φP_n/P_no배 하여 반영하였다.
      en: Length and the resistance factor scale the axial forces of the section's curve by phi P_n/P_no.
    guards:
      - require: ratio(composite_interaction.P_axial, composite_interaction.phi_P_n) < 1
        else: fail
        why: {ko: 축력만으로 설계강도에 이른다, en: The axial force alone takes the whole strength}
    cases:
      - {when: P_uc > 0, value: P_no*P_uc/composite_interaction.phi_P_n}
      - {when: P_uc == 0 and is_H, value: -P_ut/encased_tension.phi_t}
      - value: -P_ut/filled_tension.phi_t
  phi_M_n_loaded:
    name: {ko: 축력을 받는 단면의 설계휨강도, en: Design flexural strength under the axial force}
    unit: N*mm
    value: phi_b*min(loaded.M_n, composite_section.M_n)
    reading:
      ko: 압축력에 의한 휨강도의 증가는 인정하지 않았다.
      en: No gain in flexural strength from compression is counted.
    guards:
      - require: >-
          is_H or (filled_flexure.flexure_class == "compact" and (P_uc == 0 or filled_class.wall_class == "compact"))
        else: out-of-scope
        why: {ko: 조밀단면이 아닌 충전형 부재는 상호관계식만 쓸 수 있다, en: A filled member that is not compact must use the equations}
      - require: not is_H or encased_flexure.flexure_basis == "composite"
        else: refuse
        why:
          ko: 단면 해석에는 flexure_basis를 composite로 입력한다.
          en: 'To analyse the section, give flexure_basis as composite.'
      - require: not is_H or P_uc == 0 or encased_strength.A_c_strength == encased_section.A_c
        else: out-of-scope
        why:
          ko: 피복 콘크리트를 산입하지 않는 고강도 강재의 기둥은 상호관계식을 쓴다
          en: A column whose steel is too strong for its cover to count must use the equations
examples:
  - source: >-
      computed from the text, by strips; axial forces are scaled by phi P_n/P_no, and no gain from compression is
      counted
    given: {section: B-400x300x12, F_y: 315 MPa, f_ck: 27 MPa, E_c: 28000 MPa, L: 4 m}
    cases:
      - {given: {P_uc: 3000 kN}, expect: {phi_M_n: 645.085 kN*m, P_section: 4328.36 kN, phi_M_n_loaded: 461.622 kN*m}}
      - {given: {P_uc: 800 kN}, expect: {P_section: 1154.23 kN, phi_M_n_loaded: 645.085 kN*m}}
      - {given: {P_ut: 1800 kN}, expect: {P_section: -2000 kN, phi_M_n_loaded: 451.135 kN*m}}
      - {given: {P_uc: 4989 kN}, expect: {P_section: fail}}
      - {given: {P_uc: 1000 kN, section: B-400x400x6}, expect: {phi_M_n_loaded: out-of-scope}}
      - {given: {P_uc: 1000 kN, section: B-400x300x6}, expect: {phi_M_n_loaded: out-of-scope}}
      - {given: {P_ut: 900 kN, section: B-400x300x6}, expect: {P_section: -1000 kN, phi_M_n_loaded: 241.964 kN*m}}
  - source: computed from the text, by strips
    given: {section: H-300x300x10x15, F_y: 315 MPa, f_ck: 27 MPa, encased_section.b: 500 mm, encased_section.h: 600 mm,
            encased_section.bar: D25, encased_section.bars_per_face: 3, encased_section.bar_inset: 60 mm, F_yr: 400 MPa,
            E_c: 28000 MPa, L: 4 m, encased_flexure.flexure_basis: composite}
    cases:
      - {given: {P_uc: 6000 kN}, expect: {phi_M_n: 925.689 kN*m, P_section: 9251.57 kN, phi_M_n_loaded: 568.665 kN*m}}
      - {given: {P_ut: 1800 kN}, expect: {P_section: -2000 kN, phi_M_n_loaded: 669.563 kN*m}}
      - {given: {P_uc: 6000 kN, encased_flexure.flexure_basis: steel}, expect: {phi_M_n_loaded: refuse}}
      - {given: {P_uc: 6000 kN, F_y: 460 MPa}, expect: {phi_M_n_loaded: out-of-scope}}
