# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: shear_lag
clause: "4.2.3"
title: {ko: 유효 순단면적, en: Effective net area}
quantities:
  connected:
    name: {ko: 접합되는 요소, en: What the end connection holds}
    help: {ko: 또는 x_bar나 U를 입력한다., en: Or give x_bar or U.}
    choices: [all, one-leg, flanges, web, transverse-weld, longitudinal-welds, gusset, side-gussets]
    shared: true
  eccentricity_checked:
    name: {ko: 편심모멘트를 제7장으로 검토했는지 여부, en: The moment of the eccentricity is checked by chapter 7}
    type: flag
  w: b
  l:
    name: {ko: 접합 길이, en: Length of the connection}
    unit: mm
    min: 0
    erratum: {ko: 표의 주석에서 접합 길이 x는 l이다., en: The note of the table calls the length x; it is l.}
    cases:
      - {when: given(holes) and not given(rows), value: net_area.x_last - net_area.x_first, overrides: true}
      - {when: not bolted, value: ask, overrides: true}
      - {when: rows == 1, value: 0}
      - {value: (rows - 1)*pitch}
  x_bar:
    name: {ko: 접합 편심, en: Eccentricity of the connection}
    unit: mm
    min: 0
    uncovered: true
    cases:
      - when: connected == "one-leg" and shape == "L" and (equal_legs or connected_leg == "long")
        overrides: true
        value: geometry.x_left
      - {when: connected == "one-leg" and shape == "L", value: geometry.y_bot}
      - when: connected == "one-leg" and shape == "2L" and (equal_legs or back_to_back == "long")
        value: one_angle.x_left
        overrides: true
      - {when: connected == "one-leg" and shape == "2L", value: one_angle.y_bot}
  U_eccentric:
    name: {ko: 사례 2의 감소계수, en: Shear lag by case 2}
    table: 4.2.3-1
    value: 1 - x_bar/l
    guards:
      - require: l > x_bar
        else: out-of-scope
        why: {ko: 접합 길이가 편심보다 길지 않다, en: The connection is no longer than its eccentricity}
  U_partial:
    name: {ko: 일부 요소가 접합된 단면의 감소계수, en: Shear lag where only some elements are connected}
    table: 4.2.3-1
    uncovered: true
    greatest:
      - {name: {ko: 사례 2, en: Case 2}, when: l > x_bar, value: U_eccentric}
      - name: {ko: 사례 7, en: Case 7}
        when: connected == "flanges" and shape != "C" and given(rows) and rows >= 3 and min(b_f_top, b_f_bot) >= 2/3*d
        value: 0.90
        erratum: {ko: 원문의 2/3d는 (2/3)d이다., en: The text's 2/3d is (2/3) d.}
        reading: {ko: T형강의 d는 그 자체의 높이로 보았다., en: The d of a tee is taken as its own depth.}
      - name: {ko: 사례 7, en: Case 7}
        when: connected == "flanges" and shape != "C" and given(rows) and rows >= 3 and min(b_f_top, b_f_bot) < 2/3*d
        value: 0.85
        jump: 6%
      - name: {ko: 사례 7, en: Case 7}
        when: connected == "web" and shape != "C" and given(rows) and rows >= 4
        value: 0.70
      - {name: {ko: 사례 8, en: Case 8}, when: connected == "one-leg" and given(rows) and rows >= 4, value: 0.80}
      - {name: {ko: 사례 8, en: Case 8}, when: connected == "one-leg" and given(rows) and 2 <= rows <= 3, value: 0.60}
  U:
    name: {ko: 전단뒤짐에 의한 감소계수, en: Shear lag factor}
    shared: true
    max: 1
    table: 4.2.3-1
    uncovered: true
    cases:
      - when: given(x_bar) and not given(connected) and shape not in ["PL", "RB", "B", "P"]
        value: U_eccentric
      - when: connected in ["all", "transverse-weld"]
        value: 1.0
      - when: connected == "one-leg" and shape in ["L", "2L"]
        value: U_partial
      - when: connected in ["flanges", "web"] and shape in ["H", "BH", "C", "T"]
        value: U_partial
      - {when: connected == "longitudinal-welds" and shape == "PL" and l >= 2*w, value: 1.00}
      - {when: connected == "longitudinal-welds" and shape == "PL" and 1.5*w <= l < 2*w, value: 0.87, jump: 13.1%}
      - {when: connected == "longitudinal-welds" and shape == "PL" and w <= l < 1.5*w, value: 0.75, jump: 14%}
      - {when: connected == "gusset" and shape == "P" and l >= 1.3*D, value: 1.0}
      - {when: connected == "gusset" and shape == "P" and D <= l < 1.3*D, value: U_eccentric, jump: 25%}
      - when: connected in ["gusset", "side-gussets"] and shape == "B" and l >= H
        value: U_eccentric
        reading:
          ko: 거셋플레이트는 각형강관의 높이 H와 평행하다고 보았다.
          en: The gussets are taken to lie parallel to the depth H of the box.
  A_e: {name: {ko: 유효 순단면적, en: Effective net area}, unit: mm^2, shared: true, eq: 4.2.3-1, value: U*A_n}
tables:
  - table: 4.2.3-1
    by: [connected, shape]
    gives: [x_bar]
    rows:
      - [flanges, [H, BH, C], geometry.y_half]
      - [flanges, T, geometry.y_top]
      - [web, [H, BH, T], geometry.x_half]
      - [web, C, geometry.x_left]
      - [gusset, P, D/pi]
      - [gusset, B, (B**2 + 2*B*H)/(4*(B + H))]
      - [side-gussets, B, B**2/(4*(B + H))]
requirements:
  least_factor:
    name: {ko: ㄱ형강과 T형강 접합부의 최소 감소계수, en: Least shear lag factor of an angle or a tee}
    kind: detailing
    when: shape in ["L", "2L", "T"] and not (given(eccentricity_checked) and eccentricity_checked)
    require: U >= 0.6
examples:
  - source: read from the table, cases 1 and 4
    tolerance: 0.0001
    given: {section: PL-12x100}
    cases:
      - {given: {connected: all, bolt: M20}, expect: {U: 1, A_e: 936 mm^2}}
      - {given: {connected: longitudinal-welds, l: 200 mm}, expect: {U: 1}}
      - {given: {connected: longitudinal-welds, l: 198 mm}, expect: {U: 0.87}}
      - {given: {connected: longitudinal-welds, l: 150 mm}, expect: {U: 0.87}}
      - {given: {connected: longitudinal-welds, l: 148 mm}, expect: {U: 0.75}}
      - {given: {connected: longitudinal-welds, l: 100 mm}, expect: {U: 0.75}}
      - {given: {connected: longitudinal-welds, l: 98 mm}, expect: {U: out-of-scope}}
  - source: computed from the table, case 5
    tolerance: 0.0001
    given: {section: P-200x6, connected: gusset}
    cases:
      - {given: {l: 260 mm}, expect: {U: 1}}
      - {given: {l: 255 mm}, expect: {x_bar: 63.662 mm, U: 0.750345}}
      - {given: {l: 200 mm}, expect: {x_bar: 63.662 mm, U: 0.68169}}
      - {given: {l: 195 mm}, expect: {U: out-of-scope}}
  - source: computed from the table, case 6
    tolerance: 0.0001
    given: {section: B-200x100x6}
    cases:
      - {given: {connected: gusset, l: 200 mm}, expect: {x_bar: 41.6667 mm, U: 0.791667}}
      - {given: {connected: side-gussets, l: 250 mm}, expect: {x_bar: 8.33333 mm, U: 0.966667}}
      - {given: {connected: gusset, l: 195 mm}, expect: {U: out-of-scope}}
      - {given: {connected: side-gussets, l: 195 mm}, expect: {U: out-of-scope}}
  - source: computed from the table, cases 2 and 7
    tolerance: 0.0001
    given: {section: BH-300x200x8x12, bolt: M20}
    cases:
      - {given: {connected: flanges, rows: 2, pitch: 70 mm}, expect: {x_bar: 29.6301 mm, U: 0.576712}}
      - {given: {connected: flanges, rows: 3, pitch: 70 mm}, expect: {U: 0.9}}
      - {given: {connected: flanges, rows: 6, pitch: 70 mm}, expect: {U: 0.915342}}
      - {given: {connected: flanges, rows: 3, pitch: 70 mm, section: BH-306x200x8x12}, expect: {U: 0.85}}
      - {given: {connected: flanges, rows: 4, pitch: 50 mm, b_f_bot: 150 mm}, expect: {U: 0.85}}
      - {given: {connected: one-leg, rows: 4, pitch: 70 mm}, expect: {U: out-of-scope}}
      - {given: {connected: web, rows: 3, pitch: 50 mm}, expect: {x_bar: 34.8767 mm, U: 0.651233}}
      - {given: {connected: web, rows: 4, pitch: 50 mm}, expect: {U: 0.767489}}
      - {given: {connected: web, rows: 4, pitch: 50 mm, section: BH-300x300x10x15}, expect: {U: 0.7}}
  - source: computed from the table, cases 2 and 8
    tolerance: 0.0001
    given: {shape: L, b_l: 100 mm, b_s: 100 mm, t: 10 mm, connected: one-leg}
    cases:
      - {given: {bolt: M20, rows: 2, pitch: 60 mm}, expect: {U: 0.6, least_factor: pass}}
      - {given: {bolt: M20, rows: 3, pitch: 60 mm}, expect: {x_bar: 28.6842 mm, U: 0.760965, A_e: 1278.42 mm^2}}
      - {given: {bolt: M16, rows: 4, pitch: 45 mm}, expect: {U: 0.8}}
      - {given: {bolt: M20, rows: 5, pitch: 70 mm}, expect: {U: 0.897556}}
      - {given: {bolt: M20, rows: 1}, expect: {l: 0 mm, U: out-of-scope}}
      - {expect: {U: incomplete}}
      - given: {bolt: M20, rows: 2, pitch: 120 mm, holes: [{x: 0 mm, y: 40 mm, leg: 1}, {x: 60 mm, y: 70 mm, leg: 1},
                {x: 120 mm, y: 40 mm, leg: 1}, {x: 180 mm, y: 70 mm, leg: 1}]}
        expect: {l: 120 mm}
      - given: {bolt: M20,
                holes: [{x: 40 mm, y: 40 mm, leg: 1}, {x: 100 mm, y: 70 mm, leg: 1}, {x: 160 mm, y: 40 mm, leg: 1}]}
        expect: {l: 120 mm, U: 0.760965}
      - {given: {l: 74 mm}, expect: {U: 0.612376, least_factor: pass}}
      - {given: {l: 70 mm}, expect: {U: 0.590226, least_factor: fail}}
      - {given: {l: 70 mm, eccentricity_checked: true}, expect: {least_factor: not-applicable}}
  - source: computed from the table, cases 2 and 3
    tolerance: 0.0001
    cases:
      - {given: {section: BH-300x200x8x12, connected: transverse-weld}, expect: {U: 1}}
      - {given: {section: BH-300x200x8x12, x_bar: 30 mm, l: 200 mm}, expect: {U: 0.85}}
      - {given: {section: BH-300x200x8x12, x_bar: 30 mm, l: 30 mm}, expect: {U: out-of-scope}}
      - given: {shape: 2L, b_l: 150 mm, b_s: 90 mm, t: 9 mm, connected: one-leg, back_to_back: short, l: 200 mm}
        expect: {x_bar: 50.2792 mm, U: 0.748604}
      - given: {shape: T, d: 150 mm, b_f: 200 mm, t_w: 8 mm, t_f: 12 mm, connected: web, l: 200 mm}
        expect: {x_bar: 34.8767 mm, U: 0.825616}
      - given: {shape: C, d: 200 mm, b_f: 80 mm, t_w: 8 mm, t_f: 12 mm, connected: flanges, bolt: M16, rows: 3,
                pitch: 50 mm}
        expect: {x_bar: 27.1538 mm, U: 0.728462}
      - given: {shape: L, b_l: 150 mm, b_s: 90 mm, t: 9 mm, connected: one-leg, connected_leg: long, l: 200 mm}
        expect: {x_bar: 20.2792 mm, U: 0.898604}
      - given: {shape: L, b_l: 150 mm, b_s: 90 mm, t: 9 mm, connected: one-leg, connected_leg: short, l: 200 mm}
        expect: {x_bar: 50.2792 mm, U: 0.748604}
      - given: {shape: 2L, b_l: 150 mm, b_s: 90 mm, t: 9 mm, connected: one-leg, back_to_back: long, gap: 10 mm,
                l: 200 mm}
        expect: {x_bar: 20.2792 mm, U: 0.898604}
      - given: {shape: T, d: 150 mm, b_f: 200 mm, t_w: 8 mm, t_f: 12 mm, connected: flanges, l: 200 mm}
        expect: {x_bar: 29.6301 mm, U: 0.851849}
      - given: {shape: C, d: 200 mm, b_f: 80 mm, t_w: 8 mm, t_f: 12 mm, connected: web, l: 200 mm}
        expect: {x_bar: 24.7692 mm, U: 0.876154}
