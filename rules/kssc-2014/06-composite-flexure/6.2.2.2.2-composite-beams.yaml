# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: composite_beam_strength
clause: "6.2.2.2.2"
title: {ko: 강재 전단연결재를 갖는 합성보, en: Composite beams with steel anchors}
quantities:
  M_u:
    name: {ko: 소요휨강도, en: Required flexural strength}
    help: {ko: 양의 값은 슬래브를 압축한다., en: A positive moment compresses the slab.}
    unit: N*mm
    signed: true
    demand: true
    default: 0
  sagging: {name: {ko: 정모멘트 여부, en: The moment is positive}, type: flag, value: M_u >= 0}
  acts_with_slab:
    name: {ko: 합성작용의 산입 여부, en: The slab is counted}
    type: flag
    value: sagging or negative_moment.is_composite
  phi_b: {name: {ko: 휨의 강도저항계수, en: Resistance factor for flexure}, max: 1, value: 0.90}
  V_prime:
    name: {ko: 총수평전단력, en: Horizontal shear}
    unit: N
    one_of: [{when: sagging, value: slab_shear.V_prime}, slab_shear.V_prime_negative]
  y_p:
    name: {ko: 강재 하연에서 소성중립축까지의 높이, en: Plastic neutral axis above the underside of the steel}
    unit: mm
    uncovered: true
    one_of: [{when: sagging, value: positive_moment.y_p}, {when: not sagging, value: negative_moment.y_p}]
  M_n:
    guards:
      - require: shape in ["H", "BH"]
        else: out-of-scope
        why: {ko: 합성보는 H형강만 계산한다, en: A composite beam is worked out for an H only}
    one_of: [{when: sagging, value: positive_moment.M_n}, {value: negative_moment.M_n, jump: 100%}]
  phi_M_n: {name: {ko: 설계휨강도, en: Design flexural strength}, unit: N*mm, value: phi_b*M_n}
requirements:
  flexure: {name: {ko: 합성보의 휨, en: Flexure of the composite beam}, when: M_u != 0, require: abs(M_u) <= phi_M_n}
  building:
    name: {ko: 교량용 거더가 아니다, en: The beam is not a bridge girder}
    kind: scope
    require: structure != "bridge"
  no_holes:
    name: {ko: 합성단면의 인장플랜지에 구멍이 없다, en: The tension flange of the composite section has no holes}
    kind: scope
    when: acts_with_slab and given(flange_holes)
    require: flange_holes == 0
includes:
  - {use: negative_moment, when: not sagging}
  - {use: slab, when: acts_with_slab}
  - {use: slab_shear, when: acts_with_slab}
  - {use: construction_stage, when: acts_with_slab}
examples:
  - source: computed from the text, by strips
    given: {section: H-400x200x8x13, F_y: 315 MPa, f_ck: 24 MPa, E_c: 27000 MPa, slab_width.b_e: 2250 mm,
            slab.t_c: 75 mm, slab.deck: perpendicular, slab.h_r: 75 mm, stud_diameter: 19 mm, F_u_stud: 400 MPa,
            stud_strength.e_mid_ht: 60 mm, slab_shear.studs: 15}
    cases:
      - given: {M_u: 450 kN*m}
        expect: {V_prime: 1275.88 kN, y_p: 389.097 mm, phi_M_n: 626.49 kN*m, flexure: 0.718288}
      - given: {M_u: -450 kN*m, L_b: 1.5 m, negative_moment.bar_depth: 30 mm, slab_shear.A_r: 2000 mm^2, F_yr: 400 MPa}
        expect: {V_prime: 800 kN, y_p: 358.73 mm, phi_M_n: 549.252 kN*m, flexure: 0.819296,
                 negative_moment.anchored: manual}
      - {given: {M_u: -450 kN*m, L_b: 1.5 m}, expect: {phi_M_n: 375.995 kN*m, flexure: fail}}
      - {expect: {sagging: true, flexure: not-applicable, building: pass}}
      - {given: {structure: bridge}, expect: {building: out-of-scope}}
      - {given: {flange_holes: 1}, expect: {no_holes: out-of-scope}}
      - {given: {section: B-400x200x9}, expect: {M_n: out-of-scope}}
