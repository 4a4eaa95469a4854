# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder
clause: "6.3.1.1"
title: {ko: 플레이트거더의 구성, en: The plate girder}
apply:
  top_steel:
    clause: steel_strengths
    name: {ko: 상부플랜지, en: top flange}
    with: {t_max: t_f_top, structure: '"bridge"'}
  web_steel: {clause: steel_strengths, name: {ko: 웨브, en: web}, with: {t_max: t_w, structure: '"bridge"'}}
  bottom_steel:
    clause: steel_strengths
    name: {ko: 하부플랜지, en: bottom flange}
    with: {t_max: t_f_bot, structure: '"bridge"'}
quantities:
  b_f_top: {name: {ko: 상부플랜지 폭, en: Width of the top flange}, unit: mm, typical: [300, 800], draws: top-width}
  t_f_top: {name: {ko: 상부플랜지 두께, en: Thickness of the top flange}, unit: mm, typical: [16, 50], draws: top-thickness}
  D: {name: {ko: 웨브 높이, en: Depth of the web}, unit: mm, typical: [900, 3000], draws: web-depth}
  t_w: {name: {ko: 웨브 두께, en: Thickness of the web}, unit: mm, typical: [9, 24], draws: web-thickness}
  b_f_bot: {name: {ko: 하부플랜지 폭, en: Width of the bottom flange}, unit: mm, typical: [300, 900], draws: bottom-width}
  t_f_bot:
    name: {ko: 하부플랜지 두께, en: Thickness of the bottom flange}
    unit: mm
    typical: [16, 60]
    draws: bottom-thickness
  d: {name: {ko: 강재 단면의 높이, en: Depth of the steel section}, unit: mm, value: t_f_top + D + t_f_bot}
  stiffener_level:
    name: {ko: 웨브 상단에서 수평보강재 중심까지의 거리, en: Top of the web to the longitudinal stiffener}
    unit: mm
    typical: [200, 800]
    help:
      ko: 수평보강재가 없으면 생략한다. 여러 단이면 압축플랜지에 가장 가까운 것을 쓴다.
      en: Leave it out if there is none. Of several, take the one nearest the compression flange.
  long_stiffened:
    name: {ko: 수평보강재 유무, en: The web has a longitudinal stiffener}
    type: flag
    value: given(stiffener_level)
  F_y_top:
    name: {ko: 상부플랜지의 항복강도, en: Yield strength of the top flange}
    unit: MPa
    typical: [235, 690]
    value: top_steel.F_y
    help: {ko: 하이브리드 단면이면 직접 입력한다., en: Give it for a hybrid girder.}
  F_yw:
    name: {ko: 웨브의 항복강도, en: Yield strength of the web}
    unit: MPa
    typical: [235, 690]
    value: web_steel.F_y
    help: {ko: 하이브리드 단면이면 직접 입력한다., en: Give it for a hybrid girder.}
  F_y_bot:
    name: {ko: 하부플랜지의 항복강도, en: Yield strength of the bottom flange}
    unit: MPa
    typical: [235, 690]
    value: bottom_steel.F_y
    help: {ko: 하이브리드 단면이면 직접 입력한다., en: Give it for a hybrid girder.}
  F_u_top:
    name: {ko: 상부플랜지의 인장강도, en: Tensile strength of the top flange}
    unit: MPa
    cases:
      - {when: given(F_y_top), value: ask}
      - {value: top_steel.F_u}
  F_u_bot:
    name: {ko: 하부플랜지의 인장강도, en: Tensile strength of the bottom flange}
    unit: MPa
    cases:
      - {when: given(F_y_bot), value: ask}
      - {value: bottom_steel.F_u}
  spans: {name: {ko: 지간 형식, en: Spans}, choices: [simple, continuous]}
  alignment:
    name: {ko: 평면 선형, en: Alignment in plan}
    choices: [straight, kinked, curved]
    help: {ko: kinked는 직선 거더가 각을 이루며 연속된 교량이다., en: A kinked girder is continuous over straight chords.}
  composite:
    name: {ko: 합성단면 여부, en: The section is composite}
    type: flag
    clause: 6.3.1.1.2
    default: true
    help:
      ko: 6.3.1.10의 전단연결재로 바닥판을 연결하지 않으면 false이다.
      en: False unless shear connectors to 6.3.1.10 join the deck to the steel.
  shored: {name: {ko: 동바리 공법 여부, en: The girder is built on shores}, type: flag, default: false}
  b_s:
    name: {ko: 바닥판의 유효폭, en: Effective width of the deck}
    draws: slab-width
    unit: mm
    typical: [1800, 3500]
    help:
      ko: 직접 입력하거나 effective_span과 girder_spacing(외측 거더는 overhang도)을 입력한다.
      en: Give it, or effective_span and girder_spacing, with overhang for an exterior girder.
    cases:
      - {when: given(girder_deck_width.effective_span), value: girder_deck_width.b_e}
      - {value: ask}
  t_s: {name: {ko: 바닥판의 두께, en: Thickness of the deck}, unit: mm, typical: [200, 300], draws: slab-thickness}
  haunch:
    name: {ko: 상부플랜지 윗면에서 바닥판 밑면까지의 거리, en: Top of the top flange to the underside of the deck}
    draws: slab-gap
    unit: mm
    min: 0
    typical: [10, 100]
  n:
    name: {ko: 단기 탄성계수비, en: Short-term modular ratio}
    clause: 6.3.1.1.1
    eq: 6.3.1.1.1-1
    value: E/E_c
    typical: [6, 10]
  A_rt:
    name: {ko: 유효폭 내 상단 종방향 철근의 단면적, en: Upper longitudinal bars within the effective width}
    unit: mm^2
    min: 0
    default: 0
    typical: [1000, 8000]
  A_rb:
    name: {ko: 유효폭 내 하단 종방향 철근의 단면적, en: Lower longitudinal bars within the effective width}
    unit: mm^2
    min: 0
    default: 0
    typical: [1000, 4000]
  A_rs: {name: {ko: 종방향 철근의 총단면적, en: All longitudinal bars}, unit: mm^2, min: 0, value: A_rt + A_rb}
  c_rt:
    name: {ko: 바닥판 상면에서 상단 철근까지의 거리, en: Top of the deck to the upper bars}
    unit: mm
    min: 0
    typical: [50, 80]
    cases:
      - {when: A_rt > 0, value: ask}
      - {value: 0}
  c_rb:
    name: {ko: 바닥판 상면에서 하단 철근까지의 거리, en: Top of the deck to the lower bars}
    unit: mm
    typical: [150, 200]
    cases:
      - {when: A_rb > 0, value: ask}
      - {value: t_s}
  D_t: {name: {ko: 합성단면의 전체높이, en: Total depth of the composite section}, unit: mm, value: d + haunch + t_s}
requirements:
  bars_in_deck:
    name: {ko: 철근은 바닥판 안에 상단·하단의 순서로 놓인다, en: 'The bars lie within the deck, the upper above the lower'}
    kind: input
    when: composite and A_rs > 0
    require: c_rt < c_rb <= t_s
  bar_areas:
    name: {ko: 철근의 위치를 입력하면 단면적도 입력한다, en: A layer of bars that has a depth needs an area}
    kind: input
    when: given(c_rt) or given(c_rb)
    require: (given(A_rt) or not given(c_rt)) and (given(A_rb) or not given(c_rb))
  stiffener_on_web:
    name: {ko: 수평보강재는 웨브 높이 안에 있다, en: The longitudinal stiffener lies within the depth of the web}
    kind: input
    when: long_stiffened
    require: stiffener_level < D
  variable_depth:
    name:
      ko: 웨브 높이가 변하면 하부플랜지의 경사를 응력에 반영하고, 플랜지가 수평이 되는 곳에서 수직 성분을 웨브로 전달한다
      en: >-
        Where the web depth varies, allow for the slope of the bottom flange in its stress, and return its vertical
        force to the web where it levels out
    kind: manual
    clause: 6.3.1.1.4
examples:
  - source: computed from the text and Table 2.4.1-1
    tolerance: 0.0001
    given: {t_f_top: 22 mm, D: 1600 mm, t_w: 14 mm, t_f_bot: 30 mm, grade: SM520, t_s: 240 mm, haunch: 50 mm}
    cases:
      - expect: {d: 1652 mm, D_t: 1942 mm, F_y_top: 355 MPa, F_yw: 355 MPa, F_y_bot: 355 MPa, F_u_top: 520 MPa,
          F_u_bot: 520 MPa, long_stiffened: false, composite: true, shored: false, A_rs: 0 mm^2, c_rt: 0 mm,
          c_rb: 240 mm, b_s: incomplete, bars_in_deck: not-applicable, bar_areas: not-applicable,
          variable_depth: manual}
      - {given: {t_f_top: 45 mm, t_f_bot: 80 mm}, expect: {F_y_top: 335 MPa, F_yw: 355 MPa, F_y_bot: 325 MPa}}
      - given: {grade: SM520C-TMC, t_f_top: 90 mm, t_w: 90 mm, t_f_bot: 90 mm}
        expect: {F_y_top: 355 MPa, F_yw: 355 MPa, F_y_bot: 355 MPa}
      - {given: {F_y_top: 450 MPa, F_yw: 355 MPa, F_y_bot: 450 MPa}, expect: {F_u_top: incomplete, F_u_bot: incomplete}}
      - {given: {E_c: 27000 MPa}, expect: {n: 7.59259}}
      - given: {girder_deck_width.effective_span: 30000 mm, girder_deck_width.girder_spacing: 2500 mm, b_f_top: 400 mm}
        expect: {b_s: 2500 mm}
      - given: {A_rt: 5000 mm^2, c_rt: 60 mm, A_rb: 2500 mm^2, c_rb: 180 mm}
        expect: {A_rs: 7500 mm^2, bars_in_deck: pass, bar_areas: pass}
      - {given: {A_rt: 5000 mm^2, A_rb: 2500 mm^2}, expect: {c_rt: incomplete, c_rb: incomplete}}
      - {given: {A_rt: 5000 mm^2, c_rt: 180 mm, A_rb: 2500 mm^2, c_rb: 60 mm}, expect: {bars_in_deck: refuse}}
      - {given: {A_rb: 2500 mm^2, c_rb: 245 mm}, expect: {bars_in_deck: refuse, bar_areas: pass}}
      - {given: {A_rt: 5000 mm^2, c_rt: 60 mm}, expect: {bars_in_deck: pass, bar_areas: pass}}
      - {given: {c_rt: 60 mm}, expect: {bar_areas: refuse}}
      - {given: {c_rb: 180 mm}, expect: {bar_areas: refuse}}
      - {given: {stiffener_level: 1590 mm}, expect: {long_stiffened: true, stiffener_on_web: pass}}
      - {given: {stiffener_level: 1600 mm}, expect: {stiffener_on_web: refuse}}
