# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: box_chord
clause: "9.3.2.2"
title: {ko: 각형 주강관의 응력상관계수, en: Stress factor of a rectangular chord}
quantities:
  joint: tube_joint.joint
  chord_force: tube_joint.chord_force
  U: tube_joint.U
  beta: tube_branches.beta
  beta_eff: k_joint.beta_eff
  Q_f:
    name: {ko: 주강관 응력상관계수, en: Chord stress factor}
    cases:
      - {when: chord_force == "tension", value: 1}
      - when: chord_force == "compression" and joint != "K"
        eq: 9.3.2.2-1
        value: 1.3 - 0.4*U/beta
        at_most: 1
        guards:
          - require: 0.4*U/beta < 1.3
            else: fail
            why:
              ko: 주강관의 응력이 커서 접합부에 남는 강도가 없다.
              en: The stress in the chord leaves the joint no strength.
      - when: chord_force == "compression" and joint == "K"
        eq: 9.3.2.2-2
        value: 1.3 - 0.4*U/beta_eff
        at_most: 1
        guards:
          - require: 0.4*U/beta_eff < 1.3
            else: fail
            why:
              ko: 주강관의 응력이 커서 접합부에 남는 강도가 없다.
              en: The stress in the chord leaves the joint no strength.
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {section: B-200x200x9, grade: SPSR400, joint: T, branch: B-125x100x6, chord_force: compression}
    cases:
      - {given: {chord_force: tension}, expect: {Q_f: 1}}
      - {expect: {Q_f: incomplete}}
      - {given: {P_chord: 900 kN, M_chord: 12 kN*m}, expect: {Q_f: 0.72259}}
      - {given: {U: 0.3}, expect: {Q_f: 1}}
      - {given: {U: 1.6}, expect: {Q_f: 0.02}}
      - {given: {U: 1.65}, expect: {Q_f: fail}}
      - {given: {joint: K, branch_2: B-150x125x6, U: 0.8}, expect: {Q_f: 0.788}}
      - {given: {joint: K, branch_2: B-150x125x6, U: 0.3}, expect: {Q_f: 1}}
      - {given: {joint: K, branch_2: B-150x125x6, U: 2}, expect: {Q_f: 0.02}}
      - {given: {joint: K, branch_2: B-150x125x6, U: 2.05}, expect: {Q_f: fail}}
