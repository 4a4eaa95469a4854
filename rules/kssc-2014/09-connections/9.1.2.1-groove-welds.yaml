# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: groove_weld
clause: "9.1.2.1"
title: {ko: 그루브용접, en: Groove welds}
apply:
  across:
    clause: weld_strength
    name: {ko: 수직응력, en: normal}
    with: {weld_type: partial, stress: normal_stress, throat: throat}
  sheared:
    clause: weld_strength
    name: {ko: 전단, en: shear}
    with: {weld_type: weld_kind, stress: shear, throat: throat}
  base:
    clause: tensile_strength
    name: {ko: 모재, en: base metal}
    with: {A_g: A_w, A_e: A_w, F_u: weld_strength.F_u_weld}
  in_contact: {clause: bearing, with: {surface: fitted, A_pb: t*l_e, d: t}} # d is read for rollers only
  general: {clause: joint_general, with: {phi_R_n_joint: phi_R_n_joint}}
quantities:
  penetration: {name: {ko: 용입의 정도, en: Penetration}, choices: [complete, partial]}
  force:
    name: {ko: 용접축에 직각인 힘 P_u의 종류, en: Kind of the force P_u across the weld}
    help:
      ko: fitted-column은 기둥의, fitted-compression은 그 밖의 부재의 선단밀착접합부 압축이다.
      en: Fitted-column is compression in a column finished to bear, and fitted-compression in any other such member.
    choices: [tension, compression, fitted-compression, fitted-column]
  weld_kind:
    name: {ko: 용접구분, en: Row of the table of strengths}
    choices: [complete, partial, fillet, plug, slot]
    cases:
      - {when: penetration == "complete", value: complete}
      - {when: penetration == "partial", value: partial}
  normal_stress:
    name: {ko: 응력구분, en: Kind of stress in the table of strengths}
    choices: [tension, compression, fitted-compression, shear]
    when: force != "fitted-column"
    cases:
      - {when: force == "tension", value: tension}
      - {when: force == "compression", value: compression}
      - {when: force == "fitted-compression", value: fitted-compression}
  process: {name: {ko: 용접방법, en: Welding process}, choices: [SMAW, GMAW, FCAW, SAW]}
  position: {name: {ko: 용접자세, en: Welding position}, choices: [flat, horizontal, vertical, overhead]}
  groove: {name: {ko: 그루브 형상, en: Shape of the groove}, choices: [J, U, V-60, bevel-60, bevel-45]}
  groove_depth: {name: {ko: 그루브 깊이, en: Depth of the groove}, unit: mm, typical: [6, 25]}
  sides: {name: {ko: 그루브가 있는 면의 수, en: Faces of the plate that are grooved}, type: count, max: 2, default: 1}
  l_e: {name: {ko: 용접의 유효길이, en: Effective length of the weld}, unit: mm}
  throat_partial:
    name: {ko: 부분용입 그루브용접의 유효목두께, en: Effective throat of a partial-penetration weld}
    clause: "9.1.2.1.2"
    unit: mm
    uncovered: true
  least_throat:
    name: {ko: 최소 유효목두께, en: Least effective throat}
    clause: "9.1.2.1.2"
    unit: mm
    value: 2*sqrt(t)
    units: {t: mm}
    reading:
      ko: 2024년판은 √(2t)이나 더 엄격한 원문의 2√t를 따른다.
      en: 'The 2024 edition has √(2t); the stricter 2√t is kept as printed.'
  throat:
    name: {ko: 유효목두께의 합, en: Total effective throat}
    unit: mm
    cases:
      - {when: penetration == "complete", value: t}
      - {when: penetration == "partial", value: sides*throat_partial}
  A_w: {name: {ko: 용접의 유효면적, en: Effective area of the weld}, unit: mm^2, value: throat*l_e}
  carries_normal:
    name: {ko: 용접이 수직력을 받는지 여부, en: The weld carries the normal force}
    type: flag
    value: P_u > 0 and (penetration == "complete" or force != "fitted-column")
  phi_P_n:
    name: {ko: 용접축에 직각인 힘의 설계강도, en: Design strength across the weld}
    clause: "9.1.2.1.1"
    when: penetration == "complete" or given(force) or P_u > 0
    cases:
      - when: penetration == "complete"
        value: base.phi_P_n
        reading:
          ko: 모재의 강도는 압축에서도 약한 쪽 판의 항복과 파단 가운데 작은 값으로 보았고, 언더매칭이면 파단에 용접재의 강도를 쓴다.
          en: >-
            The base metal's strength is the lesser of yielding and rupture of the weaker plate, in compression too.
            Rupture takes the weld metal's strength if that is lower.
      - {when: penetration == "partial" and force != "fitted-column", value: across.phi_F_nw*A_w}
      - when: penetration == "partial" and force == "fitted-column"
        value: in_contact.phi_R_n
        reading:
          ko: 선단밀착된 기둥의 압축은 용접이 아닌 접촉면의 지압(9.1.7)으로 검토하였다.
          en: In a column finished to bear, compression is checked on the faces in contact (9.1.7) and not on the weld.
  phi_V_n: {name: {ko: 용접의 설계전단강도, en: Design shear strength of the weld}, unit: N, value: sheared.phi_F_nw*A_w}
  phi_R_n_joint:
    name: {ko: 하중 방향의 설계강도, en: Design strength in the direction of the load}
    unit: N
    cases:
      - {when: P_u > 0, value: phi_P_n}
      - {value: phi_V_n}
  interaction:
    name: {ko: 수직력과 전단력의 조합, en: Normal force with shear}
    value: sqrt((P_u/phi_P_n)**2 + (V_u/phi_V_n)**2)
    min: 0
    reading:
      ko: 그루브용접의 조합식은 없다. 식 9.1.2.4-2처럼 합하되 각 힘을 그 설계강도로 나누었다.
      en: The text combines forces for fillets only. They are added in the same way here, each over its own strength.
tables:
  - table: 9.1.2.1-1
    by: [process, position, groove]
    gives: [throat_partial]
    rows:
      - [[SMAW, GMAW], any, [J, U, V-60], groove_depth]
      - - FCAW
        - any
        - [J, U, V-60]
        - groove_depth
        - erratum: {ko: 첫 행에 빠진 FCAW는 2024년판에서 가져왔다., en: FCAW is missing from the first row; the 2024 edition has it.}
      - [SAW, flat, [J, U, V-60, bevel-60], groove_depth]
      - [[GMAW, FCAW], [flat, horizontal], bevel-45, groove_depth]
      - [SMAW, any, bevel-45, groove_depth - 3*mm]
      - [[GMAW, FCAW], [vertical, overhead], bevel-45, groove_depth - 3*mm]
includes: [weld_strength, general]
requirements:
  normal: {name: {ko: 용접축에 직각인 힘, en: Force across the weld}, when: P_u > 0, require: P_u <= phi_P_n}
  shear: {name: {ko: 용접의 전단, en: Shear of the weld}, when: V_u != 0, require: abs(V_u) <= phi_V_n}
  combined:
    name: {ko: 수직력과 전단력의 조합, en: Normal force with shear}
    when: carries_normal and V_u != 0
    require: interaction <= 1
  enough_throat:
    name: {ko: 최소 유효목두께, en: Least effective throat}
    kind: detailing
    clause: "9.1.2.1.2"
    when: penetration == "partial"
    require: throat_partial >= least_throat
  within_plate:
    name: {ko: 그루브 깊이의 합은 판 두께 이하이다, en: The grooves cannot be deeper than the plate is thick}
    kind: input
    when: penetration == "partial"
    require: sides*groove_depth <= t
  weaker_part:
    name: {ko: 입력한 두께와 강종은 접합되는 모재 가운데 약한 쪽의 것이다, en: The thickness and steel given are those of the weaker part}
    kind: manual
check:
  needs: [phi_R_n_joint]
  results: [throat, A_w, phi_P_n, phi_V_n]
  job: {penetration: partial, process: GMAW, position: flat, groove: bevel-45, groove_depth: 12 mm, t: 20 mm,
        l_e: 300 mm, grade: SM490, force: tension, P_u: 600 kN}
examples:
  - source: read from table 9.1.2.1-1, as corrected
    given: {penetration: partial, t: 25 mm, groove_depth: 12 mm}
    cases:
      - {given: {process: SMAW, position: overhead, groove: J}, expect: {throat_partial: 12 mm}}
      - {given: {process: FCAW, position: vertical, groove: V-60}, expect: {throat_partial: 12 mm}}
      - {given: {process: SAW, position: flat, groove: bevel-60}, expect: {throat_partial: 12 mm}}
      - {given: {process: GMAW, position: horizontal, groove: bevel-45}, expect: {throat_partial: 12 mm}}
      - {given: {process: SMAW, position: flat, groove: bevel-45}, expect: {throat_partial: 9 mm}}
      - {given: {process: FCAW, position: vertical, groove: bevel-45}, expect: {throat_partial: 9 mm}}
      - {given: {process: SAW, position: horizontal, groove: U}, expect: {throat_partial: out-of-scope}}
      - {given: {process: SMAW, position: flat, groove: bevel-60}, expect: {throat_partial: out-of-scope}}
  - source: computed from the text
    given: {penetration: partial, process: SMAW, position: flat, groove: U, groove_depth: 10 mm, t: 25 mm, l_e: 300 mm,
            grade: SM490}
    cases:
      - given: {force: tension, P_u: 700 kN}
        expect: {least_throat: 10 mm, phi_R_n_joint: 705.6 kN, combined: not-applicable, A_w: 3000 mm^2,
                 phi_P_n: 705.6 kN, ratio: 0.992063, verdict: pass}
      - {given: {force: compression, P_u: 1100 kN}, expect: {phi_P_n: 1058.4 kN, verdict: fail}}
      - {given: {force: fitted-compression}, expect: {phi_P_n: 705.6 kN}}
      - given: {force: fitted-column, P_u: 2000 kN, V_u: -600 kN}
        expect: {phi_P_n: 3189.38 kN, phi_V_n: 661.5 kN, ratio: 0.907029, combined: not-applicable, verdict: pass}
      - {given: {P_u: 100 kN}, expect: {phi_P_n: incomplete}}
      - {given: {V_u: 100 kN}, expect: {phi_P_n: not-applicable, combined: not-applicable}}
      - {given: {grade: HSB800, force: fitted-compression}, expect: {phi_P_n: 1152 kN}}
      - {given: {force: tension, P_u: 600 kN, V_u: 400 kN}, expect: {interaction: 1.04342, verdict: fail}}
      - {given: {groove_depth: 9.8 mm, V_u: 100 kN}, expect: {enough_throat: fail, verdict: fail}}
      - {given: {sides: 2}, expect: {throat: 20 mm, within_plate: pass}}
      - {given: {sides: 2, groove_depth: 13 mm}, expect: {within_plate: refuse}}
  - source: computed from the text
    given: {penetration: complete, t: 20 mm, l_e: 300 mm, grade: SM490}
    cases:
      - {given: {force: tension, P_u: 1680 kN}, expect: {throat: 20 mm, phi_P_n: 1701 kN, verdict: pass}}
      - {given: {force: compression}, expect: {phi_P_n: 1701 kN}}
      - {given: {V_u: 1450 kN}, expect: {phi_V_n: 1411.2 kN, verdict: fail}}
      - {given: {P_u: 1200 kN, V_u: 1100 kN}, expect: {combined: fail}}
      - {expect: {phi_P_n: 1701 kN}}
      - {given: {grade: HSB800, force: tension}, expect: {phi_P_n: 3600 kN}}
      - {given: {grade: HSB800, F_uw: 610 MPa, force: tension}, expect: {phi_P_n: 2745 kN}}
