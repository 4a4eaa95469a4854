# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: shear_wall_beam
clause: C12.1.8.3.2
covers: [C12.1.8.3.1, C12.1.8.3.3]
title: {ko: 특수강판 전단벽의 수평경계요소, en: Horizontal boundary element of a special plate shear wall}
apply:
  plates: {clause: seismic_compactness, with: {use: beam, P_u: member.P_uc}}
  connection: {clause: omf_connection, with: {V_u_connection: V_connection}}
quantities:
  M_ux_reverse: member.M_ux_reverse
  w_net:
    name: {ko: 위아래 웨브가 보에 직각으로 당기는 힘의 차, en: Net pull across the beam of the webs above and below}
    help: {ko: plate-shear-wall의 w_beam으로 구한다., en: From the w_beam of the check plate-shear-wall.}
    unit: N/mm
    min: 0
  w_drag:
    name: {ko: 위아래 웨브가 보를 따라 끄는 힘의 합, en: Sum of the drags along the beam of the webs above and below}
    help: {ko: plate-shear-wall의 w_along으로 구한다., en: From the w_along of the check plate-shear-wall.}
    unit: N/mm
    min: 0
  L_cf: {name: {ko: 수직경계요소 플랜지 사이의 순거리, en: Clear distance between column flanges}, unit: mm}
  V_web:
    name: {ko: 웨브의 항복에 의한 단부 전단력, en: End shear from the yielded webs}
    unit: N
    min: 0
    value: w_net*L_cf/2 + w_drag*d/2
    reading:
      ko: 웨브가 플랜지면에서 끄는 힘의 편심에 의한 전단력도 더한다.
      en: The shear from the webs dragging on the faces of the flanges, off the axis of the beam, is included.
  V_connection:
    name: {ko: 접합부의 소요전단강도, en: Required shear strength of the connection}
    unit: N
    value: frame_beam.V_capacity + V_web
includes: [member, seismic_scope, seismic_steel, plates, connection, wall_beam_bracing, frame_beam.h_beam]
requirements:
  all_effects:
    name: {ko: 보의 축력과 휨모멘트를 모두 입력한다, en: The axial force and the moment in the beam are both given}
    kind: scope
    clause: C12.1.8.3.1
    require: member.P_axial > 0 and member.bends
  end_shear:
    name: {ko: 소성힌지가 생긴 보의 전단, en: Shear in the hinged beam}
    require: V_connection <= phi_V_n
    reading:
      ko: 보는 단부의 소성힌지 외에는 탄성이어야 하므로(C12.1.8) 접합부의 전단력을 보의 웨브에도 요구한다.
      en: The beam stays elastic but for its hinges (C12.1.8), so its web must carry the shear of the connection.
  hinges_in_span:
    name: {ko: L_h는 L_cf보다 클 수 없다, en: L_h cannot exceed L_cf}
    kind: input
    require: frame_beam.L_h <= L_cf
  combination:
    name:
      ko: 보의 부재력은 항복한 웨브에 의한 값과, 웨브가 중력하중을 받지 않는다고 본 하중조합의 값 가운데 큰 것이다
      en: >-
        The forces in the beam are the larger of those from the yielded webs and those with no gravity load on the webs
    kind: manual
    clause: C12.1.8.3.1
check:
  results:
    - V_web
    - V_connection
    - connection.M_u_connection
    - wall_beam_bracing.L_b_max
    - {use: wall_beam_bracing.P_b, when: L_b > 0}
    - {use: wall_beam_bracing.beta_b, when: L_b > 0}
    - member
  job: {section: H-600x200x11x17, grade: SN490, L: 6 m, L_y: 2 m, L_z: 2 m, L_b: 2 m, P_uc: 500 kN, M_ux: 400 kN*m,
        V_u: 600 kN, w_net: 60 N/mm, w_drag: 900 N/mm, L_cf: 5.6 m, L_h: 5 m, V_g: 60 kN, restraint: full,
        tension_welds: complete-penetration, phi_M_n_connection: 1200 kN*m, phi_V_n_connection: 1000 kN}
examples:
  - source: computed from the text
    given: {section: BH-700x300x20x30, grade: SN490B, L: 1.8 m, L_x: 8 m, P_uc: 900 kN, M_ux: 1900 kN*m, V_u: 500 kN,
            w_net: 60 N/mm, w_drag: 900 N/mm, L_cf: 5.6 m, L_h: 5 m, V_g: 60 kN, restraint: full,
            tension_welds: complete-penetration, phi_M_n_connection: 3400 kN*m, phi_V_n_connection: 2000 kN}
    cases:
      - expect: {verdict: pass, V_web: 483 kN, V_connection: 1813.67 kN, M_u_connection: 3176.67 kN*m,
                 end_shear: 0.738164}
      - {given: {phi_V_n_connection: 1750 kN}, expect: {verdict: fail, ratio: 1.03638}}
      - {given: {M_ux: 2300 kN*m}, expect: {verdict: fail}}
      - {given: {w_net: 320 N/mm, phi_V_n_connection: 3000 kN}, expect: {verdict: fail, ratio: 1.03446}}
      - {given: {M_ux: 0 kN*m}, expect: {verdict: out-of-scope}}
      - {given: {P_uc: 0 kN}, expect: {verdict: out-of-scope}}
      - {given: {L_h: 5.6 m}, expect: {hinges_in_span: pass}}
      - {given: {L_h: 5.7 m}, expect: {hinges_in_span: refuse}}
      - {given: {P_uc: 500 kN}, expect: {seismic_compactness.lambda_ps_web: 72.1212, P_b: 58.5 kN, beta_b: 31928 N/mm}}
      - {given: {phi_R_n_brace: 57 kN}, expect: {verdict: fail}}
