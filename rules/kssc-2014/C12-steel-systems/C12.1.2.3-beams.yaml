# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: imf_beam
clause: "C12.1.2.3"
covers: ["C12.1.2.1.2", "C12.1.2.3.1"]
title: {ko: 중간 모멘트골조의 보, en: Beam of an intermediate moment frame}
apply:
  connection:
    clause: smf_connection
    with: {drift_angle_min: drift_angle_min, V_u_connection: reduced_connection_shear.V_u_connection}
  braces: {clause: smf_beam_bracing, with: {L_b_max: L_b_max}}
quantities:
  drift_angle_min:
    name: {ko: 요구되는 층간변위각(rad), en: Required storey drift angle (rad)}
    clause: "C12.1.2.1.1"
    value: 0.02
  L_b_max:
    name: {ko: 횡지지의 최대 간격, en: Greatest spacing of the braces}
    clause: "C12.1.2.7"
    unit: mm
    value: 0.17*r_y*E/F_y
includes: [frame_beam, seismic_steel, compactness, connection, beam_hinge, braces]
requirements:
  depth:
    name: {ko: 보의 춤(넘으면 보통 모멘트골조이다), en: Depth of the beam (a deeper one makes the frame ordinary)}
    kind: detailing
    clause: "C12.1.3"
    require: d <= 750*mm
examples:
  - source: computed from the text
    given: {section: BH-600x200x11x17, grade: SN400B, L_h: 7 m, V_g: 120 kN}
    cases:
      - {expect: {drift_angle_min: 0.02, L_b_max: 6194.75 mm}}
      - {given: {section: BH-750x300x13x24}, expect: {depth: pass}}
      - {given: {section: BH-760x300x13x24}, expect: {depth: fail}}
