# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: tube_plate_joint
title: {ko: 강관과 판의 접합부 검토, en: Plate on a tube}
quantities:
  joint: tube_joint.joint
  M_ip: tube_joint.M_ip
  M_op: tube_joint.M_op
  plate: tube_plate.plate
  t_p: tube_plate.t_p
  B_p: tube_plate.B_p
  N: tube_plate.N
  F_yp: tube_plate.F_yp
  phi_R_n:
    uncovered: true
    one_of:
      - round_transverse_plate.phi_R_n
      - box_transverse_plate.phi_R_n
      - round_longitudinal_plate.phi_R_n
      - box_longitudinal_plate.phi_R_n
      - cap_plate.phi_R_n
  phi_M_n:
    name: {ko: 접합부의 설계휨강도, en: Design moment of the joint}
    unit: N*mm
    when: shape == "P" and plate != "cap"
    uncovered: true
    one_of: [round_transverse_plate.phi_M_n, round_longitudinal_plate.phi_M_n]
  M_plate: {name: {ko: 판의 소요휨강도, en: Moment in the plate}, unit: N*mm, min: 0, value: abs(M_ip) + abs(M_op)}
includes:
  - tube_joint
  - tube_plate
  - round_transverse_plate
  - box_transverse_plate
  - round_longitudinal_plate
  - box_longitudinal_plate
  - tube_shear_plate
  - cap_plate
requirements:
  kind_of_joint:
    name: {ko: '판의 접합은 T, Y 또는 X형이다', en: 'A plate makes a T, Y or X joint'}
    kind: input
    when: given(joint)
    require: joint != "K"
  capped:
    name: {ko: 마구리판은 각형강관만 다룬다, en: A cap plate is covered on rectangular tubes only}
    kind: scope
    clause: "9.3.1.5"
    when: plate == "cap"
    require: shape == "B"
  in_plane:
    name:
      ko: 면내휨은 원형강관의 종방향 판만 다룬다
      en: In-plane moment is covered for a longitudinal plate on a round tube
    kind: scope
    when: M_ip != 0
    require: shape == "P" and plate == "longitudinal"
  out_of_plane:
    name:
      ko: 면외휨은 원형강관의 횡방향 판만 다룬다
      en: Out-of-plane moment is covered for a transverse plate on a round tube
    kind: scope
    when: M_op != 0
    require: shape == "P" and plate == "transverse"
  strength:
    name: {ko: 판의 집중하중, en: Force from the plate}
    clause: "9.3.1"
    when: P_u > 0
    require: P_u <= phi_R_n
  with_moment:
    name: {ko: 판의 집중하중과 휨, en: Force and moment from the plate}
    clause: "9.3.1"
    when: M_plate > 0 and shape == "P" and plate != "cap"
    require: ratio(P_u, phi_R_n) + M_plate/phi_M_n <= 1.0
    reading:
      ko: 조합식이 없어 두 비를 그대로 더한다.
      en: No interaction is given; the two ratios are simply added.
  centred:
    name: {ko: 종방향 판은 강관 폭의 중심에 둔다, en: A longitudinal plate stands on the centre line of the tube}
    kind: manual
    clause: "9.3.1.3"
    when: plate == "longitudinal"
check:
  needs:
    - {use: phi_R_n, when: plate != "longitudinal" or not tube_shear_plate.parallel_force}
  results:
    - phi_R_n
    - {use: phi_M_n, when: M_plate > 0}
    - {use: box_transverse_plate.L_e, when: shape == "B" and plate == "transverse"}
  job: {section: B-200x200x9, grade: SPSR400, plate: transverse, joint: T, B_p: 200 mm, t_p: 12 mm, plate_grade: SM400,
        force: compression, P_u: 120 kN, chord_force: compression, P_chord: 400 kN, M_chord: 0 kN*m}
examples:
  - source: computed from the text, adding the ratios of force and moment
    tolerance: 0.0001
    given: {section: P-216.3x8, grade: STK400, joint: T, t_p: 9 mm, plate_grade: SS400, force: compression,
            chord_force: compression, P_chord: 500 kN, M_chord: 12 kN*m, P_u: 50 kN}
    cases:
      - given: {plate: transverse, B_p: 150 mm}
        expect: {verdict: pass, phi_R_n: 100.35 kN, strength: 0.49826, with_moment: not-applicable,
                 centred: not-applicable}
      - given: {plate: transverse, B_p: 150 mm, M_op: -6 kN*m}
        expect: {verdict: fail, phi_M_n: 7.5262 kN*m, with_moment: 1.2955, out_of_plane: pass}
      - given: {plate: longitudinal, N: 300 mm, M_ip: -1 kN*m}
        expect: {verdict: pass, phi_R_n: 59.231 kN, phi_M_n: 14.215 kN*m, with_moment: 0.9145, centred: manual}
      - {given: {plate: transverse, B_p: 150 mm, M_ip: 1 kN*m}, expect: {verdict: out-of-scope}}
      - {given: {plate: longitudinal, N: 300 mm, M_op: 1 kN*m}, expect: {verdict: out-of-scope}}
      - {given: {plate: cap, N: 100 mm}, expect: {verdict: out-of-scope, capped: out-of-scope, phi_M_n: not-applicable}}
      - {given: {plate: transverse, joint: K}, expect: {kind_of_joint: refuse}}
  - source: computed from the text
    tolerance: 0.0001
    given: {section: B-200x200x9, grade: SPSR400, joint: T, t_p: 9 mm, plate_grade: SS400, force: compression}
    cases:
      - given: {plate: transverse, B_p: 200 mm, chord_force: compression, P_chord: 500 kN, M_chord: 12 kN*m,
                P_u: 150 kN}
        expect: {verdict: pass, strength: 0.91992, box_transverse_plate.L_e: 162.31 mm}
      - given: {plate: transverse, B_p: 200 mm, chord_force: compression, P_chord: 500 kN, M_chord: 12 kN*m,
                P_u: 170 kN}
        expect: {verdict: fail}
      - {given: {plate: transverse, B_p: 200 mm, chord_force: compression, P_u: 150 kN}, expect: {verdict: incomplete}}
      - given: {plate: longitudinal, N: 300 mm, chord_force: compression, P_chord: 500 kN, M_chord: 12 kN*m, P_u: 80 kN}
        expect: {verdict: pass, strength: 0.6877}
      - given: {plate: longitudinal, N: 300 mm, chord_force: compression, P_chord: 500 kN, M_chord: 12 kN*m, P_u: 80 kN,
                M_ip: 1 kN*m}
        expect: {verdict: out-of-scope, in_plane: out-of-scope}
      - {given: {plate: longitudinal}, expect: {verdict: pass, strength: not-applicable}}
      - {given: {plate: longitudinal, t_p: 16 mm}, expect: {verdict: fail}}
      - {given: {plate: longitudinal, parallel_force: false}, expect: {verdict: incomplete}}
      - {given: {plate: cap, N: 100 mm, P_u: 500 kN}, expect: {verdict: pass, strength: 0.84078}}
      - given: {plate: cap, N: 100 mm, P_u: 500 kN, M_op: 1 kN*m}
        expect: {verdict: out-of-scope, out_of_plane: out-of-scope}
