# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: bridge_composite_flexure
clause: "6.3.3.2.3"
title: {ko: 합성부재의 공칭휨강도, en: Flexural strength of composite members}
apply:
  elastic:
    clause: elastic_section
    with: {steel_part: composite_section.steel_part, concrete_part: composite_section.concrete_part, n: 3*E/E_c}
quantities:
  axis: composite_section.axis
  d: composite_section.depth
  b: composite_section.width
  c: encased_section.bar_inset
  A_r: encased_section.A_sr
  Z: {name: {ko: 강재의 소성단면계수, en: Plastic modulus of the steel}, unit: mm^3}
  A_w:
    name: {ko: 웨브의 단면적, en: Area of the web}
    min: 0
    reading: {ko: 약축 휨에서는 웨브의 항을 뺐다., en: The term for the web is left out in bending about y.}
  M_ps: {name: {ko: 강재 단면의 소성모멘트, en: Plastic moment of the steel}, eq: 6.3.3.2.3-1, unit: N*mm, value: Z*F_y}
  M_yc:
    name: {ko: 합성단면의 항복모멘트, en: Yield moment of the composite section}
    eq: 6.3.3.2.3-2
    unit: N*mm
    value: elastic.M_y
    reading:
      ko: B6.2에서 합성 후의 하중은 모두 장기 합성단면(3n)에 싣고, 철근과 인장측 콘크리트는 무시하였다.
      en: In B6.2 all load after composite action is put on the long-term section (3n), cracked and without bars.
  M_0: {name: {ko: 압축력이 없을 때의 공칭휨강도, en: Flexural strength without compression}, unit: N*mm, least: [M_ps, M_yc]}
  M_compressed:
    name: {ko: 압축력이 클 때의 공칭휨강도, en: Flexural strength under high compression}
    eq: 6.3.3.2.3-3
    unit: N*mm
    value: Z*F_y + (d - 2*c)*A_r*F_yr/3 + (d/2 - A_w*F_y/(1.7*f_ck*b))*A_w*F_y
  axial_share:
    name: {ko: 축력비, en: Compression over its design strength}
    min: 0
    value: ratio(bridge_member.P_uc, girder_factors.phi_c*encased_strength.P_n)
    reading:
      ko: 이 비의 φ_c는 6.3의 값으로 보았다. 상관식의 설계압축강도는 5.8.2에 따른다.
      en: The phi_c of this ratio is taken from 6.3; the interaction uses the design strength of 5.8.2.
  M_encased:
    name: {ko: 매입형 형강의 공칭휨강도, en: Flexural strength of an encased shape}
    unit: N*mm
    cases:
      - {when: axial_share >= 0.3, value: M_compressed}
      - when: axial_share < 0.3
        value: M_0 + (M_compressed - M_0)*axial_share/0.3
        erratum: {ko: 원문의 식 6.3.3.2.3.1은 6.3.3.2.3-1이다., en: The eq. 6.3.3.2.3.1 of the text is 6.3.3.2.3-1.}
  D_t:
    name: {ko: 강관의 폭두께비, en: Slenderness of the tube}
    cases:
      - {when: shape == "P", value: D/t_des}
      - value: max(B, H)/t_des
        reading: {ko: 각형강관의 D는 긴 변의 외측 치수로 보았다., en: The D of a box is taken as its longer outside size.}
  M_filled:
    name: {ko: 충전형 강관의 공칭휨강도, en: Flexural strength of a filled tube}
    unit: N*mm
    uncovered: true
    guards:
      - require: filled_strength.wall_class != "slender" or shape == "P"
        else: out-of-scope
        why:
          ko: 식은 국부좌굴을 고려하지 않으므로 세장한 각형강관에는 쓰지 않는다
          en: The formulas ignore local buckling, and are not used for a slender box
    cases:
      - {when: D_t < 2.0*sqrt(E/F_y), eq: 6.3.3.2.3-4, value: M_ps}
      - when: 2.0*sqrt(E/F_y) <= D_t <= 8.8*sqrt(E/F_y)
        eq: 6.3.3.2.3-5
        value: M_yc
        at_most: M_ps
        jump: 60%
        reading:
          ko: 경계의 폭두께비는 이 경우에 넣고, 더 두꺼운 강관의 식 M_ps를 넘지 않게 하였다.
          en: The boundary falls in this case, which is not let exceed the M_ps allowed to a stockier tube.
  M_n:
    one_of: [{when: bridge_member.concrete_use == "encased", value: M_encased}, M_filled]
tables:
  - by: [axis]
    gives: [Z, A_w]
    rows:
      - [x, Z_x, bridge_member_shear.D_w*t_w]
      - [y, Z_y, 0]
examples:
  - source: computed from the text; M_yc on the cracked long-term section without bars
    tolerance: 0.0001
    given: {bridge_member.concrete_use: encased, section: BH-300x300x10x15, F_y: 315 MPa, f_ck: 27 MPa, E_c: 26700 MPa,
            E_sr: 200000 MPa, F_yr: 400 MPa, encased_section.b: 500 mm, encased_section.h: 560 mm,
            encased_section.bar: D25, encased_section.bars_per_face: 3, encased_section.bar_inset: 65 mm, L: 4 m,
            construction_stage.shored: true}
    cases:
      - {expect: {M_ps: 461.396 kN*m, M_yc: 499.184 kN*m, M_n: 461.396 kN*m}}
      - given: {bridge_member.P_uc: 1500 kN}
        expect: {axial_share: 0.169922, M_compressed: 900.424 kN*m, M_n: 710.065 kN*m}
      - {given: {axial_share: 0.31}, expect: {M_n: 900.424 kN*m}}
      - {given: {composite_section.axis: y}, expect: {M_compressed: 414.729 kN*m, M_n: 214.751 kN*m}}
      - {given: {construction_stage.shored: false, elastic_section.M_bare: 200 kN*m}, expect: {M_n: 460.675 kN*m}}
      - {given: {M_yc: 400 kN*m}, expect: {M_n: 400 kN*m}}
  - source: computed from the text, with M_yc held to M_ps
    tolerance: 0.0001
    given: {bridge_member.concrete_use: filled, F_y: 315 MPa, f_ck: 27 MPa, E_c: 26700 MPa, seam: submerged-arc,
            construction_stage.shored: true}
    cases:
      - {given: {section: P-500x10}, expect: {D_t: 50, M_n: 756.42 kN*m}}
      - {given: {section: P-520x10}, expect: {M_n: 643.844 kN*m}}
      - {given: {section: P-2200x10, M_yc: 9000 kN*m}, expect: {M_n: 9000 kN*m}}
      - {given: {section: P-2280x10}, expect: {M_n: out-of-scope}}
      - {given: {section: B-500x300x10}, expect: {D_t: 50, M_n: 805.803 kN*m}}
      - {given: {section: B-300x600x10, M_yc: 2000 kN*m}, expect: {D_t: 60, M_n: 659.564 kN*m}}
      - {given: {section: B-820x820x10}, expect: {M_n: out-of-scope}}
