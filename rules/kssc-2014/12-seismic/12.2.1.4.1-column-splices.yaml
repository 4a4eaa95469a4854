# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: column_splice
clause: "12.2.1.4.1"
title: {ko: 지진력 저항시스템 기둥의 이음, en: Splices in columns of the seismic system}
# The job's section is the smaller of the two columns.
apply:
  larger:
    clause: properties
    name: {ko: 큰 쪽 기둥, en: larger column}
    separate: true
    with: {section: larger_section, grade: larger_grade}
quantities:
  larger_section: {name: {ko: 큰 쪽 기둥의 단면, en: Section of the larger column}, type: section}
  larger_grade: {name: {ko: 큰 쪽 기둥의 강종, en: Grade of the larger column}, type: text}
  F_y_larger: larger.F_y
  splice:
    name: {ko: 이음 방법, en: How the splice is made}
    choices: [complete-penetration, partial-penetration, fillet, bolted]
  net_tension:
    name: {ko: 증폭지진하중 조합에서 인장응력이 생기는지 여부, en: The amplified seismic load puts the splice in tension}
    type: flag
    default: true
  P_uf:
    name: {ko: 플랜지 이음 하나의 소요강도, en: Required strength of one flange splice}
    help:
      ko: 기둥의 소요축강도와 소요휨강도로 구하며, 12.2.1.3의 증폭지진하중을 포함한다.
      en: From the required axial force and moments of the column, those of 12.2.1.3 included.
    unit: N
    min: 0
    demand: true
  phi_R_n_flange:
    name: {ko: 플랜지 이음 하나의 설계강도, en: Design strength of one flange splice}
    help: {ko: 제9장에 따라 구한다., en: It comes from chapter 9.}
    unit: N
  phi_M_n_splice: {name: {ko: 이음의 x축 설계휨강도, en: Design flexural strength of the splice about x}, unit: N*mm}
  phi_V_n_splice: {name: {ko: 이음의 웨브 방향 설계전단강도, en: Design shear strength of the splice along the web}, unit: N}
  splice_distance:
    name: {ko: 이음 중심에서 가까운 보-기둥 접합부까지의 거리, en: Centre of the splice to the nearer beam connection}
    unit: mm
    min: 0
  clear_height: {name: {ko: 기둥의 순높이, en: Clear height of the column}, unit: mm, typical: [2000, 6000]}
  splice_distance_min:
    name: {ko: 이음의 최소 이격거리, en: Least distance of the splice}
    unit: mm
    cases:
      - {when: clear_height >= 2400*mm, value: 1200}
      - {when: clear_height < 2400*mm, value: clear_height/2}
  welded_in_tension:
    name: {ko: 인장을 받는 용접이음 여부, en: The splice is welded and in tension}
    type: flag
    value: splice != "bolted" and net_tension
  A_f:
    name: {ko: 작은 쪽 기둥의 플랜지 면적, en: Flange area of the smaller column}
    unit: mm^2
    cases:
      - {when: is_H, value: "max(b_f_top*t_f_top, b_f_bot*t_f_bot)"}
      - {when: shape == "B", value: B*t}
      - {value: ask}
  R_u_flange:
    name: {ko: 플랜지 이음에 필요한 설계강도, en: Design strength that a flange splice needs}
    unit: N
    min: 0
    greatest:
      - P_uf
      - name: {ko: 부분용입용접의 200%, en: 200% for partial penetration}
        when: welded_in_tension and splice == "partial-penetration"
        value: 2*P_uf
      - name: {ko: 플랜지 예상항복강도의 절반, en: half the expected yield strength of the flange}
        when: welded_in_tension
        value: 0.5*R_y*F_y*A_f
  V_column:
    name: {ko: 기둥의 소요전단강도(V_u), en: Required shear strength of the column (V_u)}
    unit: N
    min: 0
    cases:
      - {when: given(V_u) or V_u != 0, value: abs(V_u)}
      - {value: ask}
  V_u_splice:
    name: {ko: 웨브 이음에 필요한 설계전단강도, en: Design shear strength that the web splice needs}
    unit: N
    min: 0
    cases:
      - {when: welded_in_tension and splice == "partial-penetration", value: 2*V_column}
      - {value: V_column}
  sum_M_pc:
    name: {ko: 이음 상하 기둥의 소성모멘트의 합, en: Sum of the plastic moments above and below the splice}
    unit: N*mm
    value: F_y*Z_x + F_y_larger*larger.Z_x
requirements:
  flange: {name: {ko: 플랜지 이음의 강도, en: Strength of a flange splice}, require: R_u_flange <= phi_R_n_flange}
  web:
    name: {ko: 웨브 이음의 전단, en: Shear in the web splice}
    when: V_column > 0
    require: V_u_splice <= phi_V_n_splice
  position:
    name: {ko: 이음의 위치, en: Position of the splice}
    kind: detailing
    when: splice in ["partial-penetration", "fillet"]
    require: splice_distance >= splice_distance_min
  nearer:
    name: {ko: 이음의 거리는 가까운 접합부에서 잰다, en: The distance of the splice is to the nearer connection}
    kind: input
    require: splice_distance <= clear_height/2
  web_plates:
    name:
      ko: 모멘트골조의 볼트이음은 웨브 양쪽에 덧판이나 ㄷ형강을 댄다
      en: 'In a moment frame, a bolted web has a plate or channel on each side'
    kind: manual
    when: splice == "bolted"
examples:
  - source: computed from the text
    given: {section: BH-400x400x13x21, grade: SN490B, P_uf: 1000 kN, V_u: 200 kN, phi_R_n_flange: 1800 kN,
            phi_V_n_splice: 300 kN, clear_height: 3.4 m}
    cases:
      - given: {splice: bolted}
        expect: {R_u_flange: 1000 kN, flange: 0.555556, web: 0.666667, position: not-applicable, web_plates: manual}
      - {given: {splice: complete-penetration, net_tension: true}, expect: {R_u_flange: 1501.5 kN, flange: pass}}
      - given: {splice: partial-penetration, net_tension: true, splice_distance: 1.2 m}
        expect: {R_u_flange: 2000 kN, V_u_splice: 400 kN, flange: fail, web: fail, position: pass}
      - given: {splice: partial-penetration, net_tension: false, V_u: -200 kN, splice_distance: 1.18 m}
        expect: {R_u_flange: 1000 kN, V_u_splice: 200 kN, position: fail}
      - given: {splice: fillet, clear_height: 2.36 m, splice_distance: 1.18 m}
        expect: {splice_distance_min: 1.18 m, position: pass, nearer: pass}
      - given: {splice: fillet, clear_height: 2.44 m, splice_distance: 1.25 m}
        expect: {splice_distance_min: 1.2 m, nearer: refuse}
      - {given: {larger_section: BH-428x407x20x35, larger_grade: SN400B}, expect: {sum_M_pc: 2636.23 kN*m}}
  - source: computed from the text
    given: {grade: SN490B, splice: fillet}
    cases:
      - {given: {section: B-400x400x20}, expect: {A_f: 8000 mm^2, web: incomplete}}
      - {given: {section: P-406.4x12}, expect: {A_f: incomplete}}
      - given: {section: BH-400x400x13x21, P_uf: 0 kN, V_u: 0 kN}
        expect: {R_u_flange: 1501.5 kN, web: not-applicable}
  - source: computed from the text
    given: {shape: BH, b_f_top: 300 mm, t_f_top: 25 mm, b_f_bot: 200 mm, t_f_bot: 20 mm}
    cases:
      - {expect: {A_f: 7500 mm^2}}
