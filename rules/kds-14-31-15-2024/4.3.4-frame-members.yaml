# yaml-language-server: $schema=../../grammar/clause.schema.json
id: frame_members
clause: 4.3.4(2)
title: {ko: 기둥 양단에 강접된 부재, en: Members rigidly joined at the ends of a column}
quantities:
  frame:
    name: {ko: 뼈대의 가새 유무, en: Bracing of the frame}
    help: {ko: 비렌딜 트러스는 unbraced이다., en: A Vierendeel truss is unbraced.}
    choices: [braced, unbraced]
  columns_a:
    name: {ko: a단에 강접된 기둥, en: Columns rigidly joined at end a}
    help:
      ko: 검토하는 기둥을 포함하여 {I_c, L_c}로 나열한다. 또는 G_a나 base_a를 입력한다.
      en: List each as {I_c, L_c}, this column among them. Or give G_a or base_a.
    fields: [I_c, L_c, E_column]
  columns_b:
    name: {ko: b단에 강접된 기둥, en: Columns rigidly joined at end b}
    help:
      ko: 검토하는 기둥을 포함하여 {I_c, L_c}로 나열한다. 또는 G_b나 base_b를 입력한다.
      en: List each as {I_c, L_c}, this column among them. Or give G_b or base_b.
    fields: [I_c, L_c, E_column]
  girders_a:
    name: {ko: a단에 강접된 거더, en: Girders rigidly joined at end a}
    help: {ko: '{I_g, L_g, far_end}로 나열한다.', en: 'List each as {I_g, L_g, far_end}.'}
    fields: [I_g, L_g, far_end, E_girder]
  girders_b:
    name: {ko: b단에 강접된 거더, en: Girders rigidly joined at end b}
    help: {ko: '{I_g, L_g, far_end}로 나열한다.', en: 'List each as {I_g, L_g, far_end}.'}
    fields: [I_g, L_g, far_end, E_girder]
  E_column: {name: {ko: 강재가 아닌 기둥의 탄성계수, en: Modulus of a column that is not of steel}, unit: MPa}
  I_c: {name: {ko: 기둥의 단면2차모멘트, en: Moment of inertia of the column}, unit: mm^4}
  L_c: {name: {ko: 기둥의 비지지길이, en: Unbraced length of the column}, unit: mm}
  E_girder: {name: {ko: 강재가 아닌 거더의 탄성계수, en: Modulus of a girder that is not of steel}, unit: MPa}
  I_g: {name: {ko: 거더의 단면2차모멘트, en: Moment of inertia of the girder}, unit: mm^4}
  L_g: {name: {ko: 거더의 지지점 간 거리, en: Span of the girder}, unit: mm}
  far_end:
    name: {ko: 거더 원단의 경계조건, en: Far end of the girder}
    help:
      ko: rigid는 차트의 가정대로 다음 기둥에 강접된 것이고, fixed는 회전하지 않는 것이다.
      en: A rigid end is joined to the next column, as the charts assume; a fixed one cannot turn.
    choices: [rigid, fixed, hinged]
  L_g_prime: {name: {ko: 거더의 수정길이, en: Modified length of the girder}, unit: mm}
  column_stiffness:
    name: {ko: 기둥의 강성, en: Stiffness of a column}
    unit: N*mm
    cases:
      - {when: given(E_column), value: E_column*I_c/L_c}
      - {value: E*I_c/L_c}
  girder_stiffness:
    name: {ko: 거더의 강성, en: Stiffness of a girder}
    unit: N*mm
    cases:
      - {when: given(E_girder), value: E_girder*I_g/L_g_prime}
      - {value: E*I_g/L_g_prime}
  k_ca: {name: {ko: a단 기둥 강성의 합, en: Column stiffness at a}, unit: N*mm, sum: column_stiffness, over: columns_a}
  k_cb: {name: {ko: b단 기둥 강성의 합, en: Column stiffness at b}, unit: N*mm, sum: column_stiffness, over: columns_b}
  k_ga: {name: {ko: a단 거더 강성의 합, en: Girder stiffness at a}, unit: N*mm, sum: girder_stiffness, over: girders_a}
  k_gb: {name: {ko: b단 거더 강성의 합, en: Girder stiffness at b}, unit: N*mm, sum: girder_stiffness, over: girders_b}
tables:
  - table: 4.3-2
    by: [far_end, frame]
    gives: [L_g_prime]
    rows:
      - [fixed, braced, 0.5*L_g]
      - [fixed, unbraced, 1.5*L_g]
      - [hinged, braced, L_g/1.5]
      - [hinged, unbraced, 2.0*L_g]
      - [rigid, any, L_g]
examples:
  - source: computed from table 4.3-2
    given: {I_g: 4e8 mm^4, L_g: 6 m}
    cases:
      - {given: {frame: braced, far_end: rigid}, expect: {L_g_prime: 6 m, girder_stiffness: 14000 kN*m}}
      - {given: {frame: braced, far_end: fixed}, expect: {L_g_prime: 3 m, girder_stiffness: 28000 kN*m}}
      - {given: {frame: braced, far_end: hinged}, expect: {L_g_prime: 4 m, girder_stiffness: 21000 kN*m}}
      - {given: {frame: unbraced, far_end: fixed}, expect: {L_g_prime: 9 m, girder_stiffness: 9333.33 kN*m}}
      - {given: {frame: unbraced, far_end: hinged}, expect: {L_g_prime: 12 m, girder_stiffness: 7000 kN*m}}
  - source: computed from eq. 4.3-3
    given:
      frame: unbraced
      columns_a: [{I_c: 2e8 mm^4, L_c: 4 m}, {I_c: 2e8 mm^4, L_c: 3.5 m}]
      columns_b: [{I_c: 2e8 mm^4, L_c: 4 m}, {I_c: 2e9 mm^4, L_c: 5 m, E_column: 27000 MPa}]
      girders_a: [{I_g: 4e8 mm^4, L_g: 6 m, far_end: rigid}, {I_g: 4e8 mm^4, L_g: 6 m, far_end: hinged}]
      girders_b: [{I_g: 3e9 mm^4, L_g: 6 m, far_end: fixed, E_girder: 27000 MPa}]
    expect: {k_ca: 22500 kN*m, k_cb: 21300 kN*m, k_ga: 21000 kN*m, k_gb: 9000 kN*m}
