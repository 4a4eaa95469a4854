id: deflection
title: {ko: 단순보의 처짐, en: Deflection of a simple beam}
quantities:
  w: {name: {ko: 사용 등분포하중, en: Uniform service load}, unit: kN/m, demand: true}
  finish: {name: {ko: 마감재, en: Finish}, choices: [brittle, flexible], default: brittle}
  delta:
    name: {ko: 처짐, en: Deflection}
    unit: mm
    value: 5*w*L**4/(384*E*I_x)
  delta_max:
    name: {ko: 허용처짐, en: Allowed deflection}
    unit: mm
    cases:
      - {when: finish == "brittle", value: L/360, at_most: 25}
      - {when: finish == "flexible", value: L/240}
requirements:
  stiffness: {name: {ko: 처짐, en: Deflection}, require: delta <= delta_max}
check:
  results: [delta, delta_max]
  job: {section: H-400x200x8x13, L: 6 m, w: 10 kN/m}
examples:
  - source: computed from the formulas
    given: {w: 10 kN/m, L: 6 m, I_x: 2e8 mm^4}
    cases:
      - {expect: {delta: 4.018 mm, delta_max: 16.67 mm, stiffness: pass}}
      - {given: {finish: flexible}, expect: {delta_max: 25 mm}}
      - {given: {L: 12 m}, expect: {delta_max: 25 mm, stiffness: fail}}
