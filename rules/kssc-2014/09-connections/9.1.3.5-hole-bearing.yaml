# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: hole_bearing
clause: "9.1.3.5"
title: {ko: 볼트구멍의 지압강도, en: Bearing at bolt holes}
apply:
  end_bolt: {clause: hole_bearing_one, name: {ko: 단부 볼트, en: end bolt}, with: {L_c: L_c_end}}
  inner_bolt: {clause: hole_bearing_one, name: {ko: 안쪽 볼트, en: inner bolt}, with: {L_c: L_c_inner}}
quantities:
  L_c_end:
    name: {ko: 구멍에서 부재 끝까지의 순간격, en: Clear distance to the end}
    unit: mm
    value: end_distance - joint_details.hole_length/2
    guards:
      - require: end_distance > joint_details.hole_length/2
        else: fail
        why: {ko: 구멍이 부재 끝에 걸린다, en: The hole breaks through the end}
  L_c_inner:
    name: {ko: 구멍 사이의 순간격, en: Clear distance between holes}
    unit: mm
    value: pitch - joint_details.hole_length
    guards:
      - require: pitch > joint_details.hole_length
        else: fail
        why: {ko: 구멍이 서로 겹친다, en: The holes run into each other}
  phi_r_n_end: end_bolt.phi_r_n
  phi_r_n_inner: inner_bolt.phi_r_n
  phi_R_n_bearing:
    name: {ko: 볼트구멍의 지압, en: Bearing at the holes}
    unit: N
    cases:
      - {when: rows == 1, value: lines*phi_r_n_end}
      - {value: lines*(phi_r_n_end + (rows - 1)*phi_r_n_inner)}
requirements:
  bearing: {name: {ko: 볼트구멍의 지압, en: Bearing at the holes}, when: V_u != 0, require: abs(V_u) <= phi_R_n_bearing}
examples:
  - source: computed from the text
    given: {bolt: M20, t: 12 mm, F_u: 400 MPa, rows: 3, lines: 2, pitch: 60 mm, end_distance: 40 mm}
    cases:
      - {given: {end_distance: 10.8 mm}, expect: {L_c_end: fail}}
      - {given: {pitch: 22 mm}, expect: {L_c_inner: fail}}
      - given: {V_u: -800 kN}
        expect: {L_c_end: 29 mm, L_c_inner: 38 mm, phi_R_n_bearing: 907.2 kN, bearing: 0.881834}
      - {given: {rows: 1}, expect: {phi_R_n_bearing: 250.56 kN}}
      - {given: {hole: long-slot-along}, expect: {L_c_end: 15 mm, L_c_inner: 10 mm}}
