# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: shear_lag
renumber: {4.2.3: 4.1.2.3, 4.2.3-1: 4.1-3, table 4.2.3-1: 4.1-1}
reword: {전단뒤짐에 의한 감소계수: 전단뒤짐계수}
drops: [eccentricity_checked, least_factor]
quantities:
  transverse_weld:
    name: {ko: 길이방향 용접에 가로방향 용접을 함께 쓰는지 여부, en: A transverse weld joins the longitudinal ones}
    type: flag
    default: false
  welds_alone:
    name: {ko: 길이방향 용접만으로 접합하는지 여부, en: Longitudinal welds alone carry the force}
    type: flag
    cases:
      - when: not given(connected)
        value: (given(transverse_weld) or given(l_1) or given(weld_size)) and not transverse_weld
        overrides: true
      - when: connected == "longitudinal-welds" or (connected in ["one-leg", "flanges", "web"] and not bolted)
        value: not transverse_weld
      - {value: false}
  by_leg:
    name: {ko: ㄱ형강의 한 다리로 접합하는지 여부, en: An angle is held by one leg}
    type: flag
    value: shape in ["L", "2L"] and connected in ["one-leg", "longitudinal-welds"]
  by_web:
    name: {ko: 웨브로 접합하는지 여부, en: The section is held by its web}
    type: flag
    value: connected == "web" or (connected == "longitudinal-welds" and shape == "C")
  b_leg:
    name: {ko: 접합된 다리의 폭, en: Width of the connected leg}
    unit: mm
    cases:
      - {when: shape == "2L", value: b_upright, overrides: true}
      - {when: equal_legs or connected_leg == "long", value: b_l}
      - {value: b_s}
  w:
    name: {ko: 길이방향 용접 사이의 폭, en: Width between the longitudinal welds}
    unit: mm
    reading:
      ko: 형강의 w는 접합된 요소의 전체 폭으로 보았다.
      en: The w of a shape is taken as the whole width of the connected element.
    cases:
      - {when: shape == "PL", value: b, overrides: true}
      - {when: given(connected) and by_leg, value: b_leg, overrides: true}
      - {when: given(connected) and by_web, value: d, overrides: true}
      - {when: given(connected) and connected == "flanges", value: 'max(b_f_top, b_f_bot)'}
      - {value: ask}
  l_1: {name: {ko: 한쪽 길이방향 용접의 길이, en: Length of one longitudinal weld}, unit: mm}
  l_2: {name: {ko: 다른 쪽 길이방향 용접의 길이, en: Length of the other longitudinal weld}, unit: mm}
  weld_size: {name: {ko: 길이방향 용접의 치수, en: Size of the longitudinal welds}, unit: mm}
  l:
    cases:
      - {when: (given(l_1) or given(l_2)) and (welds_alone or not bolted), value: (l_1 + l_2)/2, overrides: true}
      - {when: not bolted or (given(connected) and connected == "longitudinal-welds"), value: ask, overrides: true}
      - {when: given(holes) and not given(rows), value: net_area.x_last - net_area.x_first, overrides: true}
      - {when: rows == 1, value: 0}
      - {value: (rows - 1)*pitch}
  x_bar:
    uncovered: true
    cases:
      - {when: by_leg and shape == "L" and b_leg == b_l, value: geometry.x_left, overrides: true}
      - {when: by_leg and shape == "L", value: geometry.y_bot}
      - {when: by_leg and shape == "2L" and b_leg == b_l, value: one_angle.x_left, overrides: true}
      - {when: by_leg and shape == "2L", value: one_angle.y_bot}
  U_welded:
    name: {ko: 사례 4의 전단뒤짐계수, en: Shear lag by case 4}
    table: 4.1-1
    value: 3*l**2/(3*l**2 + w**2)*(1 - x_bar/l)
    guards:
      - require: l > x_bar
        else: out-of-scope
        why: {ko: 접합 길이가 편심보다 길지 않다, en: The connection is no longer than its eccentricity}
  d_whole:
    name: {ko: 사례 7의 단면 높이, en: Depth of the section for case 7}
    help: {ko: T형강은 잘라 내기 전 H형강의 높이이다., en: For a tee it is the depth of the H that it was cut from.}
    unit: mm
    cases:
      - when: shape == "T"
        default: 2*d
        reading:
          ko: 표의 주석이 분명하지 않아, T형강의 d는 안전측인 잘라 내기 전 단면의 높이로 보았다.
          en: The table's note is unclear; the d of a tee is taken as that of the uncut section, which is the safe side.
      - {value: d}
  A_held:
    name: {ko: 접합된 요소의 총단면적, en: Gross area of the connected elements}
    unit: mm^2
    reading:
      ko: 접합된 요소의 면적에는 필릿을 넣지 않고, ㄱ형강의 모서리는 두 다리에 반씩 나누었다.
      en: The connected elements are taken without fillets, and the heel of an angle is shared between its legs.
    cases:
      - {when: given(net_area.A_connected), value: net_area.A_connected, overrides: true}
      - {when: by_leg and shape == "L", value: (b_leg - t/2)*t, overrides: true}
      - {when: by_leg, value: 2*(b_leg - t/2)*t, overrides: true}
      - {when: by_web and shape == "T", value: (d - t_f)*t_w, overrides: true}
      - {when: by_web, value: (d - t_f_top - t_f_bot)*t_w, overrides: true}
      - {when: shape == "T", value: b_f*t_f}
      - {value: b_f_top*t_f_top + b_f_bot*t_f_bot}
  U_min:
    name: {ko: 개단면의 전단뒤짐계수 하한, en: Floor on the shear lag factor of an open section}
    clause: 4.1.2.3(2)
    value: A_held/A_g
    at_most: 1
    reading:
      ko: U가 면적비 이상이라는 규정은 접합부의 요구조건이 아니라 U의 하한으로 보았다.
      en: That U is at least the ratio of areas is read as a floor on U, not as a requirement on the joint.
  U_partial:
    table: 4.1-1
    uncovered: true
    greatest:
      - {name: {ko: 사례 2, en: Case 2}, when: not welds_alone and l > x_bar, value: U_eccentric}
      - {name: {ko: 사례 4, en: Case 4}, when: welds_alone and l > x_bar, value: U_welded}
      - name: {ko: 사례 7, en: Case 7}
        when: >-
          connected == "flanges" and shape != "C" and given(rows) and rows >= 3
          and min(b_f_top, b_f_bot) >= 2/3*d_whole
        value: 0.90
        erratum: {ko: 원문의 2/3d는 (2/3)d이다., en: The text's 2/3d is (2/3) d.}
      - name: {ko: 사례 7, en: Case 7}
        when: >-
          connected == "flanges" and shape != "C" and given(rows) and rows >= 3
          and min(b_f_top, b_f_bot) < 2/3*d_whole
        value: 0.85
        jump: 6%
      - name: {ko: 사례 7, en: Case 7}
        when: connected == "web" and shape != "C" and given(rows) and rows >= 4
        value: 0.70
      - {name: {ko: 사례 8, en: Case 8}, when: connected == "one-leg" and given(rows) and rows >= 4, value: 0.80}
      - {name: {ko: 사례 8, en: Case 8}, when: connected == "one-leg" and given(rows) and rows == 3, value: 0.60}
      - name: {ko: 접합된 요소의 면적비, en: Share of the area that is connected}
        when: (bolted or l > 0) and (by_leg or by_web or connected == "flanges" or given(net_area.A_connected))
        value: U_min
  U:
    table: 4.1-1
    uncovered: true
    cases:
      - when: given(x_bar) and not given(connected) and shape not in ["B", "P"] and not welds_alone
        value: U_eccentric
      - when: given(x_bar) and not given(connected) and shape not in ["B", "P", "RB"] and welds_alone
        value: U_welded
      - {when: 'connected in ["all", "transverse-weld"]', value: 1.0}
      - {when: by_leg, value: U_partial}
      - when: connected in ["flanges", "web", "longitudinal-welds"] and shape in ["H", "BH", "C", "T"]
        value: U_partial
      - {when: connected == "longitudinal-welds" and shape == "PL" and welds_alone, value: U_welded}
      - {when: connected == "longitudinal-welds" and shape == "PL" and not welds_alone, value: U_eccentric}
      - {when: connected == "gusset" and shape == "P" and l >= 1.3*D, value: 1.0}
      - {when: connected == "gusset" and shape == "P" and D <= l < 1.3*D, value: U_eccentric, jump: 25%}
      - when: connected in ["gusset", "side-gussets"] and shape == "B" and l >= H
        value: U_eccentric
        reading:
          ko: 거셋플레이트는 각형강관의 높이 H와 평행하다고 보았다.
          en: The gussets are taken to lie parallel to the depth H of the box.
tables:
  - table: 4.1-1
    by: [connected, shape]
    gives: [x_bar]
    rows:
      - [flanges, [H, BH, C], geometry.y_half]
      - [flanges, T, geometry.y_top]
      - [web, [H, BH, T], geometry.x_half]
      - [[web, longitudinal-welds], C, geometry.x_left]
      - [longitudinal-welds, [H, BH, T], ask]
      - - longitudinal-welds
        - PL
        - t/2
        - reading: {ko: 판은 한 면으로 겹쳐 접합된다고 보았다., en: A plate is taken to be lapped on one face.}
      - [gusset, P, D/pi]
      - [gusset, B, (B**2 + 2*B*H)/(4*(B + H))]
      - [side-gussets, B, B**2/(4*(B + H))]
requirements:
  long_welds:
    name: {ko: 길이방향 용접의 길이에 대한 용접 치수, en: Size of the longitudinal welds for their length}
    kind: detailing
    when: not given(U) and not given(A_e) and welds_alone
    cases:
      - {when: given(l_1) or given(l_2), require: 'weld_size <= min(l_1, l_2)/4'}
      - {require: weld_size <= l/4}
examples:
  - source: computed from the table, cases 1 to 4; a plate is lapped on one face
    tolerance: 0.0001
    given: {section: PL-12x100}
    cases:
      - {given: {connected: all, bolt: M20}, expect: {U: 1, A_e: 936 mm^2}}
      - {given: {connected: transverse-weld}, expect: {U: 1}}
      - {given: {connected: longitudinal-welds, l: 80 mm}, expect: {x_bar: 6 mm, U: 0.608219}}
      - {given: {connected: longitudinal-welds, l: 200 mm, transverse_weld: true}, expect: {U: 0.97}}
      - given: {connected: longitudinal-welds, l_1: 200 mm, l_2: 40 mm, weld_size: 10 mm}
        expect: {l: 120 mm, U: 0.771429, long_welds: pass}
      - given: {connected: longitudinal-welds, l_1: 39.5 mm, l_2: 200 mm, weld_size: 10 mm}
        expect: {long_welds: fail}
      - {given: {connected: longitudinal-welds, l: 40 mm, weld_size: 10 mm}, expect: {long_welds: pass}}
      - {given: {connected: longitudinal-welds, l: 39.5 mm, weld_size: 10 mm}, expect: {long_welds: fail}}
  - source: computed from the table, cases 5 and 6
    tolerance: 0.0001
    cases:
      - {given: {section: P-200x6, connected: gusset, l: 260 mm}, expect: {U: 1}}
      - {given: {section: P-200x6, connected: gusset, l: 257 mm}, expect: {U: 0.752288}}
      - {given: {section: P-200x6, connected: gusset, l: 200 mm}, expect: {U: 0.68169}}
      - {given: {section: P-200x6, connected: gusset, l: 198 mm}, expect: {U: out-of-scope}}
      - {given: {section: B-200x100x6, connected: gusset, l: 200 mm}, expect: {U: 0.791667}}
      - {given: {section: B-200x100x6, connected: gusset, l: 198 mm}, expect: {U: out-of-scope}}
      - {given: {section: B-200x100x6, connected: side-gussets, l: 200 mm}, expect: {U: 0.958333}}
      - {given: {section: B-200x100x6, connected: side-gussets, l: 198 mm}, expect: {U: out-of-scope}}
  - source: computed from the table, cases 2, 4 and 7, and the floor of (2)
    tolerance: 0.0001
    given: {section: BH-300x200x8x12}
    cases:
      - {given: {bolt: M20, connected: flanges, rows: 2, pitch: 70 mm}, expect: {U: 0.684932}}
      - {given: {bolt: M20, connected: flanges, rows: 2, pitch: 120 mm}, expect: {U: 0.753082}}
      - {given: {bolt: M20, connected: flanges, rows: 3, pitch: 70 mm}, expect: {U: 0.9}}
      - {given: {bolt: M20, connected: flanges, rows: 6, pitch: 70 mm}, expect: {U: 0.915342}}
      - {given: {bolt: M20, connected: flanges, rows: 3, pitch: 70 mm, section: BH-303x200x8x12}, expect: {U: 0.85}}
      - {given: {bolt: M20, connected: web, rows: 3, pitch: 50 mm}, expect: {U: 0.651233}}
      - {given: {bolt: M20, connected: web, rows: 2, pitch: 50 mm}, expect: {U: 0.315068}}
      - {given: {bolt: M20, connected: web, rows: 4, pitch: 50 mm, section: BH-300x300x10x15}, expect: {U: 0.7}}
      - {given: {bolt: M20, connected: one-leg, rows: 4, pitch: 70 mm}, expect: {U: out-of-scope}}
      - {given: {connected: flanges, l: 300 mm}, expect: {w: 200 mm, U: 0.784945}}
      - {given: {connected: web, l: 300 mm, transverse_weld: true}, expect: {U: 0.883744}}
  - source: computed from the table, cases 2, 4 and 8, and the floor of (2)
    tolerance: 0.0001
    given: {shape: L, b_l: 150 mm, b_s: 90 mm, t: 9 mm, connected: one-leg}
    cases:
      - {given: {connected_leg: short, bolt: M20, rows: 2, pitch: 100 mm}, expect: {U: 0.497208}}
      - {given: {connected_leg: short, bolt: M20, rows: 2, pitch: 60 mm}, expect: {U: 0.37013}}
      - {given: {connected_leg: short, bolt: M20, rows: 3, pitch: 60 mm}, expect: {U: 0.6}}
      - {given: {connected_leg: short, bolt: M20, rows: 4, pitch: 60 mm}, expect: {U: 0.8}}
      - {given: {connected_leg: long, bolt: M20, rows: 3, pitch: 60 mm}, expect: {U: 0.831006}}
      - {given: {connected_leg: long, bolt: M20, rows: 2, pitch: 50 mm}, expect: {U: 0.62987}}
      - {given: {connected_leg: long, l: 200 mm}, expect: {U: 0.756719}}
      - {given: {connected_leg: short, l: 200 mm}, expect: {U: 0.701268}}
      - {given: {shape: 2L, back_to_back: long, gap: 10 mm, l: 200 mm}, expect: {U: 0.756719, U_min: 0.62987}}
      - {given: {shape: 2L, back_to_back: short, l: 200 mm}, expect: {U: 0.701268, U_min: 0.37013}}
  - source: computed from the table; the d of a tee is that of the uncut section
    tolerance: 0.0001
    given: {d: 150 mm, b_f: 200 mm, t_w: 8 mm, t_f: 12 mm}
    cases:
      - {given: {shape: T, connected: flanges, bolt: M20, rows: 3, pitch: 60 mm}, expect: {U: 0.9}}
      - {given: {shape: T, d: 152 mm, connected: flanges, bolt: M20, rows: 3, pitch: 60 mm}, expect: {U: 0.85}}
      - {given: {shape: T, connected: flanges, l: 300 mm}, expect: {U: 0.784945, U_min: 0.684932}}
      - {given: {shape: C, d: 200 mm, b_f: 80 mm, connected: web, l: 250 mm}, expect: {U: 0.742519, U_min: 0.423077}}
      - given: {shape: C, d: 200 mm, b_f: 80 mm, connected: flanges, l: 250 mm}
        expect: {U: 0.861963, U_min: 0.576923}
  - source: computed from the table; lengths and areas as the job gives them
    tolerance: 0.0001
    given: {shape: L, b_l: 100 mm, b_s: 100 mm, t: 10 mm}
    cases:
      - {given: {x_bar: 30 mm, l: 200 mm}, expect: {U: 0.85}}
      - {given: {x_bar: 30 mm, l_1: 250 mm, l_2: 150 mm}, expect: {U: incomplete}}
      - {given: {x_bar: 30 mm, l: 200 mm, weld_size: 6 mm, w: 100 mm}, expect: {U: 0.784615}}
      - {given: {x_bar: 30 mm, l: 200 mm, transverse_weld: false, w: 100 mm}, expect: {U: 0.784615}}
      - {given: {x_bar: 30 mm, l: 30 mm, transverse_weld: false, w: 100 mm}, expect: {U: out-of-scope}}
      - {given: {connected: one-leg, l: 20 mm, A_connected: 1000 mm^2}, expect: {U: 0.526316}}
      - {given: {connected: one-leg}, expect: {U: incomplete}}
      - {given: {connected: one-leg, bolt: M20, rows: 1}, expect: {l: 0 mm, U: 0.5}}
      - {given: {connected: one-leg, bolt: M20, rows: 2, pitch: 60 mm, l_1: 300 mm, l_2: 300 mm}, expect: {l: 60 mm}}
      - {given: {bolt: M20, holes: [{x: 40 mm, y: 40 mm, leg: 1}, {x: 160 mm, y: 40 mm, leg: 1}]}, expect: {l: 120 mm}}
      - given: {shape: T, d: 150 mm, b_f: 200 mm, t_w: 8 mm, t_f: 12 mm, connected: web, l: 300 mm}
        expect: {U: 0.815764, U_min: 0.315068}
      - given: {shape: H, d: 300 mm, b_f: 200 mm, t_w: 8 mm, t_f: 12 mm, connected: longitudinal-welds, l: 300 mm}
        expect: {x_bar: incomplete}
  - source: computed from the table; unequal flanges, and inputs left out
    tolerance: 0.0001
    given: {section: BH-300x200x8x12}
    cases:
      - given: {connected: flanges, b_f_bot: 150 mm, bolt: M20, rows: 4, pitch: 50 mm}
        expect: {U: 0.85, long_welds: not-applicable}
      - {given: {connected: flanges, b_f_bot: 150 mm, l: 300 mm}, expect: {w: 200 mm}}
      - {given: {connected: longitudinal-welds, x_bar: 30 mm, l: 300 mm}, expect: {w: incomplete, U: incomplete}}
      - {given: {connected: flanges, l_1: 300 mm, l_2: 200 mm, transverse_weld: true}, expect: {l: 250 mm}}
      - {given: {connected: flanges, A_connected: 8000 mm^2}, expect: {U_min: 1}}
      - {given: {section: C-200x80x7.5x11, connected: longitudinal-welds, l: 300 mm}, expect: {w: 200 mm}}
      - {given: {connected: longitudinal-welds, bolt: M20, rows: 3, pitch: 60 mm}, expect: {l: incomplete}}
      - given: {bolt: M20, rows: 2, pitch: 120 mm, holes: [{x: 0 mm, y: 40 mm}, {x: 180 mm, y: 70 mm}]}
        expect: {l: 120 mm}
      - {given: {connected: flanges, l: 300 mm, l_1: 30 mm, weld_size: 10 mm}, expect: {long_welds: incomplete}}
