# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: encased_section
clause: "5.8.2.1"
title: {ko: 매입형 합성단면, en: Encased section}
apply:
  main_bar: {clause: deformed_bar, name: {ko: 길이방향 철근, en: longitudinal bar}, with: {bar: bar}}
  tie_bar: {clause: deformed_bar, name: {ko: 띠철근, en: tie}, with: {bar: tie}}
quantities:
  b:
    name: {ko: 플랜지 방향의 콘크리트 치수, en: Size of the concrete along the flanges}
    unit: mm
    typical: [500, 1500]
    draws: casing-width
  h:
    name: {ko: 웨브 방향의 콘크리트 치수, en: Size of the concrete along the web}
    unit: mm
    typical: [500, 1500]
    draws: casing-depth
  bar:
    name: {ko: 길이방향 철근의 호칭, en: Size of the longitudinal bars}
    choices: [D10, D13, D16, D19, D22, D25, D29, D32, D35, D38, D41, D51]
  bars_per_face:
    name: {ko: 한 면의 철근 개수, en: Bars on each face}
    draws: bars-per-face
    help: {ko: 등간격이며 모서리 철근은 양쪽 면에서 센다., en: They are evenly spaced; a corner bar counts on both faces.}
    type: count
    min: 2
    typical: [2, 8]
  bar_inset:
    name: {ko: 콘크리트 표면에서 철근 중심까지의 거리, en: Concrete face to bar centre}
    unit: mm
    typical: [50, 90]
    draws: bar-inset
  tie:
    name: {ko: 띠철근의 호칭, en: Size of the ties}
    choices: [D10, D13, D16, D19, D22, D25, D29, D32, D35, D38, D41, D51]
  tie_spacing: {name: {ko: 띠철근의 간격, en: Spacing of the ties}, unit: mm, typical: [75, 400]}
  A_bar: main_bar.A_bar
  d_bar: main_bar.d_bar
  d_tie: tie_bar.d_bar
  b_min: {name: {ko: 합성단면의 최소폭, en: Least size of the section}, unit: mm, value: 'min(b, h)'}
  x_bars: {name: {ko: y축에서 바깥 철근까지의 거리, en: Outer bars from the y axis}, unit: mm, value: b/2 - bar_inset}
  y_bars: {name: {ko: x축에서 바깥 철근까지의 거리, en: Outer bars from the x axis}, unit: mm, value: h/2 - bar_inset}
  A_gross: {name: {ko: 합성단면의 총단면적, en: Area of the whole section}, printed: A_g, unit: mm^2, value: b*h}
  A_s: {name: {ko: 강재의 단면적, en: Area of the steel}, unit: mm^2, value: A_g}
  A_sr:
    name: {ko: 길이방향 철근의 단면적, en: Area of the longitudinal bars}
    unit: mm^2
    min: 0
    value: 4*(bars_per_face - 1)*A_bar
  A_c: {name: {ko: 콘크리트의 단면적, en: Area of the concrete}, unit: mm^2, value: A_gross - A_s - A_sr}
  A_ce:
    name: {ko: 띠철근 안쪽 심부 콘크리트의 단면적, en: Area of the concrete inside the ties}
    unit: mm^2
    value: (2*x_bars + d_bar)*(2*y_bars + d_bar) - A_s - A_sr
  I_sr:
    name: {ko: 철근의 단면2차모멘트, en: Moment of inertia of the bars}
    help: {ko: 입력하면 두 축에 모두 쓴다., en: 'If given, it serves for both axes.'}
    unit: mm^4
    min: 0
  spread:
    name: {ko: 바깥 철근 위치로 환산한 철근 단면적의 비, en: Share of the bar area that acts as if at the outer bars}
    value: (bars_per_face - 2 + bars_per_face*(bars_per_face + 1)/(3*(bars_per_face - 1)))/(2*(bars_per_face - 1))
  I_srx:
    name: {ko: 철근의 x축 단면2차모멘트, en: Moment of inertia of the bars about x}
    unit: mm^4
    min: 0
    cases:
      - {when: given(I_sr), value: I_sr}
      - {value: spread*A_sr*y_bars**2}
  I_sry:
    name: {ko: 철근의 y축 단면2차모멘트, en: Moment of inertia of the bars about y}
    unit: mm^4
    min: 0
    cases:
      - {when: given(I_sr), value: I_sr}
      - {value: spread*A_sr*x_bars**2}
  I_cx:
    name: {ko: 콘크리트의 x축 단면2차모멘트, en: Moment of inertia of the concrete about x}
    unit: mm^4
    value: b*h**3/12 - I_x - I_srx
  I_cy:
    name: {ko: 콘크리트의 y축 단면2차모멘트, en: Moment of inertia of the concrete about y}
    unit: mm^4
    value: h*b**3/12 - I_y - I_sry
  cover: {name: {ko: 플랜지의 순피복두께, en: Clear cover of the flanges}, unit: mm, value: (h - d)/2}
requirements:
  core:
    name: {ko: 강재 코어는 2축대칭 H형 단면이다, en: The steel core is a doubly symmetric H}
    kind: scope
    require: is_H and not unequal_flanges
  fits:
    name: {ko: 강재는 콘크리트 안에 들어간다, en: The steel must lie inside the concrete}
    kind: input
    when: is_H
    require: d < h and b_f_top < b
  bars_fit:
    name: {ko: 철근은 콘크리트 안에 겹치지 않고 들어간다, en: The bars must lie inside the concrete without overlapping}
    kind: input
    require: d_bar/2 < bar_inset and (bars_per_face - 1)*d_bar < b_min - 2*bar_inset
examples:
  - source: computed from the text, summing the bars one by one
    tolerance: 0.0001
    given: {section: BH-300x300x10x15, b: 600 mm, h: 700 mm, bar: D25, bars_per_face: 4, bar_inset: 65 mm}
    cases:
      - given: {tie: D13}
        expect: {A_gross: 420000 mm^2, A_s: 11700 mm^2, A_sr: 6080.4 mm^2, A_c: 402220 mm^2, A_ce: 277181 mm^2,
                 I_srx: 3.47546e8 mm^4, I_sry: 2.36297e8 mm^4, I_cx: 1.66031e10 mm^4, I_cy: 1.22962e10 mm^4,
                 b_min: 600 mm, cover: 200 mm, d_tie: 12.7 mm, core: pass, fits: pass, bars_fit: pass}
      - {given: {bars_per_face: 2}, expect: {A_sr: 2026.8 mm^2, I_srx: 1.64627e8 mm^4, I_sry: 1.1193e8 mm^4}}
      - {given: {bars_per_face: 7}, expect: {A_sr: 12160.8 mm^2, I_srx: 6.67653e8 mm^4, I_sry: 4.53938e8 mm^4}}
      - given: {I_sr: 2e8 mm^4}
        expect: {I_srx: 2e8 mm^4, I_sry: 2e8 mm^4, I_cx: 1.67507e10 mm^4, I_cy: 1.23325e10 mm^4}
      - {given: {b_f_bot: 250 mm}, expect: {core: out-of-scope}}
      - {given: {section: P-300x10}, expect: {core: out-of-scope, fits: not-applicable}}
      - {given: {b: 295 mm}, expect: {fits: refuse}}
      - {given: {h: 295 mm}, expect: {fits: refuse}}
      - {given: {bar_inset: 12.5 mm}, expect: {bars_fit: refuse}}
      - {given: {bar_inset: 13 mm}, expect: {bars_fit: pass}}
      - {given: {bars_per_face: 19, bar_inset: 71 mm}, expect: {bars_fit: pass}}
      - {given: {bars_per_face: 19, bar_inset: 71.6 mm}, expect: {bars_fit: refuse}}
