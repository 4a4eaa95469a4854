# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_box
clause: 6.3.2.1
title: {ko: 박스거더의 구성, en: The box girder}
# The plates, deck and steels are those of `girder`. D runs along the web; b_f_top is one flange of a tub.
quantities:
  D: girder.D
  box_type:
    name: {ko: 박스의 형식, en: Type of box}
    choices: [tub, closed]
    help:
      ko: tub은 U형단면이며 b_f_top은 상부플랜지 1개의 폭이다. 모멘트, 전단력, b_s와 철근은 박스 1개 전체의 값이다.
      en: In a tub, b_f_top is the width of one top flange. Moments, shears, b_s and bars are those of one whole box.
  boxes: {name: {ko: 교량 단면의 박스 수, en: Boxes in the cross-section of the bridge}, type: count, typical: [1, 4]}
  span: {name: {ko: 경간장, en: Span}, unit: mm, typical: [30000, 90000]}
  effective_span:
    name: {ko: 유효 경간장, en: Effective span}
    clause: 6.3.2.1.1
    unit: mm
    typical: [15000, 70000]
    help:
      ko: 연속교에서 영구하중 변곡점 사이, 또는 변곡점과 단순지점 사이의 거리이다.
      en: If continuous, the distance between points of permanent-load contraflexure, or from one to a simple support.
    cases:
      - {when: girder.spans == "simple", value: span}
      - {value: ask}
  web_slope:
    name: {ko: 웨브의 기울기(수평/연직), en: 'Slope of the webs, run over rise'}
    min: 0
    typical: [0.05, 0.25]
    help:
      ko: 위로 벌어지는 기울기이며 수직 웨브는 0이다. D와 stiffener_level은 경사를 따라 잰다.
      en: They open upward; 0 if vertical. Measure D and stiffener_level along the slope.
  cos_theta: {name: {ko: 웨브 경사각의 코사인, en: Cosine of the inclination of the webs}, value: 1/sqrt(1 + web_slope**2)}
  D_v: {name: {ko: 웨브의 연직 높이, en: Vertical depth of the webs}, unit: mm, value: D*cos_theta}
  w_bot:
    name: {ko: 하부플랜지에서 웨브의 중심간격, en: Centres of the webs at the bottom flange}
    unit: mm
    typical: [1200, 3000]
    draws: web-spacing
  w_top:
    name: {ko: 상부플랜지에서 웨브의 중심간격, en: Centres of the webs at the top flange}
    draws: top-spacing
    unit: mm
    value: w_bot + 2*D_v*web_slope
  A_0:
    name: {ko: 폐합단면적, en: Area enclosed by the box}
    unit: mm^2
    value: (w_bot + w_top)/2*(D_v + (girder.t_f_top + girder.t_f_bot)/2)
    reading:
      ko: 강판의 중심선이 둘러싼 면적으로 한다. U형단면은 바닥판이나 상부 횡브레이싱에 의해 상부플랜지 높이에서 닫힌다고 본다.
      en: >-
        It is taken within the centre lines of the steel. The deck or top bracing closes a tub at its top flanges.
  b_e_max:
    name: {ko: 박스플랜지 유효폭의 상한, en: Greatest effective width of a box flange}
    clause: 6.3.2.1.1
    unit: mm
    value: effective_span/5
    erratum:
      ko: 넓은 플랜지의 유효폭은 경간장이 아니라 유효 경간장의 1/5이다.
      en: A wide flange is effective over a fifth of the effective span, not of the span as printed.
  b_top:
    name: {ko: 상부플랜지 폭의 합, en: Total width of the top flanges}
    unit: mm
    cases:
      - {when: box_type == "tub", value: 2*girder.b_f_top}
      - {when: box_type == "closed", value: girder.b_f_top}
  b_e_top:
    name: {ko: 상부플랜지 유효폭의 합, en: Total effective width of the top flanges}
    clause: 6.3.2.1.1
    unit: mm
    cases:
      - {when: box_type == "tub", value: b_top}
      - {when: box_type == "closed", value: b_top, at_most: b_e_max}
  b_e_bot:
    name: {ko: 하부플랜지의 유효폭, en: Effective width of the bottom flange}
    clause: 6.3.2.1.1
    unit: mm
    value: girder.b_f_bot
    at_most: b_e_max
  fully_effective:
    name: {ko: 플랜지 전폭이 유효하다, en: The flanges are fully effective}
    clause: 6.3.2.1.1
    type: flag
    value: b_e_top == b_top and b_e_bot == girder.b_f_bot
  torsion_matters:
    name: {ko: 비틀림과 뒤틀림을 고려해야 한다, en: Torsion and distortion must be considered}
    clause: 6.3.2.1.1
    type: flag
    value: boxes == 1 or girder.alignment != "straight" or not fully_effective or not box_girder_layout.regular
    erratum:
      ko: 6.3.2.1.1의 목록에 빠진, 6.3.2.2.3을 만족하지 않는 다중 박스도 6.3.2.5, 6.3.2.9, 6.3.2.10과 같이 포함한다.
      en: The list in 6.3.2.1.1 omits multiple boxes that fail 6.3.2.2.3. They are included, as in 6.3.2.5, .9 and .10.
requirements:
  span_limit: {name: {ko: 적용 경간장, en: Spans that are covered}, kind: scope, require: span <= 105000*mm}
  composite: {name: {ko: 합성단면에만 적용한다, en: Only composite boxes are covered}, kind: scope, require: girder.composite}
  within_span:
    name: {ko: 유효 경간장은 경간장을 넘지 않는다, en: The effective span cannot exceed the span}
    kind: input
    require: effective_span <= span
  webs_on_flanges:
    name: {ko: 박스플랜지는 두 웨브에 걸친다, en: A box flange must reach both webs}
    kind: input
    require: w_bot <= girder.b_f_bot and (box_type == "tub" or w_top <= girder.b_f_top)
  form:
    name:
      ko: 다실 박스나 하부플랜지를 콘크리트와 합성한 박스가 아니다
      en: The box has one cell, and no concrete composite with its bottom flange
    kind: manual
  centred:
    name:
      ko: 단일 박스는 단면 중앙에 두고 고정하중의 중심을 전단중심에 가깝게 한다
      en: Put a single box in the middle of the section, with the dead load near its shear centre
    kind: manual
    when: boxes == 1
  bearings:
    name:
      ko: 플랜지보다 좁은 단일받침은 전단중심 아래에 두고 다른 지점에서 전도를 막으며, 고정받침의 하중효과를 고려한다
      en: >-
        Put a single bearing narrower than the flange under the shear centre, prevent overturning at the other supports,
        and allow for the forces from tie-downs
    kind: manual
    clause: 6.3.2.1.2
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {box_type: tub, boxes: 2, span: 50 m, web_slope: 0.25, w_bot: 2000 mm, D: 2000 mm, girder.b_f_top: 500 mm,
            girder.t_f_top: 28 mm, girder.b_f_bot: 2100 mm, girder.t_f_bot: 20 mm, girder.spans: simple,
            girder.alignment: straight, box_girder_layout.regular: true}
    cases:
      - expect: {cos_theta: 0.970143, D_v: 1940.29 mm, w_top: 2970.14 mm, A_0: 4.88139e6 mm^2, b_e_max: 10 m,
                 b_e_top: 1000 mm, b_e_bot: 2100 mm, torsion_matters: false, span_limit: pass, composite: pass,
                 within_span: pass, webs_on_flanges: pass, centred: not-applicable}
      - {given: {boxes: 1, span: 106 m}, expect: {torsion_matters: true, span_limit: out-of-scope, centred: manual}}
      - {given: {girder.alignment: curved, span: 105 m}, expect: {torsion_matters: true, span_limit: pass}}
      - given: {box_girder_layout.regular: false, girder.composite: false}
        expect: {torsion_matters: true, composite: out-of-scope}
      - {given: {girder.spans: continuous}, expect: {effective_span: incomplete}}
      - {given: {girder.spans: continuous, effective_span: 10 m}, expect: {b_e_bot: 2000 mm, torsion_matters: true}}
      - given: {box_type: closed, girder.b_f_top: 3100 mm}
        expect: {b_e_top: 3100 mm, fully_effective: true, webs_on_flanges: pass}
      - given: {box_type: closed, girder.b_f_top: 2900 mm, span: 14 m}
        expect: {b_e_top: 2800 mm, fully_effective: false, webs_on_flanges: refuse}
      - {given: {effective_span: 51 m, w_bot: 2150 mm}, expect: {within_span: refuse, webs_on_flanges: refuse}}
