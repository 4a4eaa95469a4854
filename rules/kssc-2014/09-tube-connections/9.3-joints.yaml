# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: tube_joint
clause: "9.3"
title: {ko: 강관구조접합의 공통사항, en: What all joints of tubes share}
quantities:
  t: t_des
  joint:
    name: {ko: 접합 형식, en: Kind of joint}
    choices: [T, Y, X, K]
    help:
      ko: 하중이 주강관의 전단과 평형이면 T(직각) 또는 Y, 반대편으로 관통하면 X, 같은 쪽의 다른 지강관과 평형이면 K(N형 포함)이다.
      en: >-
        T (square) or Y if shear in the chord balances the load, X if it passes through to the far side, K (or N) if a
        second branch on the same side balances it.
  force:
    name: {ko: 지강관 또는 판의 축력 방향, en: Sense of the force in the branch or plate}
    choices: [tension, compression]
  M_ip:
    name: {ko: 지강관 또는 판의 소요 면내휨강도, en: In-plane moment in the branch or plate}
    unit: N*mm
    signed: true
    demand: true
    default: 0
  M_op:
    name: {ko: 지강관 또는 판의 소요 면외휨강도, en: Out-of-plane moment in the branch or plate}
    unit: N*mm
    signed: true
    demand: true
    default: 0
  chord_force:
    name: {ko: 주강관의 응력 상태, en: Sense of the stress in the chord}
    choices: [tension, compression]
    help:
      ko: 접합면이 휨으로라도 압축을 받으면 compression이다.
      en: It is compression if the joined face is compressed, even by bending alone.
  P_chord:
    name: {ko: 주강관의 소요축강도, en: Axial force in the chord}
    printed: P_u
    unit: N
    min: 0
    help:
      ko: 접합부 양쪽 가운데 압축응력이 큰 쪽의 크기이다. 평형을 이룬 원형강관 K형 접합만 작은 쪽으로 한다.
      en: >-
        Its size on the more compressed side of the joint; only in a balanced K joint of round tubes, on the less
        compressed side.
  M_chord:
    name: {ko: 주강관의 소요휨강도, en: 'Moment in the chord, in the plane of the joint'}
    printed: M_u
    unit: N*mm
    signed: true
  F_c: {name: {ko: 설계응력, en: Available stress}, unit: MPa, value: F_y}
  U:
    name: {ko: 주강관의 유용성비, en: Utilisation of the chord}
    min: 0
    uncovered: true
    cases:
      - {when: shape == "P", eq: 9.3.2.1-2, value: P_chord/(A_g*F_c) + abs(M_chord)/(S_x*F_c)}
      - {when: shape == "B", eq: 9.3.2.2-3, value: P_chord/(A_g*F_c) + abs(M_chord)/(S_x*F_c)}
    erratum: {ko: F_c는 두 항 모두 분모에 든다., en: F_c belongs in the denominator of both terms.}
    reading:
      ko: 축력과 휨의 응력은 언제나 더해지는 것으로 보았다.
      en: The axial and bending stresses are always taken to add.
  gamma:
    name: {ko: 주강관 세장비, en: Chord slenderness ratio}
    uncovered: true
    cases:
      - {when: shape == "P", value: D/(2*t)}
      - {when: shape == "B", value: B/(2*t)}
  k:
    name: {ko: 모서리의 외부반경, en: Outer corner radius}
    unit: mm
    min: 0
    cases:
      - {when: given(r_corner), value: r_corner}
      - {value: 1.5*t}
includes: [dimensions, steel_strengths, steels]
requirements:
  tube:
    name: {ko: 주강관은 원형강관 또는 각형강관이다, en: The chord is a round or rectangular tube}
    kind: scope
    require: shape in ["P", "B"]
  both_faces:
    name:
      ko: X형 접합에서 주강관이 인장이려면 접합되는 두 면이 모두 인장이어야 한다
      en: The chord of an X joint is in tension only if both joined faces are
    kind: input
    when: given(joint) and joint == "X" and given(chord_force) and chord_force == "tension"
    require: abs(M_chord)/S_x <= P_chord/A_g
    reading:
      ko: 휨으로 접합면이 압축되는 주강관은 압축으로 본다.
      en: A chord counts as compressed where bending compresses a joined face.
  members:
    name:
      ko: 접합되는 부재와 판, 용접과 볼트의 강도는 따로 검토한다
      en: Check the members, plates, welds and bolts themselves separately
    kind: manual
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {grade: STK400}
    cases:
      - given: {section: P-216.3x8, P_chord: 500 kN, M_chord: -12 kN*m}
        expect: {U: 0.64304, gamma: 14.536, tube: pass}
      - given: {section: B-250x150x9, P_chord: 500 kN, M_chord: -12 kN*m}
        expect: {U: 0.46654, gamma: 8.9606, k: 12.555 mm}
      - {given: {section: B-250x150x9, r_corner: 20 mm}, expect: {k: 20 mm}}
      - {given: {section: B-250x150x9, P_chord: 500 kN}, expect: {U: incomplete}}
      - {given: {section: P-216.3x8, M_chord: 12 kN*m}, expect: {U: incomplete}}
      - given: {section: P-216.3x8, joint: X, chord_force: tension, P_chord: 200 kN, M_chord: 10 kN*m}
        expect: {both_faces: pass}
      - given: {section: P-216.3x8, joint: X, chord_force: tension, P_chord: 200 kN, M_chord: -10.3 kN*m}
        expect: {both_faces: refuse}
      - {given: {joint: T, chord_force: tension}, expect: {both_faces: not-applicable}}
      - {given: {joint: X, chord_force: compression}, expect: {both_faces: not-applicable}}
      - {given: {section: H-400x200x8x13}, expect: {tube: out-of-scope}}
