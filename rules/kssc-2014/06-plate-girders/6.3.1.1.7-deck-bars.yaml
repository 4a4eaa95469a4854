# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_deck_bars
clause: 6.3.1.1.7
title: {ko: 부모멘트 구간의 최소 바닥판철근, en: Least deck reinforcement in negative bending}
quantities:
  f_deck_tension:
    name: {ko: 계수시공하중에 의한 바닥판의 교축방향 인장응력, en: Tension along the deck under factored construction loads}
    unit: MPa
    min: 0
    typical: [1, 5]
    help: {ko: 단기 탄성계수비 n으로 구한다., en: Work it out with the short-term modular ratio n.}
  phi_f_r:
    name: {ko: 콘크리트의 파괴계수에 강도저항계수를 곱한 값, en: Factored modulus of rupture of the concrete}
    unit: MPa
    typical: [2, 4]
    help: {ko: φ와 f_r은 콘크리트교 설계기준에 따른다., en: φ and f_r come from the code for concrete bridges.}
  bar: deformed_bar.bar
  deck_bar_spacing: {name: {ko: 교축방향 철근의 간격, en: Spacing of the longitudinal bars}, unit: mm, typical: [100, 300]}
  needed:
    name: {ko: 최소철근이 필요하다, en: The least reinforcement is needed}
    type: flag
    value: given(f_deck_tension) and f_deck_tension > phi_f_r
    reading:
      ko: 원문대로 시공하중만으로 판정한다. 사용하중이 φf_r을 넘는 곳에도 같은 철근을 두는 것이 좋다.
      en: As printed, only construction loads call for it. It is wise wherever service loads exceed φf_r too.
  A_rs_min:
    name: {ko: 유효폭 내의 최소 철근량, en: Least area of bars within the effective width}
    unit: mm^2
    value: 0.01*girder.b_s*girder.t_s
    reading:
      ko: 유효폭 안에서 검토하며, 상단에 둘 2/3는 이 최소량의 2/3로 본다.
      en: It is checked over the effective width, and the upper layer needs two thirds of this least area.
requirements:
  area:
    name: {ko: 교축방향 철근의 최소 단면적, en: Least area of longitudinal bars}
    kind: detailing
    when: needed
    require: A_rs_min <= girder.A_rs
  upper_layer:
    name: {ko: 최소철근의 2/3는 상단에 둔다, en: Two thirds of the least area lie in the upper layer}
    kind: detailing
    when: needed
    require: 2/3*A_rs_min <= girder.A_rt and girder.A_rb > 0
  bar_strength:
    name: {ko: 철근의 최소항복강도, en: Least yield strength of the bars}
    kind: detailing
    when: needed
    require: F_yr >= 400*MPa
  bar_size:
    name: {ko: 철근은 D19 이하이다, en: The bars are D19 or smaller}
    kind: detailing
    when: needed
    require: bar in ["D10", "D13", "D16", "D19"]
  bar_spacing:
    name: {ko: 철근의 최대 간격, en: Greatest spacing of the bars}
    kind: detailing
    when: needed
    require: deck_bar_spacing <= 300*mm
  layout:
    name:
      ko: 철근은 전폭에 등간격으로 두고, 부모멘트 구간에 전단연결재가 없으면 6.3.1.10.3의 추가 연결재를 지나 연장한다
      en: >-
        Space the bars evenly over the whole deck; where the negative region has no connectors, run them past the added
        ones of 6.3.1.10.3
    kind: manual
    when: needed
  not_checked:
    name:
      ko: '바닥판의 최소철근은 검토하지 않았다: f_deck_tension을 입력한다'
      en: 'The least deck reinforcement is not checked: give f_deck_tension'
    kind: manual
    when: >-
      girder.spans == "continuous" and not given(f_deck_tension)
      and not given(girder_construction.M_construction_composite)
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {girder.b_s: 2500 mm, girder.t_s: 240 mm, phi_f_r: 3 MPa, f_deck_tension: 3.1 MPa, girder.spans: continuous}
    cases:
      - given: {girder.A_rt: 4000 mm^2, girder.A_rb: 2000 mm^2, F_yr: 400 MPa, bar: D19, deck_bar_spacing: 300 mm}
        expect: {A_rs_min: 6000 mm^2, area: pass, upper_layer: pass, bar_strength: pass, bar_size: pass,
          bar_spacing: pass, layout: manual, not_checked: not-applicable}
      - given: {girder.A_rt: 3900 mm^2, girder.A_rb: 2000 mm^2, F_yr: 390 MPa, bar: D22, deck_bar_spacing: 310 mm}
        expect: {area: fail, upper_layer: fail, bar_strength: fail, bar_size: fail, bar_spacing: fail}
      - {given: {girder.A_rt: 6000 mm^2}, expect: {area: pass, upper_layer: fail}}
      - {given: {f_deck_tension: 3 MPa}, expect: {needed: false, area: not-applicable}}
  - source: computed from the text; without a stress in the deck
    tolerance: 0.0001
    cases:
      - {given: {girder.spans: continuous}, expect: {needed: false, not_checked: manual}}
      - {given: {girder.spans: simple}, expect: {not_checked: not-applicable}}
