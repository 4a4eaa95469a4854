# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: special_ties
clause: "12.3.1.4.3"
title: {ko: 매입형 합성기둥의 특수 내진시스템 요구사항, en: Encased columns in special systems}
quantities:
  system: composite_seismic.system
  tie_spacing: encased_section.tie_spacing
  hoop_spacing: ordinary_ties.hoop_spacing
  A_s: encased_section.A_s
  P_u: composite_interaction.P_uc
  P_n: encased_strength.P_n
  P_gravity:
    name: {ko: 1.0D + 0.5L에 의한 압축력, en: Compression under 1.0D + 0.5L}
    help: {ko: 입력하지 않으면 면제 규정을 쓰지 않는다., en: 'If it is left out, no exemption is taken.'}
    unit: N
  core_suffices:
    name: {ko: 강재만으로 중력하중을 지지하는지 여부, en: The steel alone carries the gravity load}
    type: flag
    value: given(P_gravity) and compressive_strength.P_n > P_gravity
  F_yh: {name: {ko: 띠철근의 항복강도, en: Yield strength of the ties}, unit: MPa, typical: [300, 600]}
  tie_legs:
    name: {ko: 한 방향의 띠철근 다리 수, en: Legs of the ties in one direction}
    help: {ko: 연결철근을 포함하며 두 방향 중 적은 쪽이다., en: 'Cross-ties count, in the direction that has fewer.'}
    type: count
    min: 2
    default: 2
  A_sh: {name: {ko: 띠철근의 단면적, en: Area of the ties}, unit: mm^2, value: tie_legs*encased_section.tie_bar.A_bar}
  h_cc:
    name: {ko: 띠철근 중심 사이의 구속코어 치수, en: Size of the core between tie centres}
    unit: mm
    value: 2*max(encased_section.x_bars, encased_section.y_bars) + encased_section.d_bar + encased_section.d_tie
  A_sh_min:
    name: {ko: 띠철근의 최소 단면적, en: Least area of the ties}
    printed: A_sh
    unit: mm^2
    min: 0
    eq: 12.3.1.4.3-1
    when: not core_suffices
    value: 0.09*h_cc*tie_spacing*(1 - F_y*A_s/P_n)*(f_ck/F_yh)
    at_least: 0
    erratum:
      ko: 원문은 P_n을 제8장에서 구하라 하나 5.8.2.1.2이다.
      en: The text sends P_n to chapter 8; it is in 5.8.2.1.2.
    reading:
      ko: 기둥 전체 길이에 적용하여 큰 쪽 띠철근 간격과 큰 쪽 코어 치수를 썼다.
      en: It is applied over the whole column, with the wider spacing of ties and the larger size of the core.
  s_close:
    name: {ko: 밀실한 후프의 최대 간격, en: Greatest spacing of close hoops}
    clause: 12.3.1.4.3(3)
    unit: mm
    value: min(encased_section.b_min/4, 100*mm)
  leg_spacing:
    name: {ko: 후프 다리와 연결철근의 횡방향 최대 간격, en: Largest distance across between hoop legs or cross-ties}
    help: {ko: 입력하지 않으면 등간격으로 본다., en: 'If it is left out, the legs are evenly spaced.'}
    unit: mm
    default: h_cc/(tie_legs - 1)
  under_discontinuity:
    name: {ko: 불연속 벽체나 가새골조를 지지하는지 여부, en: The column carries a discontinued wall or braced frame}
    type: flag
  next_to_link: {name: {ko: 기둥에 링크가 접하는지 여부, en: A link adjoins the column}, type: flag}
  ratio_waived:
    name: {ko: 기둥-보 모멘트비를 면제받는 기둥인지 여부, en: The column is exempt from the column-to-beam moment ratio}
    type: flag
  heavy_in_bracing:
    name: {ko: 축력이 큰 가새골조의 기둥인지 여부, en: It is a heavily loaded member of a braced frame}
    clause: 12.3.1.4.3(4)
    type: flag
    value: system in ["special-braced-frame", "eccentric-frame"] and P_u > 0.2*P_n and not core_suffices
  heavy_under_discontinuity:
    name: {ko: 불연속 부재 아래에서 축력이 큰지 여부, en: It is heavily loaded under a discontinuity}
    clause: 12.3.1.4.3(5)
    type: flag
    value: P_u > 0.1*P_n and not core_suffices and under_discontinuity
  close_throughout:
    name: {ko: 전체 길이에 밀실한 후프가 필요한지 여부, en: Close hoops are needed over the whole length}
    type: flag
    value: heavy_in_bracing or heavy_under_discontinuity or (system == "special-moment-frame" and ratio_waived)
    reading:
      ko: 기둥-보 모멘트비를 면제받는 기둥은 전체 길이에 밀실한 후프를 두는 것으로 보았다.
      en: A column exempt from the column-to-beam moment ratio is taken to need close hoops throughout.
  close_at_ends:
    name: {ko: 단부에 밀실한 후프가 필요한지 여부, en: Close hoops are needed at the ends}
    clause: 12.3.1.4.3(6)
    type: flag
    value: system == "special-moment-frame" or (system == "eccentric-frame" and next_to_link)
  hoop_embedment:
    name: {ko: 후프를 기초 안으로 연장한 길이, en: Depth to which the hoops continue into a footing}
    unit: mm
    min: 0
includes: [special_composite_column]
requirements:
  hoops:
    name:
      ko: 길이방향 철근과 후프의 형상은 콘크리트구조기준의 내진 규정에 따른다
      en: The longitudinal bars and the form of the hoops meet the concrete code's seismic rules
    kind: manual
    clause: 12.3.1.4.3(2)
  hoop_area:
    name: {ko: 띠철근의 단면적, en: Area of the ties}
    kind: detailing
    clause: 12.3.1.4.3(3)
    when: not core_suffices
    require: A_sh >= A_sh_min
  spacing:
    name: {ko: 특수 시스템의 띠철근 간격, en: Spacing of ties in a special system}
    kind: detailing
    clause: 12.3.1.4.3(3)
    require: tie_spacing <= min(6*encased_section.d_bar, 150*mm)
  close_spacing:
    name: {ko: 밀실한 후프의 간격, en: Spacing of close hoops}
    kind: detailing
    clause: 12.3.1.4.3(3)
    when: close_throughout or close_at_ends
    cases:
      - {when: close_throughout, require: tie_spacing <= s_close}
      - {require: hoop_spacing <= s_close}
  legs:
    name: {ko: 후프 다리의 횡방향 간격, en: Distance between hoop legs}
    kind: detailing
    clause: 12.3.1.4.3(3)
    when: close_throughout or close_at_ends
    require: leg_spacing <= 350*mm
  into_member_above:
    name:
      ko: 형강과 철근이 항복강도를 발휘할 길이만큼 후프를 불연속 부재 안으로 연장한다
      en: Hoops continue into the discontinued member far enough to develop the steel and the bars
    kind: manual
    clause: 12.3.1.4.3(5)
    when: heavy_under_discontinuity
  into_footing:
    name: {ko: 기초 위의 기둥에서 후프의 연장 길이, en: Hoops continued into a footing or mat}
    kind: detailing
    clause: 12.3.1.4.3(7)
    require: hoop_embedment >= 300*mm
  into_wall:
    name:
      ko: 벽체 위의 기둥은 형강과 철근이 항복강도를 발휘할 길이만큼 후프를 벽 안으로 연장한다
      en: On a wall, hoops continue into it far enough to develop the steel and the bars
    kind: manual
    clause: 12.3.1.4.3(7)
examples:
  - source: >-
      computed from the text; the wider spacing holds for the area, and an exempt column has close hoops throughout
    given: {section: H-300x300x10x15, grade: SHN490, f_ck: 27 MPa, E_c: 28000 MPa, encased_section.b: 600 mm,
            encased_section.h: 600 mm, encased_section.bar: D25, encased_section.bars_per_face: 4,
            encased_section.bar_inset: 65 mm, F_yr: 400 MPa, encased_section.tie: D13, L: 4 m, system: special-wall,
            F_yh: 400 MPa, tie_spacing: 150 mm, hoop_spacing: 100 mm}
    cases:
      - given: {hoop_embedment: 300 mm}
        expect: {P_n: 12685.6 kN, h_cc: 508.1 mm, A_sh: 253.4 mm^2, A_sh_min: 320.922 mm^2, hoop_area: fail,
                 spacing: pass, close_spacing: not-applicable, legs: not-applicable, into_footing: pass}
      - given: {tie_legs: 3, tie_spacing: 152 mm, hoop_embedment: 295 mm}
        expect: {leg_spacing: 254.05 mm, hoop_area: pass, spacing: fail, into_footing: fail}
      - {given: {encased_section.bar: D22, tie_spacing: 133 mm}, expect: {spacing: pass}}
      - {given: {encased_section.bar: D22, tie_spacing: 135 mm}, expect: {spacing: fail}}
      - {given: {encased_section.b: 380 mm}, expect: {s_close: 95 mm, h_cc: 508.1 mm}}
      - {given: {P_n: 3000 kN}, expect: {A_sh_min: 0 mm^2}}
      - {given: {P_gravity: 3153 kN}, expect: {core_suffices: true, hoop_area: not-applicable}}
      - {given: {P_gravity: 3281 kN}, expect: {core_suffices: false, hoop_area: fail}}
      - given: {system: special-braced-frame, under_discontinuity: false, P_u: 2512 kN}
        expect: {close_spacing: not-applicable}
      - {given: {system: special-braced-frame, P_u: 2588 kN}, expect: {close_spacing: fail, legs: fail}}
      - given: {system: eccentric-frame, tie_spacing: 100 mm, P_u: 5000 kN, leg_spacing: 350 mm}
        expect: {heavy_in_bracing: true, close_spacing: pass, legs: pass}
      - given: {system: special-braced-frame, P_u: 5000 kN, P_gravity: 2000 kN, under_discontinuity: true}
        expect: {close_throughout: false}
      - {given: {under_discontinuity: true, P_u: 1243 kN}, expect: {close_throughout: false}}
      - {given: {under_discontinuity: true, P_u: 1294 kN}, expect: {close_spacing: fail, into_member_above: manual}}
      - given: {system: special-moment-frame, ratio_waived: false, leg_spacing: 355 mm}
        expect: {s_close: 100 mm, close_spacing: pass, legs: fail}
      - {given: {system: special-moment-frame, ratio_waived: true}, expect: {close_spacing: fail}}
      - {given: {system: eccentric-frame, next_to_link: true, hoop_spacing: 102 mm}, expect: {close_spacing: fail}}
      - {given: {system: eccentric-frame, next_to_link: false}, expect: {close_spacing: not-applicable}}
