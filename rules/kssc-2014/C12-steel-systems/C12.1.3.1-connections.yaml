# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: omf_connection
clause: "C12.1.3.1"
title: {ko: 보통 모멘트골조의 보-기둥 접합부, en: Beam connections of an ordinary moment frame}
# The job's section is the beam.
apply:
  shear: {clause: reduced_connection_shear, with: {V_capacity: V_capacity}}
quantities:
  restraint: {name: {ko: 접합부의 형식, en: Restraint of the connection}, choices: [full, partial]}
  M_p: frame_beam.M_p
  V_g: frame_beam.V_g
  L_h: frame_beam.L_h
  M_system:
    name: {ko: 구조시스템이 전달할 수 있는 최대모멘트, en: Greatest moment that the system can deliver}
    help: {ko: 보가 둘이면 큰 값이다., en: Of two beams give the greater.}
    unit: N*mm
  M_u_connection:
    name: {ko: 접합부의 소요휨강도, en: Required flexural strength of the connection}
    clause: "C12.1.3.1.1"
    unit: N*mm
    least: [frame_beam.M_pe, {when: given(M_system), value: M_system}]
  phi_M_n_connection:
    name: {ko: 접합부의 설계휨강도, en: Design flexural strength of the connection}
    help: {ko: 제9장에 따라 구한다. 보가 둘이면 작은 값이다., en: It comes from chapter 9. Of two beams give the lesser.}
    unit: N*mm
  M_n_connection: {name: {ko: 접합부의 공칭휨강도, en: Nominal flexural strength of the connection}, unit: N*mm}
  M_max_connection:
    name: {ko: 접합부가 저항할 수 있는 최대 단부모멘트, en: Greatest end moment that the connection can resist}
    unit: N*mm
  one_storey: {name: {ko: 1층 구조물인지 여부, en: The structure has one storey}, type: flag}
  M_p_column: frame_beam.M_p_column
  M_n_min:
    name: {ko: 부분강접 접합부의 최소 공칭휨강도, en: Least nominal strength of a partially restrained connection}
    clause: "C12.1.3.1.2"
    unit: N*mm
    cases:
      - {when: one_storey, value: 0.50*M_p_column}
      - {value: 0.50*M_p}
  V_capacity:
    name: {ko: 보가 항복할 때의 접합부 전단력, en: Shear at the connection when the beam yields}
    unit: N
    eq: C12.1.3.1.1-1
    value: V_g + frame_beam.V_E
  V_u_connection:
    name: {ko: 접합부의 소요전단강도, en: Required shear strength of the connection}
    unit: N
    cases:
      - {when: restraint == "full", value: shear.V_u_connection}
      - {when: restraint == "partial", value: V_g + 2*M_max_connection/L_h}
  tension_welds:
    name: {ko: 인장을 받는 용접, en: Welds that carry tension}
    help:
      ko: double-sided와 single-sided는 양면과 1면의 부분용입용접 또는 필릿용접이다.
      en: double-sided and single-sided are partial-penetration or fillet welds.
    choices: [complete-penetration, double-sided, single-sided, none]
  F_ye_part: {name: {ko: 용접되는 요소의 예상항복강도 R_y F_y, en: Expected yield strength R_y F_y of the welded part}, unit: MPa}
  A_g_part:
    name: {ko: 용접되는 요소의 총단면적, en: Gross area of the welded part}
    unit: mm^2
  R_u_weld:
    name: {ko: 용접의 소요강도, en: Required strength of the weld}
    clause: "C12.1.3.1.1"
    unit: N
    value: 1.1*F_ye_part*A_g_part
  phi_R_n_weld: {name: {ko: 인장을 받는 용접의 설계강도, en: Design strength of the weld in tension}, unit: N}
  roughness:
    name: {ko: 용접접근공의 표면거칠기, en: Surface roughness of the weld access holes}
    unit: mm
    typical: [0.005, 0.025]
requirements:
  flexure:
    name: {ko: 접합부의 휨, en: Flexure of the connection}
    clause: "C12.1.3.1.1"
    require: M_u_connection <= phi_M_n_connection
  shear_strength:
    name: {ko: 접합부의 전단, en: Shear in the connection}
    require: V_u_connection <= smf_connection.phi_V_n_connection
  least_moment:
    name: {ko: 부분강접 접합부의 공칭휨강도, en: Nominal strength of a partially restrained connection}
    clause: "C12.1.3.1.2"
    when: restraint == "partial"
    require: M_n_min <= M_n_connection
  greatest_moment:
    name: {ko: 접합부의 최대모멘트는 공칭휨강도 이상이다, en: The connection's greatest moment is at least its nominal strength}
    kind: input
    when: restraint == "partial"
    require: M_max_connection >= M_n_connection
  stiffness:
    name: {ko: 접합부의 강성과 강도를 골조의 안정성해석에 반영한다, en: The frame analysis allows for the connection's stiffness and strength}
    kind: manual
    clause: "C12.1.3.1.2"
    when: restraint == "partial"
  both_sides:
    name:
      ko: 인장부에는 1면 부분용입용접이나 1면 필릿용접을 쓰지 않는다
      en: No single-sided partial-penetration or fillet weld carries tension
    kind: detailing
    clause: "C12.1.3.1.1"
    require: tension_welds != "single-sided"
  weld:
    name: {ko: 양면 용접의 인장, en: Tension in a double-sided weld}
    clause: "C12.1.3.1.1"
    when: tension_welds == "double-sided"
    require: R_u_weld <= phi_R_n_weld
  smooth:
    name: {ko: 용접접근공의 표면거칠기, en: Roughness of the weld access holes}
    kind: detailing
    clause: "C12.1.3.1.1"
    require: roughness <= 0.013*mm
  access_holes:
    name:
      ko: 용접접근공은 응력집중이 작고 노치와 가우지가 없으며, 볼트 엔드플레이트 접합부에는 두지 않는다
      en: Weld access holes are shaped for low stress, without notches or gouges; a bolted end plate has none
    kind: manual
    clause: "C12.1.3.1.1"
  fasteners:
    name: {ko: 접합부에는 용접이나 고장력볼트를 쓴다, en: The connection is made with welds or high-strength bolts}
    kind: manual
examples:
  - source: computed from the text
    given: {section: BH-600x200x11x17, grade: SN400B, L_h: 7 m, V_g: 120 kN, restraint: full,
            phi_M_n_connection: 800 kN*m, phi_V_n_connection: 400 kN}
    cases:
      - {expect: {flexure: 1.01768, shear_strength: 0.881532}}
      - {given: {M_system: 600 kN*m, V_amplified: 300 kN}, expect: {M_u_connection: 600 kN*m, V_u_connection: 300 kN}}
      - given: {tension_welds: double-sided, F_ye_part: 258.5 MPa, A_g_part: 3400 mm^2, phi_R_n_weld: 1000 kN}
        expect: {weld: 0.96679, both_sides: pass}
      - {given: {tension_welds: single-sided, roughness: 0.013 mm}, expect: {both_sides: fail, smooth: pass}}
      - {given: {tension_welds: complete-penetration, roughness: 0.0135 mm}, expect: {smooth: fail}}
      - given: {restraint: partial, one_storey: false, M_n_connection: 400 kN*m, M_max_connection: 490 kN*m}
        expect: {least_moment: 0.841059, V_u_connection: 260 kN, greatest_moment: pass, stiffness: manual}
      - given: {restraint: partial, one_storey: true, M_p_column: 900 kN*m, M_n_connection: 400 kN*m,
                M_max_connection: 390 kN*m}
        expect: {M_n_min: 450 kN*m, least_moment: fail, greatest_moment: refuse}
