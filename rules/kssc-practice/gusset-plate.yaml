# yaml-language-server: $schema=../../grammar/clause.schema.json
id: gusset_plate
title: {ko: 유효폭에 의한 거셋플레이트의 인장, en: Gusset plate in tension on its Whitmore width}
apply:
  material: {clause: steel.steels, with: {shape: '"PL"'}}
  bolts: {clause: steel.joint_details, with: {t_ply: t}}
  general: {clause: steel.joint_general, with: {phi_R_n_joint: phi_R_n}}
  plate: {clause: steel.element_tension, with: {A_g: b_e*t, A_n: (b_e - lines*hole_width)*t, has_holes: true, U: 1}}
quantities:
  b_available:
    name: {ko: 마지막 볼트 위치에서 판 안에 드는 폭, en: Width that lies within the plate at the last bolts}
    unit: mm
  b_spread:
    name: {ko: 양쪽으로 30°씩 퍼진 폭, en: Width after a spread of 30 degrees to each side}
    unit: mm
    guards:
      - require: rows > 1 or lines > 1
        else: out-of-scope
        why: {ko: 볼트가 하나이면 유효폭이 정해지지 않는다., en: A single bolt has no Whitmore width.}
    value: bolt_block.width + 2*bolt_block.length*tan(30*deg)
  b_e:
    name: {ko: 유효폭, en: Whitmore width}
    unit: mm
    cases:
      - {when: given(b_available), value: b_spread, at_most: b_available, overrides: true}
      - {when: given(b), value: b_spread, at_most: b}
      - {value: b_spread}
  phi_R_n_yield: plate.phi_R_n_yield
  phi_R_n_rupture: plate.phi_R_n_rupture
  phi_R_n: plate.phi_R_n
includes: [material, steel_strengths, bolts, general.least_strength]
requirements:
  yielding: {name: {ko: 인장항복, en: Tensile yielding}, when: P_u > 0, require: P_u <= phi_R_n_yield}
  rupture: {name: {ko: 인장파단, en: Tensile rupture}, when: P_u > 0, require: P_u <= phi_R_n_rupture}
  within_plate:
    name: {ko: 유효폭이 판 밖으로 나가면 b_available을 입력한다, en: 'If the Whitmore width runs off the plate, give b_available'}
    kind: manual
    when: not given(b_available)
  other_states:
    name:
      ko: 블록전단은 connection-element로, 볼트와 구멍의 지압은 bolted-joint로 따로 검토한다
      en: 'Check block shear with connection-element, and the bolts and their bearing with bolted-joint'
    kind: manual
check:
  needs: [phi_R_n]
  results: [b_e, phi_R_n_yield, phi_R_n_rupture, phi_R_n]
  job: {grade: SS400, t: 9 mm, bolt: M20, rows: 4, pitch: 60 mm, P_u: 300 kN}
examples:
  - source: computed from the procedure
    given: {t: 9 mm, F_y: 275 MPa, F_u: 410 MPa, bolt: M16, rows: 3, pitch: 50 mm}
    cases:
      - given: {P_u: 255 kN}
        expect: {b_e: 115.47 mm, phi_R_n_yield: 257.21 kN, phi_R_n_rupture: 269.75 kN, phi_R_n: 257.21 kN,
                 verdict: pass, ratio: 0.99141}
      - {given: {P_u: 260 kN}, expect: {verdict: fail, ratio: 1.0108}}
      - given: {P_u: 390 kN, lines: 2, gauge: 60 mm}
        expect: {b_e: 175.47 mm, phi_R_n_yield: 390.86 kN, phi_R_n_rupture: 385.98 kN, phi_R_n: 385.98 kN,
                 verdict: fail, ratio: 1.0104}
      - given: {P_u: 185 kN, rows: 1, lines: 3, gauge: 60 mm}
        expect: {b_e: 120 mm, phi_R_n_yield: 267.3 kN, phi_R_n_rupture: 182.66 kN, phi_R_n: 182.66 kN, verdict: fail,
                 ratio: 1.0128}
      - {given: {b_available: 100 mm}, expect: {b_e: 100 mm, within_plate: not-applicable, verdict: computed}}
      - {given: {b: 100 mm}, expect: {b_e: 100 mm, within_plate: manual}}
      - {given: {rows: 1}, expect: {verdict: out-of-scope}}
      - {given: {P_u: 100 kN, pitch: 39 mm}, expect: {verdict: fail}}
      - {given: {P_u: 20 kN, t: 3.2 mm, rows: 2}, expect: {verdict: fail}}
