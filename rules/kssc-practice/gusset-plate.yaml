# yaml-language-server: $schema=../../grammar/clause.schema.json
id: gusset_plate
title: {ko: 유효폭에 의한 거셋플레이트의 인장, en: Gusset plate in tension on its Whitmore width}
apply:
  material: {clause: steel.steels, with: {shape: '"PL"'}}
  bolts: {clause: steel.joint_details, with: {t_ply: t}}
  plate: {clause: steel.element_tension, with: {A_g: b_e*t, A_n: (b_e - lines*hole_width)*t, has_holes: true}}
quantities:
  b_available:
    name: {ko: 마지막 볼트 위치에서 판 안에 드는 폭, en: Width that lies within the plate at the last bolts}
    unit: mm
  b_spread:
    name: {ko: 양쪽으로 30°씩 퍼진 폭, en: Width after a spread of 30 degrees to each side}
    unit: mm
    guards:
      - require: rows > 1
        else: out-of-scope
        why: {ko: 힘이 퍼지려면 한 열에 볼트가 2개 이상 있어야 한다., en: The force spreads only along two bolts or more.}
    value: bolt_block.width + 2*bolt_block.length*tan(30*deg)
  b_e:
    name: {ko: 유효폭, en: Whitmore width}
    unit: mm
    cases:
      - {when: given(b_available), value: b_spread, at_most: b_available}
      - {value: b_spread}
  phi_R_n_yield: plate.phi_R_n_yield
  phi_R_n_rupture: plate.phi_R_n_rupture
  phi_R_n: plate.phi_R_n
includes: [material, steel_strengths, bolts]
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
