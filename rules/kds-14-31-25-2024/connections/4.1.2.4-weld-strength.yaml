# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: weld_strength
renumber: {9.1.2.4: 4.1.2.4, table 9.1.2.4-1: 4.1-7, 9.1.2.4-1: 4.1-2, 2.1.1: "05:3.1.1", 9.1.2.5: 4.1.2.5}
# A civil structure keeps the table of 2014. A building has its own, on the strength of the weld metal.
apply:
  any_plate: {clause: steel_strengths, name: {ko: 두께와 무관, en: any thickness}, with: {t_max: 16*mm}}
quantities:
  F_u_base:
    cases:
      - {when: given(F_u) or given(section) or given(shape) or given(t_max), value: F_u, overrides: true}
      - {when: given(t) or steel == "SPA-C", value: plate.F_u} # SPA-C is not made 16 mm thick
      - value: any_plate.F_u
        reading:
          ko: 인장강도는 두께에 따라 달라지지 않으므로 t를 생략하면 16 mm에서 읽는다.
          en: The tensile strength does not vary with thickness, so with no t it is read at 16 mm.
  F_w:
    name: {ko: 용접재의 인장강도, en: Tensile strength of the weld metal}
    clause: 4.1.2.4(2)
    unit: MPa
    reading:
      ko: 표 4.1-8은 건축구조물용이다. 교량이 아닌 토목구조물의 용접도 structure를 bridge로 하여 표 4.1-7로 검토한다.
      en: Table 4.1-8 is for buildings. For welds in any civil structure, give structure as bridge to use Table 4.1-7.
    cases:
      - {when: given(F_uw), value: F_uw}
      - when: not given(F_uw) and F_u_base <= 780*MPa
        value: F_u_base
        reading:
          ko: F_uw를 생략하면 모재와 강도가 같은 용접재로 본다.
          en: With no F_uw the weld metal is as strong as the base metal.
      - when: not given(F_uw) and F_u_base > 780*MPa
        value: F_u_base - 70*MPa
        jump: 10%
        reading:
          ko: KDS 14 31 05 표 3.1-6의 용접재는 780 MPa까지이므로, F_uw를 생략하면 허용되는 가장 약한 한 단계 아래의 용접재로 본다.
          en: >-
            KDS 14 31 05 Table 3.1-6 has no weld metal above 780 MPa, so with no F_uw it is the weakest allowed, one
            step below the base metal.
  phi_F_nw:
    cases:
      - when: weld_type == "fillet" and untested
        value: 0.5*phi*F_nw
        reading:
          ko: 50% 저감은 토목구조물의 식만 가리키지만 건축구조물에도 적용한다.
          en: The halving names only the equation for civil structures; it is applied to buildings too.
      - {value: phi*F_nw}
  phi_r_n:
    cases:
      - {when: structure != "building", eq: 4.1-2, value: phi_F_nw*throat}
      - {when: structure == "building", eq: 4.1-5, value: phi_F_nw*throat}
tables:
  - table: 4.1-7
    when: structure != "building"
    by: [weld_type, stress]
    gives: [F_nw, phi]
    rows:
      - [complete, shear, 0.6*F_u_weld, 0.8]
      - [partial, tension, k_u*F_u_weld, 0.8]
      - [partial, fitted-compression, 0.6*F_u_weld, 0.8]
      - [partial, compression, 0.9*F_u_weld, 0.8]
      - [[partial, fillet, plug, slot], shear, k_u*F_u_weld, 0.75]
  - table: 4.1-8
    when: structure == "building"
    by: [weld_type, stress]
    gives: [F_nw, phi]
    rows:
      - [complete, shear, 0.6*F_w, 0.8] # note 3: it counts only if undermatched
      - [partial, [tension, fitted-compression], 0.60*F_w, 0.80]
      - [partial, compression, 0.90*F_w, 0.80]
      - [[partial, fillet, plug, slot], shear, 0.60*F_w, 0.75]
requirements:
  one_step_lower:
    name: {ko: 용접재는 모재보다 한 단계까지만 약하다, en: The weld metal is at most one step weaker than the base metal}
    kind: detailing
    clause: 4.1.2.4(2)
    when: structure == "building" and given(F_uw)
    require: F_w >= F_u_base - 70*MPa
  one_step_higher:
    name: {ko: 용접재는 모재보다 한 단계까지만 강하다, en: The weld metal is at most one step stronger than the base metal}
    kind: advice
    clause: 4.1.2.4(2)
    when: structure == "building" and given(F_uw)
    require: F_w <= F_u_base + 70*MPa
examples:
  - source: computed from Table 4.1-8
    given: {F_u: 490 MPa, F_uw: 550 MPa}
    cases:
      - {given: {weld_type: partial, stress: tension}, expect: {phi_F_nw: 264 MPa}}
      - {given: {weld_type: partial, stress: fitted-compression}, expect: {phi_F_nw: 264 MPa}}
      - {given: {weld_type: partial, stress: compression}, expect: {phi_F_nw: 396 MPa}}
      - {given: {weld_type: partial, stress: shear}, expect: {phi_F_nw: 247.5 MPa}}
      - {given: {weld_type: fillet, stress: shear}, expect: {phi_F_nw: 247.5 MPa}}
      - {given: {weld_type: complete, stress: shear, F_uw: 420 MPa}, expect: {phi_F_nw: 201.6 MPa}}
  - source: computed from Table 4.1-7
    given: {structure: bridge, F_u: 490 MPa, F_uw: 550 MPa}
    cases:
      - {given: {weld_type: partial, stress: tension}, expect: {phi_F_nw: 235.2 MPa}}
      - {given: {weld_type: partial, stress: fitted-compression}, expect: {phi_F_nw: 235.2 MPa}}
      - {given: {weld_type: partial, stress: compression}, expect: {phi_F_nw: 352.8 MPa}}
      - {given: {weld_type: partial, stress: shear}, expect: {phi_F_nw: 220.5 MPa}}
      - {given: {weld_type: fillet, stress: shear}, expect: {phi_F_nw: 220.5 MPa}}
      - {given: {weld_type: complete, stress: shear}, expect: {phi_F_nw: 235.2 MPa}}
      - {given: {weld_type: partial, stress: tension, F_u: 600 MPa, F_uw: 600 MPa}, expect: {F_nw: 336 MPa}}
      - {given: {weld_type: partial, stress: shear, F_u: 800 MPa, F_uw: 800 MPa}, expect: {F_nw: 360 MPa}}
  - source: computed from the text
    given: {weld_type: fillet, stress: shear, throat: 7 mm}
    cases:
      - {given: {grade: SM355, t: 12 mm}, expect: {F_w: 490 MPa, phi_r_n: 1543.5 N/mm}}
      - {given: {grade: SM355, t: 12 mm, untested: true}, expect: {phi_r_n: 771.75 N/mm}}
      - {given: {grade: HSB690, t: 12 mm, structure: bridge}, expect: {phi_r_n: 1890 N/mm}}
      - {given: {grade: HSA650, t: 12 mm, F_uw: 800 MPa}, expect: {phi_r_n: 2520 N/mm}}
      - given: {F_u: 490 MPa, F_uw: 400 MPa, structure: bridge}
        expect: {one_step_lower: not-applicable, one_step_higher: not-applicable}
      - {given: {grade: SM460}, expect: {F_u_base: 570 MPa}}
      - {given: {grade: SPA-C}, expect: {F_u_base: incomplete}}
      - {given: {grade: SS410, t: 50 mm}, expect: {F_u_base: out-of-scope}}
      - {given: {F_u: 780 MPa}, expect: {F_w: 780 MPa}}
      - {given: {F_u: 790 MPa}, expect: {F_w: 720 MPa}}
      - {given: {F_u: 490 MPa, F_uw: 420 MPa}, expect: {one_step_lower: pass}}
      - {given: {F_u: 490 MPa, F_uw: 419 MPa}, expect: {one_step_lower: fail}}
      - {given: {F_u: 490 MPa, F_uw: 560 MPa}, expect: {one_step_higher: pass}}
      - {given: {F_u: 490 MPa, F_uw: 561 MPa}, expect: {one_step_higher: exceeded}}
