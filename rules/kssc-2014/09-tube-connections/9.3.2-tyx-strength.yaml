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
