# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: tyx_joint
clause: "9.3.2"
title: {ko: 'T, Y, X형 접합의 설계강도', en: 'Strength as a T, Y or X joint'}
quantities:
  phi_P_n:
    name: {ko: 접합부의 설계축강도, en: Design axial strength of the joint}
    unit: N
    uncovered: true
    one_of: [round_tyx_joint.phi_P_n, box_tyx_joint.phi_P_n]
includes: [round_truss_limits, box_truss_limits]
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {joint: T, force: tension, chord_force: tension}
    cases:
      - given: {section: P-216.3x8, grade: STK400, branch: P-114.3x4.5, branch_grade: STK490}
        expect: {phi_P_n: 149.09 kN}
      - given: {section: B-200x200x9, grade: SPSR400, branch: B-100x100x6, branch_grade: SPSR400}
        expect: {phi_P_n: 131.42 kN}
