# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: connection_specimen
clause: C.2.3
covers: [C.2.2, C.2.3.3, C.2.3.4, C.2.3.7]
title: {ko: 접합부 실험체의 필수 변수, en: How closely a connection specimen matches its prototype}
quantities:
  elements:
    name: {ko: 비탄성회전이 생기는 부재와 접합요소, en: Members and connection elements that rotate inelastically}
    fields: [rotation_test, rotation_prototype]
  rotation_test: {name: {ko: 실험체 요소의 비탄성회전(rad), en: Inelastic rotation in the specimen (rad)}, min: 0}
  rotation_prototype: {name: {ko: 프로토타입 요소의 예상 비탄성회전(rad), en: That expected in the prototype (rad)}, min: 0}
  rotation_excess:
    name: {ko: 비탄성회전의 차가 25%를 넘는 양(rad), en: Most by which the rotations differ beyond 25% (rad)}
    clause: C.2.3.1
    signed: true
    over: elements
    greatest: abs(rotation_test - rotation_prototype) - 0.25*rotation_prototype
  d_test: {name: {ko: 실험체 보 또는 링크의 춤, en: Depth of the tested beam or link}, unit: mm}
  d_prototype: {name: {ko: 프로토타입 보 또는 링크의 춤, en: Depth of the prototype's beam or link}, unit: mm}
  weight_test: {name: {ko: 실험체 보 또는 링크의 단위길이당 중량, en: Weight per length of the tested beam or link}, unit: kN/m}
  weight_prototype: {name: {ko: 프로토타입 보 또는 링크의 단위길이당 중량, en: Weight per length of the prototype's}, unit: kN/m}
  d_column_test: {name: {ko: 실험체 기둥의 춤, en: Depth of the tested column}, unit: mm}
  d_column_prototype: {name: {ko: 프로토타입 기둥의 춤, en: Depth of the prototype's column}, unit: mm}
  F_y_test: {name: {ko: 인장시험에 의한 실험체 보의 항복응력, en: Yield stress of the tested beam from coupons}, unit: MPa}
  F_ye_prototype: {name: {ko: 프로토타입 보의 R_y F_y, en: R_y F_y of the prototype's beam}, unit: MPa}
  others_yield: {name: {ko: 기둥이나 접합요소의 항복 여부, en: The column or a connection element yields}, type: flag}
  parts: {name: {ko: 항복하는 기둥과 접합요소, en: Columns and connection elements that yield}, fields: [F_y_part, F_ye_part]}
  F_y_part: {name: {ko: 인장시험에 의한 요소의 항복응력, en: Yield stress of the part from coupons}, unit: MPa}
  F_ye_part: {name: {ko: 프로토타입 요소의 R_y F_y, en: R_y F_y of that part of the prototype}, unit: MPa}
  yield_deviation:
    name: {ko: 항복응력이 R_y F_y에서 벗어난 최대 비율, en: Greatest relative departure of a yield stress from R_y F_y}
    clause: C.2.3.5
    min: 0
    over: parts
    greatest: abs(F_y_part/F_ye_part - 1)
  has_welds: {name: {ko: 실험체의 용접 유무, en: The specimen has welds}, type: flag, default: true}
  F_uw_test: {name: {ko: 실험체 용접재의 인장강도, en: Tensile strength of the specimen's filler}, unit: MPa}
  F_uw_prototype: {name: {ko: 프로토타입 용접재의 규격 인장강도, en: Specified tensile strength of the prototype's filler}, unit: MPa}
  CVN_test: {name: {ko: 실험체 용접재의 샤르피 흡수에너지(J = N·m), en: Charpy energy of the specimen's filler (J = N·m)}, unit: N*m}
  CVN_prototype: {name: {ko: 프로토타입 용접재의 규격 흡수에너지, en: Specified Charpy energy of the prototype's filler}, unit: N*m}
  CVN_max:
    name: {ko: 실험체 용접재 흡수에너지의 상한, en: Limit on the Charpy energy of the specimen's filler}
    clause: C.2.3.6
    unit: N*m
    value: CVN_prototype + max(0.50*CVN_prototype, 34*kN*mm)
    erratum: {ko: 원문의 34 kJ은 34 J이다., en: The text has 34 kJ for 34 J.}
requirements:
  rotations:
    name: {ko: 요소별 비탄성회전, en: Inelastic rotation of each element}
    kind: detailing
    clause: C.2.3.1
    require: rotation_excess <= 0
  depth: {name: {ko: 보 또는 링크의 춤, en: Depth of the beam or link}, clause: C.2.3.2, require: 0.90*d_prototype < d_test}
  weight:
    name: {ko: 보 또는 링크의 중량, en: Weight of the beam or link}
    clause: C.2.3.2
    require: 0.75*weight_prototype < weight_test
  column_depth:
    name: {ko: 기둥의 춤, en: Depth of the column}
    clause: C.2.3.2
    require: 0.90*d_column_prototype < d_column_test
  beam_yield:
    name: {ko: 보의 항복응력, en: Yield stress of the beam}
    clause: C.2.3.5
    require: 0.85*F_ye_prototype < F_y_test
  other_yield:
    name: {ko: 기둥과 접합요소의 항복응력, en: Yield stress of the column and connection elements}
    clause: C.2.3.5
    when: others_yield or given(parts)
    require: yield_deviation < 0.15
  filler_strength:
    name: {ko: 용접재의 인장강도, en: Tensile strength of the filler}
    clause: C.2.3.6
    when: has_welds
    require: F_uw_test < F_uw_prototype + 125*MPa
  filler_toughness:
    name: {ko: 용접재의 인성, en: Toughness of the filler}
    clause: C.2.3.6
    when: has_welds
    require: CVN_test < CVN_max
  welding:
    name:
      ko: 용접재의 규격 강도, 용접 자세, 상세와 검사는 프로토타입과 같고, 규격 인성은 그 이하이다
      en: The filler's grade and the welds' position, details and inspection are the prototype's, with no tougher grade
    kind: manual
    clause: C.2.3.6
    when: has_welds
  alike:
    name:
      ko: 변곡점, 횡지지, 접합부 상세, 연속판과 볼트는 프로토타입을 재현한다
      en: Inflection points, lateral braces, details, continuity plates and bolts reproduce the prototype's
    kind: manual
examples:
  - source: computed from the text
    given: {d_test: 600 mm, d_prototype: 650 mm, weight_test: 1 kN/m, weight_prototype: 1.3 kN/m,
            d_column_test: 400 mm, d_column_prototype: 440 mm, F_y_test: 340 MPa, F_ye_prototype: 390 MPa,
            others_yield: true, F_uw_test: 610 MPa, F_uw_prototype: 490 MPa, CVN_test: 60 N*m, CVN_prototype: 28 N*m}
    cases:
      - expect: {depth: 0.975, weight: 0.975, column_depth: 0.99, beam_yield: 0.975, CVN_max: 62 N*m,
                 filler_strength: pass, filler_toughness: 0.967742}
      - {given: {CVN_prototype: 80 N*m, CVN_test: 122 N*m}, expect: {CVN_max: 120 N*m, filler_toughness: fail}}
      - {given: {F_uw_test: 616 MPa}, expect: {filler_strength: fail}}
      - given: {has_welds: false, others_yield: false}
        expect: {filler_strength: not-applicable, filler_toughness: not-applicable, other_yield: not-applicable}
      - given: {parts: [{F_y_part: 440 MPa, F_ye_part: 400 MPa}, {F_y_part: 344 MPa, F_ye_part: 400 MPa}]}
        expect: {yield_deviation: 0.14, other_yield: 0.933333}
      - {expect: {other_yield: incomplete}}
      - {given: {parts: [{F_y_part: 462 MPa, F_ye_part: 400 MPa}]}, expect: {other_yield: fail}}
      - {given: {elements: [{rotation_test: 0.0249, rotation_prototype: 0.02}]}, expect: {rotations: pass}}
      - given: {elements: [{rotation_test: 0.01, rotation_prototype: 0.01},
                           {rotation_test: 0.0149, rotation_prototype: 0.02}]}
        expect: {rotation_excess: 0.0001, rotations: fail}
