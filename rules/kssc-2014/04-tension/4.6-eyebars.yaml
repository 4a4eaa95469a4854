# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: eyebar
clause: "4.6"
title: {ko: 아이바, en: Eyebars}
applies: shape == "PL"
apply:
  body: {clause: tensile_strength, with: {A_e: A_g}}
quantities:
  D_head: {name: {ko: 머리부분의 직경, en: Diameter of the head}, unit: mm}
  R_transition: {name: {ko: 머리와 몸체 사이의 반지름, en: Radius between head and body}, unit: mm}
  b_edge:
    name: {ko: 핀구멍 연단에서 측면까지의 폭, en: Edge of the hole to the side of the head}
    unit: mm
    value: (D_head - d_hole)/2
  a: {name: {ko: 핀구멍 연단에서 끝까지의 폭, en: Edge of the hole to the end of the head}, unit: mm, default: b_edge}
  nuts: {name: {ko: 외부 너트로 판을 조이는지 여부, en: External nuts clamp the plates}, type: flag, default: false}
  bar_spacing: {name: {ko: 인접한 아이바의 간격, en: Space between neighbouring eyebars}, unit: mm, min: 0}
  phi_P_n:
    name: {ko: 설계인장강도, en: Design tensile strength}
    clause: "4.6.1"
    value: body.phi_P_n
    erratum: {ko: 원문의 A_y는 몸체의 총단면적 A_g이다., en: The text's A_y is the gross area A_g of the body.}
  b_req: {name: {ko: 몸체의 소요 폭, en: Width of body needed}, clause: "4.6.2", unit: mm, min: 0, value: b*P_u/phi_P_n}
includes: [dimensions, steels, steel_strengths]
requirements:
  strength: {name: {ko: 아이바의 인장, en: Tension in the eyebar}, clause: "4.6.1", when: P_u > 0, require: P_u <= phi_P_n}
  fits:
    name: {ko: 핀은 구멍에 들어가고 구멍은 머리 안에 있다, en: 'The pin must fit the hole, and the hole the head'}
    kind: input
    require: d_pin <= d_hole < D_head
  body_width: {name: {ko: 몸체의 폭, en: Width of the body}, kind: detailing, clause: "4.6.1", require: b <= 8*t}
  transition:
    name: {ko: 머리와 몸체 사이의 반지름, en: Radius between head and body}
    kind: detailing
    clause: "4.6.2"
    when: structure != "bridge"
    require: R_transition > D_head
  pin_size:
    name: {ko: 핀의 직경, en: Diameter of the pin}
    kind: detailing
    clause: "4.6.2"
    when: structure != "bridge"
    require: d_pin > 7/8*b
  clearance:
    name: {ko: 핀과 구멍의 틈, en: Clearance of the pin}
    kind: detailing
    clause: "4.6.2"
    cases:
      - {when: structure == "bridge", require: d_hole - d_pin < 0.8*mm}
      - {require: d_hole - d_pin < 1*mm}
  hole_in_strong_steel:
    name: {ko: 고강도강의 핀구멍 직경, en: Size of the hole in high-strength steel}
    kind: detailing
    clause: "4.6.2"
    when: F_y > 460*MPa
    require: d_hole <= 5*t
  thickness:
    name: {ko: 아이바의 두께, en: Thickness of the eyebar}
    kind: detailing
    clause: "4.6.2"
    when: structure == "bridge" or not nuts
    cases:
      - {when: structure == "bridge", require: 13*mm <= t <= 50*mm}
      - {require: t > 13*mm}
  head_width:
    name: {ko: 핀구멍 옆의 폭, en: Width beside the hole}
    kind: detailing
    clause: "4.6.2"
    cases:
      - {when: structure == "bridge", require: 2*b_edge >= 1.35*b_req}
      - {require: 2/3*b < b_edge <= 3/4*b}
  head_length:
    name: {ko: 핀구멍 뒤의 폭, en: Width beyond the hole}
    kind: detailing
    clause: "4.6.2"
    when: structure == "bridge"
    require: a >= 0.75*b
  spacing:
    name: {ko: 인접한 아이바의 간격, en: Space between neighbouring eyebars}
    kind: detailing
    clause: "4.6.3"
    require: bar_spacing >= 13*mm
  arrangement:
    name:
      ko: 구멍은 중심선 위에 두고, 아이바는 평행하고 대칭으로 배열하여 끼움재로 횡방향 이동을 구속한다
      en: >-
        The hole is on the centre line; the bars lie parallel and symmetric, held sideways, with ring fillers between
        them
    kind: manual
    clause: "4.6.3"
check:
  needs: [phi_P_n]
  results: [phi_P_n]
  job: {section: PL-16x80, grade: SM490, d_pin: 75 mm, d_hole: 75.5 mm, D_head: 190 mm, R_transition: 200 mm,
        P_u: 300 kN}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {section: PL-20x120, F_y: 315 MPa, F_u: 490 MPa, d_pin: 110 mm, d_hole: 110.5 mm, D_head: 280 mm}
    cases:
      - {given: {P_u: 600 kN}, expect: {phi_P_n: 680.4 kN, strength: 0.881834, fits: pass, arrangement: manual}}
      - {given: {section: RB-60}, expect: {applies: false}}
      - {given: {F_y: 450 MPa, F_u: 520 MPa}, expect: {phi_P_n: 936 kN}}
      - {given: {d_hole: 109 mm}, expect: {fits: refuse}}
      - {given: {D_head: 110 mm}, expect: {fits: refuse}}
      - {given: {section: PL-20x160}, expect: {body_width: pass}}
      - {given: {section: PL-20x163}, expect: {body_width: fail}}
      - {given: {R_transition: 285 mm}, expect: {transition: pass}}
      - {given: {R_transition: 280 mm}, expect: {transition: fail}}
      - {given: {d_pin: 106 mm}, expect: {pin_size: pass}}
      - {given: {d_pin: 105 mm}, expect: {pin_size: fail}}
      - {given: {d_hole: 110.98 mm}, expect: {clearance: pass}}
      - {given: {d_hole: 111 mm}, expect: {clearance: fail}}
      - {given: {F_y: 460 MPa}, expect: {hole_in_strong_steel: not-applicable}}
      - {given: {F_y: 470 MPa, d_hole: 100 mm}, expect: {hole_in_strong_steel: pass}}
      - {given: {F_y: 470 MPa, d_hole: 102 mm}, expect: {hole_in_strong_steel: fail}}
      - {given: {section: PL-13x100}, expect: {thickness: fail}}
      - {given: {section: PL-13.3x100}, expect: {thickness: pass}}
      - {given: {section: PL-12x90, nuts: true}, expect: {thickness: not-applicable}}
      - {given: {D_head: 270 mm}, expect: {b_edge: 79.75 mm, head_width: fail}}
      - {given: {D_head: 273 mm}, expect: {b_edge: 81.25 mm, head_width: pass}}
      - {given: {D_head: 290 mm}, expect: {b_edge: 89.75 mm, head_width: pass}}
      - {given: {D_head: 294 mm}, expect: {b_edge: 91.75 mm, head_width: fail}}
      - {given: {bar_spacing: 13 mm}, expect: {spacing: pass}}
      - {given: {bar_spacing: 12.8 mm}, expect: {spacing: fail}}
  - source: computed from the text
    tolerance: 0.0001
    given: {structure: bridge, section: PL-20x120, F_y: 315 MPa, F_u: 490 MPa, d_pin: 110 mm, d_hole: 110.5 mm,
            D_head: 280 mm}
    cases:
      - {given: {section: PL-13x100}, expect: {thickness: pass}}
      - {given: {section: PL-12.8x100, nuts: true}, expect: {thickness: fail}}
      - {given: {section: PL-50x120}, expect: {thickness: pass}}
      - {given: {section: PL-51x120}, expect: {thickness: fail}}
      - {given: {d_hole: 110.79 mm}, expect: {clearance: pass, pin_size: not-applicable, transition: not-applicable}}
      - {given: {d_hole: 110.82 mm}, expect: {clearance: fail}}
      - {given: {P_u: 680 kN, D_head: 274 mm}, expect: {b_req: 119.929 mm, head_width: pass}}
      - {given: {P_u: 680 kN, D_head: 271 mm}, expect: {head_width: fail}}
      - {given: {a: 90 mm}, expect: {head_length: pass}}
      - {given: {D_head: 292 mm}, expect: {a: 90.75 mm, head_length: pass}}
      - {given: {a: 88 mm}, expect: {head_length: fail}}
  - source: computed from the text
    given: {section: PL-16x80, grade: SM490, d_pin: 75 mm, d_hole: 75.5 mm, D_head: 190 mm, R_transition: 200 mm}
    cases:
      - {given: {P_u: 300 kN}, expect: {verdict: pass, ratio: 0.82672}}
      - {given: {P_u: 370 kN}, expect: {verdict: fail, ratio: 1.01962}}
