# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: eyebar
renumber: {4.6: 4.1.6, 4.6.1: 4.1.6.1, 4.6.2: 4.1.6.2, 4.6.3: 4.1.6.3}
mended: [phi_P_n]
# Outside bridges, four limits now admit equality.
requirements:
  transition: {require: R_transition >= D_head}
  pin_size: {require: d_pin >= 7/8*b}
  clearance:
    cases:
      - {when: structure == "bridge", require: d_hole - d_pin < 0.8*mm}
      - {require: d_hole - d_pin <= 1*mm}
  thickness:
    cases:
      - {when: structure == "bridge", require: 13*mm <= t <= 50*mm}
      - {require: t >= 13*mm}
  plain_head:
    name:
      ko: 두께는 구멍의 보강 없이 일정하고, 머리는 구멍과 중심이 같은 원형이다
      en: The bar has one thickness, unreinforced at the hole, and a round head centred on the hole
    kind: manual
    clause: 4.1.6.2(1)
    when: structure != "bridge"
job: {grade: SM355}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {section: PL-20x120, grade: SM355, d_pin: 110 mm, d_hole: 111 mm, D_head: 280 mm, R_transition: 280 mm}
    cases:
      - given: {P_u: 700 kN}
        expect: {verdict: pass, ratio: 0.939345, transition: pass, clearance: pass, plain_head: manual}
      - {given: {R_transition: 278 mm}, expect: {transition: fail}}
      - {given: {d_hole: 111.02 mm}, expect: {clearance: fail}}
      - {given: {d_pin: 105 mm}, expect: {pin_size: pass}}
      - {given: {d_pin: 104 mm}, expect: {pin_size: fail}}
      - {given: {section: PL-13x100}, expect: {thickness: pass}}
      - {given: {section: PL-12.8x100}, expect: {thickness: fail}}
  - source: computed from the text
    tolerance: 0.0001
    given: {structure: bridge, d_pin: 110 mm}
    cases:
      - given: {section: PL-13x100, d_hole: 110.79 mm}
        expect: {clearance: pass, thickness: pass, plain_head: not-applicable}
      - {given: {section: PL-12.8x100, d_hole: 110.81 mm}, expect: {clearance: fail, thickness: fail}}
      - {given: {section: PL-50x200}, expect: {thickness: pass}}
      - {given: {section: PL-51x200}, expect: {thickness: fail}}
