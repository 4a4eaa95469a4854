# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: omf_continuity
clause: "C12.1.3.4"
title: {ko: 보통 모멘트골조의 연속판, en: Continuity plates of an ordinary moment frame}
quantities:
  flanges_welded:
    name:
      ko: 보플랜지나 그 연결판을 기둥 플랜지에 직접 용접한 완전강접인지 여부
      en: A rigid connection has its flanges or flange plates welded to the column
    type: flag
    default: true
  t_cf: {name: {ko: 기둥 플랜지의 두께, en: Thickness of the column flange}, unit: mm, value: "min(t_f_top, t_f_bot)"}
  t_cf_force:
    name: {ko: 플랜지 힘에 대한 기둥 플랜지의 한계 두께, en: Limiting column flange for the flange force}
    unit: mm
    eq: C12.1.3.4-1
    value: 0.54*sqrt(joint_bracing.P_yf/F_y)
  t_cf_width:
    name: {ko: 플랜지 폭에 대한 기둥 플랜지의 한계 두께, en: Limiting column flange for the flange width}
    unit: mm
    eq: C12.1.3.4-2
    value: panel_doublers.b_wide/6
  plates_needed:
    name: {ko: 연속판의 필요 여부, en: Continuity plates are needed}
    type: flag
    value: flanges_welded or t_cf < t_cf_force or t_cf < t_cf_width
  phi_R_n_contact:
    name: {ko: 연속판과 기둥 플랜지 하나의 접촉면의 설계강도, en: Design strength of a plate where it meets one column flange}
    unit: N
  phi_V_n_contact:
    name: {ko: 연속판과 기둥 웨브 접촉면의 설계전단강도, en: Design shear strength of a plate where it meets the web}
    unit: N
  R_panel: {name: {ko: 패널존의 설계전단강도를 발휘하는 용접의 힘, en: Weld force that develops the panel zone's design strength}, unit: N}
  R_actual: {name: {ko: 연속판이 실제로 전달하는 힘, en: Force that a plate actually transmits}, unit: N}
  R_u_web_weld:
    name: {ko: 연속판과 기둥 웨브 용접의 소요강도, en: Required strength of the weld to the column web}
    unit: N
    least:
      - {name: {ko: 두 플랜지 접촉면의 합, en: the sum at both flanges}, value: 2*phi_R_n_contact}
      - {when: given(phi_V_n_contact), value: phi_V_n_contact}
      - {when: given(R_panel), value: R_panel}
      - {when: given(R_actual), value: R_actual}
  phi_R_n_flange_weld: {name: {ko: 연속판과 기둥 플랜지 용접의 설계강도, en: Design strength of the weld to a column flange}, unit: N}
  phi_R_n_web_weld: {name: {ko: 연속판과 기둥 웨브 용접의 설계강도, en: Design strength of the weld to the column web}, unit: N}
includes:
  - {use: imf_continuity.provided, when: plates_needed}
  - {use: imf_continuity.thickness, when: plates_needed}
requirements:
  uncertified:
    name:
      ko: 인증된 연속판은 접합부도 인증된 경우(certified)에만 인정한다
      en: Certified continuity plates count only if the connection is certified too
    kind: input
    clause: "C12.1.3"
    require: not imf_continuity.plates_certified
  weld_kind:
    name:
      ko: 연속판은 기둥 플랜지에 완전용입, 필릿으로 보강한 양면 부분용입 또는 양면 필릿으로 용접한다
      en: >-
        The welds to the column flanges are complete penetration, double partial penetration with fillets, or double
        fillets
    kind: manual
    when: frame_joint.continuity_plates
  flange_weld:
    name: {ko: 연속판과 기둥 플랜지의 용접, en: Weld of a plate to the column flange}
    when: frame_joint.continuity_plates
    require: phi_R_n_contact < phi_R_n_flange_weld
  web_weld:
    name: {ko: 연속판과 기둥 웨브의 용접, en: Weld of a plate to the column web}
    when: frame_joint.continuity_plates
    require: R_u_web_weld <= phi_R_n_web_weld
set_aside:
  - clauses: [C12.1.2.5, C12.1.2.6, C12.1.3.5, C12.1.3.6, C12.1.3.7]
    as: informative
    why: {ko: 추가 요구사항이 없다고 밝힌다., en: They say that nothing more is required.}
examples:
  - source: computed from the text
    given: {section: BH-428x407x20x35, two_sided: false, beam: BH-600x200x11x17, grade: SN490B, beam_grade: SN400B,
            flanges_welded: false, continuity_plates: true}
    cases:
      - {expect: {t_cf_force: 26.7748 mm, t_cf_width: 33.3333 mm, plates_needed: false}}
      - {given: {flanges_welded: true}, expect: {plates_needed: true}}
      - {given: {section: BH-428x407x20x33}, expect: {plates_needed: true}}
      - {given: {beam: BH-600x200x11x30, beam_grade: SN490B}, expect: {plates_needed: true}}
      - given: {two_sided: true, beam_2: BH-500x220x10x19, beam_grade_2: SN490B}
        expect: {t_cf_force: 34.9126 mm, t_cf_width: 36.6667 mm}
  - source: computed from the text
    given: {continuity_plates: true, phi_R_n_contact: 500 kN}
    cases:
      - given: {phi_R_n_flange_weld: 520 kN, phi_R_n_web_weld: 1020 kN}
        expect: {plates_needed: true, flange_weld: 0.961538, web_weld: 0.980392, uncertified: pass}
      - given: {phi_R_n_flange_weld: 500 kN, phi_R_n_web_weld: 780 kN, phi_V_n_contact: 800 kN}
        expect: {flange_weld: fail, R_u_web_weld: 800 kN, web_weld: fail}
      - {given: {R_panel: 700 kN}, expect: {R_u_web_weld: 700 kN, flange_weld: incomplete, web_weld: incomplete}}
      - {given: {R_actual: 600 kN}, expect: {R_u_web_weld: 600 kN}}
      - {given: {plates_certified: true}, expect: {uncertified: refuse}}
  - source: computed from the text
    given: {t_f_top: 25 mm, t_f_bot: 20 mm}
    cases:
      - {expect: {t_cf: 20 mm}}
