# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: smf_panel_zone
clause: "C12.1.1.2.1"
title: {ko: 특수 모멘트골조의 패널존, en: Panel zone of a special moment frame}
apply:
  panel: {clause: panel_zone, with: {t_w: t_panel, d_b: d_beam}}
quantities:
  doublers: {name: {ko: 패널존 보강판의 수, en: Number of doubler plates}, type: count, min: 0, max: 2, default: 0}
  t_doubler: {name: {ko: 보강판 하나의 두께, en: Thickness of one doubler plate}, unit: mm, typical: [6, 25]}
  t_panel:
    name: {ko: 패널존의 전체 두께, en: Total thickness of the panel zone}
    unit: mm
    cases:
      - {when: doublers == 0, value: t_w}
      - {value: t_w + doublers*t_doubler}
  d_beam:
    name: {ko: 깊은 쪽 보의 춤, en: Depth of the deeper beam}
    unit: mm
    greatest: [frame_joint.first.d, {when: frame_joint.two_sided, value: frame_joint.second.d}]
  P_f1:
    name: {ko: 보플랜지의 힘, en: Flange force of the beam}
    unit: N
    value: frame_joint.first.M_face/frame_joint.first.h_o
  P_f2:
    name: {ko: 반대쪽 보플랜지의 힘, en: Flange force of the second beam}
    unit: N
    value: frame_joint.second.M_face/frame_joint.second.h_o
  V_column:
    name: {ko: 보가 항복할 때의 기둥 전단력, en: Column shear when the beams yield}
    help: {ko: 패널존의 전단력을 줄인다., en: It relieves the panel zone.}
    unit: N
    min: 0
    default: 0
  V_u_panel:
    name: {ko: 패널존의 소요전단강도, en: Required shear strength of the panel zone}
    unit: N
    reading:
      ko: 기둥면의 모멘트를 보플랜지 중심 간 거리로 나누어 더하고, 기둥 전단력을 입력하면 이를 뺀다.
      en: Each moment at the column face acts as a couple at the flange centres, less any column shear that is given.
    cases:
      - {when: frame_joint.two_sided, value: P_f1 + P_f2 - V_column}
      - {value: P_f1 - V_column}
  phi_v: {name: {ko: 패널존의 강도저항계수, en: Resistance factor of the panel zone}, max: 1, value: 1.0}
  phi_R_v: {name: {ko: 패널존의 설계전단강도, en: Design shear strength of the panel zone}, unit: N, value: phi_v*panel.R_v}
includes: [panel.h_section, panel_thickness, {use: panel_doublers, when: doublers > 0}]
requirements:
  strength: {name: {ko: 패널존의 전단, en: Shear in the panel zone}, require: V_u_panel <= phi_R_v}
  counted:
    name: {ko: t_doubler는 doublers와 함께 입력한다, en: t_doubler needs the number of doublers}
    kind: input
    when: given(t_doubler)
    require: doublers > 0
  as_tested:
    name:
      ko: 패널존의 두께는 인증 접합부의 설계 방법도 만족한다
      en: The panel zone is also as thick as the certified connection's method asks
    kind: manual
examples:
  - source: computed from the text
    given: {section: BH-428x407x20x35, grade: SN490B, two_sided: false, beam: BH-600x200x11x17, beam_grade: SN400B,
            L_h: 7 m, s_h: 300 mm, V_g: 120 kN, P_u: 2000 kN}
    cases:
      - {expect: {V_u_panel: 1577.92 kN, phi_R_v: 1669.2 kN, V_column: 0 kN, strength: pass}}
      - given: {two_sided: true, beam_2: BH-500x220x10x19, beam_grade_2: SN490B, L_h_2: 6 m, s_h_2: 250 mm,
                V_g_2: 100 kN}
        expect: {V_u_panel: 3883.28 kN, strength: fail}
      - given: {two_sided: true, beam_2: BH-500x220x10x19, beam_grade_2: SN490B, L_h_2: 6 m, s_h_2: 250 mm,
                V_g_2: 100 kN, doublers: 2, t_doubler: 12 mm, V_column: 300 kN}
        expect: {t_panel: 44 mm, strength: 0.975776}
      - {given: {P_u: 6000 kN}, expect: {phi_R_v: 1472.48 kN}}
      - {given: {t_doubler: 12 mm}, expect: {counted: refuse}}
      - given: {doublers: 1, t_doubler: 12 mm, V_column: 300 kN, continuity_plates: false, doubler_extension: 100 mm}
        expect: {V_u_panel: 1277.92 kN, counted: pass, panel_doublers.extension: fail}
  - source: computed from the text
    given: {section: BH-428x407x20x35, grade: SN490B, P_u: 2000 kN, beam: BH-600x200x11x17, deformation_analysed: true}
    cases:
      - {given: {two_sided: false}, expect: {phi_R_v: 2155.31 kN}}
      - {given: {two_sided: true, beam_2: BH-700x180x13x24}, expect: {phi_R_v: 2085.87 kN}}
