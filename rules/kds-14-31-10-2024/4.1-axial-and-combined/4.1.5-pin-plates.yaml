# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: pin_plate
renumber: {4.5: 4.1.5, 4.5.1: 4.1.5.1, 4.5.1.1: 4.1.5.1.1, 4.5.1.1-1: 4.1-6, 4.5.1.2: 4.1.5.1.2, 4.5.1.2-1: 4.1-7,
           4.5.1.3: 4.1.5.1.3, 4.5.1.4: 4.1.5.1.4, 4.5.2: 4.1.5.2}
quantities:
  a_corner:
    name: {ko: 핀구멍 연단에서 45°로 자른 모서리까지의 거리, en: Edge of the hole to a corner cut at 45 degrees}
    unit: mm
  a_req:
    name: {ko: 핀구멍 너머의 소요 연단거리, en: End distance needed beyond the hole}
    clause: 4.1.5.2(1)
    unit: mm
    value: max(1.33*b_eff, (a + d/2)*P_u/phi_P_n_shear - d/2)
    reading:
      ko: 핀구멍 너머에 필요한 단면은 최소 연단거리와 전단파단을 모두 만족하는 것으로 보았다.
      en: The section needed beyond the hole is taken to meet both the least end distance and shear rupture.
requirements:
  clearance:
    cases:
      - {when: structure == "bridge", require: d_hole - d < 0.8*mm}
      - {require: d_hole - d <= 1*mm}
  cut_corners:
    name: {ko: 모서리를 자른 경우 절단면까지의 거리, en: 'Distance to the corners, if they are cut'}
    kind: detailing
    clause: 4.1.5.2(1)
    when: structure != "bridge"
    require: a_corner >= a_req
  thickness_of_body: {require: t >= 0.12*b}
job: {grade: SM355}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {section: PL-20x200, grade: SM355, d_pin: 60 mm, d_hole: 61 mm, a: 80 mm, P_u: 400 kN}
    cases:
      - given: {pin_turns: true}
        expect: {verdict: pass, clearance: pass, phi_P_n_rupture: 823.2 kN, phi_P_n_shear: 970.2 kN}
      - {given: {pin_turns: true, d_hole: 61.02 mm}, expect: {verdict: fail, clearance: fail}}
      - {given: {a_corner: 75 mm}, expect: {a_req: 74.48 mm, cut_corners: pass}}
      - {given: {a_corner: 74 mm}, expect: {cut_corners: fail}}
      - {given: {P_u: 950 kN, a_corner: 77 mm}, expect: {a_req: 77.7098 mm, cut_corners: fail}}
  - source: computed from the text
    tolerance: 0.0001
    given: {structure: bridge, section: PL-24x200, d_pin: 60 mm}
    cases:
      - {given: {d_hole: 60.79 mm}, expect: {clearance: pass, thickness_of_body: pass}}
      - {given: {d_hole: 60.81 mm, section: PL-24x202}, expect: {clearance: fail, thickness_of_body: fail}}
