# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: special_brace_connection
clause: C12.1.4.2
covers: [C12.1.4.2.1, C12.1.4.2.2]
title: {ko: 특수중심 가새골조의 가새접합부, en: Brace connections of a special concentrically braced frame}
quantities:
  R_ut:
    name: {ko: 접합부의 소요인장강도, en: Required tensile strength of the connection}
    clause: C12.1.4.2.1
    unit: N
    value: braced_frame.P_capacity
  hinged_gusset:
    name: {ko: 접합부가 좌굴 후의 비탄성회전을 수용하는지 여부, en: The connection can rotate with the buckled brace}
    type: flag
    default: false
  M_p:
    clause: C12.1.4.2.2
    greatest:
      - {name: {ko: x축, en: about x}, when: shape == "L" or KL_r_x >= KL_r_y, value: F_y*Z_x}
      - {name: {ko: y축, en: about y}, when: shape == "L" or KL_r_y >= KL_r_x, value: F_y*Z_y, jump: 100%}
    reading:
      ko: 임계좌굴축은 세장비가 큰 축이다. 단일 ㄱ형강은 x축과 y축 가운데 큰 소성모멘트를 쓴다.
      en: The critical axis is the more slender one. A single angle takes the larger plastic moment about x or y.
  R_um:
    name: {ko: 접합부의 소요휨강도, en: Required flexural strength of the connection}
    clause: C12.1.4.2.2
    unit: N*mm
    when: not hinged_gusset
    value: 1.1*R_y*M_p
  phi_R_nm: {name: {ko: 접합부의 설계휨강도, en: Design flexural strength of the connection}, unit: N*mm}
includes: [brace_connection_compression]
requirements:
  tension:
    name: {ko: 접합부의 인장강도, en: Connection in tension}
    kind: detailing
    clause: C12.1.4.2.1
    require: braced_frame.phi_R_nt >= R_ut
  flexure:
    name: {ko: 접합부의 휨강도, en: Connection in flexure}
    kind: detailing
    clause: C12.1.4.2.2
    when: not hinged_gusset
    require: phi_R_nm >= R_um
  rotation:
    name: {ko: 접합부의 상세가 가새의 좌굴 후 회전을 수용한다, en: The connection is detailed for the rotation of the buckled brace}
    kind: manual
    clause: C12.1.4.2.2
    when: hinged_gusset
examples:
  - source: computed from the text
    given: {section: BH-200x200x10x16, grade: SN490B, L: 4 m}
    cases:
      - {given: {phi_R_nt: 2950 kN}, expect: {R_ut: 2888.6 kN, tension: pass}}
      - {given: {phi_R_nt: 2830 kN}, expect: {tension: fail}}
      - {given: {P_system: 2000 kN}, expect: {R_ut: 2000 kN}}
      - {given: {phi_R_nm: 130 kN*m}, expect: {R_um: 127.492 kN*m, flexure: pass}}
      - {given: {phi_R_nm: 125 kN*m}, expect: {flexure: fail}}
      - {given: {L_x: 8 m, L_y: 4 m}, expect: {R_um: 259.293 kN*m}}
      - {given: {hinged_gusset: true}, expect: {flexure: not-applicable, rotation: manual}}
      - {given: {section: L-100x75x10, Z_x: 40000 mm^3, Z_y: 25000 mm^3}, expect: {R_um: 15.73 kN*m}}
      - {given: {L_x: 8 m, L_y: 4 m, Z_x: 2e5 mm^3}, expect: {R_um: 78.65 kN*m}}
