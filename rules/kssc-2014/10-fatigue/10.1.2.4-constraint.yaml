# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: weld_constraint
clause: "10.1.2.4"
title: {ko: 구속을 줄이기 위한 상세, en: Details that reduce constraint}
quantities:
  toe_gap:
    name: {ko: 수평보강재와 수직보강재의 용접지단 간격, en: Gap between the weld toes of crossing stiffeners}
    unit: mm
    min: 0
requirements:
  no_constraint:
    name: {ko: 심한 구속이나 균열과 같은 불연속부가 없게 한다, en: No detail is highly constrained or has a crack-like notch}
    kind: manual
  gap:
    name: {ko: 보강재 교차부의 용접지단 간격, en: Gap between weld toes where stiffeners cross}
    kind: detailing
    require: toe_gap >= 25*mm
examples:
  - source: computed from the text
    tolerance: 0.0001
    cases:
      - {given: {toe_gap: 25 mm}, expect: {gap: pass, no_constraint: manual}}
      - {given: {toe_gap: 24.5 mm}, expect: {gap: fail}}
