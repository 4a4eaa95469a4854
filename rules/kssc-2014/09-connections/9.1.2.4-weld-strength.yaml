# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: weld_strength
clause: "9.1.2.4"
title: {ko: 용접의 설계강도, en: Design strength of welds}
apply:
  plate: {clause: steel_strengths, with: {t_max: t}}
quantities:
  weld_type: {name: {ko: 용접의 종류, en: Kind of weld}, choices: [complete, partial, fillet, plug, slot]}
  stress:
    name: {ko: 응력의 구분, en: Kind of stress}
    help:
      ko: 인장과 압축은 용접축에 직각이다. fitted-compression은 기둥 외 부재의 선단밀착접합부 압축이다.
      en: They act across the weld. Fitted-compression is in a member finished to bear that is not a column.
    choices: [tension, compression, fitted-compression, shear]
  throat: {name: {ko: 유효목두께, en: Effective throat}, unit: mm}
  untested:
    name:
      ko: 품질관리 구분 '나'이면서 비파괴시험을 하지 않는지 여부
      en: The work is of quality class Na and has no non-destructive testing
    type: flag
    default: false
  F_u_base:
    name: {ko: 모재의 인장강도, en: Tensile strength of the base metal}
    unit: MPa
    typical: [400, 800]
    cases:
      - {when: given(F_u) or given(section) or given(shape) or given(t_max), value: F_u}
      - {value: plate.F_u}
  F_u_weld:
    name: {ko: 용접부의 인장강도, en: Tensile strength that governs the weld}
    unit: MPa
    table: 9.1.2.4-1
    cases:
      - {when: given(F_uw), value: 'min(F_u_base, F_uw)'}
      - {value: F_u_base}
  k_u:
    name: {ko: 강종에 따른 공칭강도의 계수, en: Share of the tensile strength for this steel}
    table: 9.1.2.4-1
    guards:
      - require: F_u_base <= 800*MPa
        else: out-of-scope
        why: {ko: 표는 인장강도 800 MPa까지의 강종을 다룬다, en: The table covers steels up to 800 MPa}
    cases:
      - {when: F_u_base < 600*MPa, value: 0.6}
      - when: F_u_base >= 600*MPa
        value: (0.56*600*MPa + (0.45*800 - 0.56*600)*(F_u_base - 600*MPa)/(800 - 600))/F_u_base
        jump: 7.2%
        reading:
          ko: 주 2는 계수가 아닌 강도를 보간하고, 언더매칭용접에도 모재 강종의 계수를 쓰는 것으로 보았다.
          en: Note 2 interpolates the strength, not the factor; an undermatched weld keeps the factor of the base metal.
  F_nw: {name: {ko: 용접의 공칭강도, en: Nominal stress of the weld}, unit: MPa, uncovered: true}
  phi: {name: {ko: 용접의 저항계수, en: Resistance factor of the weld}, uncovered: true}
  phi_F_nw:
    name: {ko: 용접의 설계응력, en: Design stress of the weld}
    unit: MPa
    cases:
      - {when: weld_type == "fillet" and untested, value: 0.5*phi*F_nw}
      - {value: phi*F_nw}
  phi_r_n:
    name: {ko: 단위길이당 설계강도, en: Design strength per unit length}
    printed: phi_R_n
    unit: N/mm
    eq: 9.1.2.4-1
    value: phi_F_nw*throat
tables:
  - table: 9.1.2.4-1
    by: [weld_type, stress]
    gives: [F_nw, phi]
    rows:
      - [complete, shear, 0.6*F_u_weld, 0.8]
      - [partial, tension, k_u*F_u_weld, 0.8]
      - - partial
        - fitted-compression
        - 0.6*F_u_weld
        - 0.8
        - erratum: {ko: 표가 인용한 9.1.1.4는 9.1.1.5이다., en: The table cites 9.1.1.4 for 9.1.1.5.}
      - [partial, compression, 0.9*F_u_weld, 0.8]
      - - partial
        - shear
        - k_u*F_u_weld
        - 0.75
        - erratum:
            ko: 부분용입 그루브용접의 전단 행이 빠져 있어 2024년판에서 가져왔다.
            en: The row for shear in a partial-penetration weld is missing; it is taken from the 2024 edition.
      - [[fillet, plug, slot], shear, k_u*F_u_weld, 0.75]
includes:
  - {use: bolt_strengths.matching_weld, when: not given(F_uw) or F_uw < F_u_base}
  - steels.welding_test
requirements:
  weldable:
    name: {ko: 모재는 용접할 수 있는 강재이다, en: The base metal may be welded}
    kind: detailing
    clause: "2.1.1"
    when: given(grade)
    require: steels.weldable != "never"
  base_metal:
    name: {ko: 접합되는 부재의 강도는 9.1.4로 따로 검토한다, en: The parts joined are checked separately by 9.1.4}
    kind: manual
  mixed_welds:
    name:
      ko: 종류가 다른 용접을 병용하면 용접군의 축에 대해 각각 따로 계산한다
      en: Welds of different kinds in one joint are each worked out about the axis of the group
    kind: manual
    clause: "9.1.2.5"
examples:
  - source: read from table 9.1.2.4-1, as corrected
    given: {F_u: 490 MPa}
    cases:
      - {given: {weld_type: complete, stress: shear}, expect: {F_nw: 294 MPa, phi: 0.8}}
      - {given: {weld_type: partial, stress: tension}, expect: {F_nw: 294 MPa, phi: 0.8}}
      - {given: {weld_type: partial, stress: fitted-compression}, expect: {F_nw: 294 MPa, phi: 0.8}}
      - {given: {weld_type: partial, stress: compression}, expect: {F_nw: 441 MPa, phi: 0.8}}
      - {given: {weld_type: partial, stress: shear}, expect: {F_nw: 294 MPa, phi: 0.75}}
      - {given: {weld_type: plug, stress: shear}, expect: {F_nw: 294 MPa, phi: 0.75}}
  - source: computed from the text
    given: {weld_type: fillet, stress: shear}
    cases:
      - {given: {F_u: 490 MPa, throat: 4.2 mm}, expect: {phi_F_nw: 220.5 MPa, phi_r_n: 926.1 N/mm}}
      - {given: {F_u: 490 MPa, untested: true}, expect: {phi_F_nw: 110.25 MPa}}
      - {given: {F_u: 490 MPa, untested: true, weld_type: plug}, expect: {phi_F_nw: 220.5 MPa}}
      - {given: {F_u: 490 MPa, F_uw: 420 MPa}, expect: {F_nw: 252 MPa}}
      - {given: {F_u: 400 MPa, F_uw: 420 MPa}, expect: {F_nw: 240 MPa}}
      - {given: {F_u: 590 MPa}, expect: {F_nw: 354 MPa}}
      - {given: {F_u: 600 MPa}, expect: {F_nw: 336 MPa}}
      - {given: {F_u: 700 MPa}, expect: {F_nw: 348 MPa}}
      - {given: {F_u: 800 MPa}, expect: {F_nw: 360 MPa}}
      - {given: {F_u: 820 MPa}, expect: {F_nw: out-of-scope}}
      - {given: {F_u: 800 MPa, weld_type: partial, stress: tension}, expect: {F_nw: 360 MPa}}
      - {given: {grade: SS490}, expect: {weldable: fail}}
      - {given: {grade: SM490, t: 10 mm}, expect: {weldable: pass, F_nw: 294 MPa}}
      - {given: {grade: SM490, section: H-400x200x8x13}, expect: {F_nw: 294 MPa}}
      - {given: {grade: SM490, t_max: 30 mm}, expect: {F_nw: 294 MPa}}
