# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: net_area
clause: "4.2.2"
title: {ko: 순단면적, en: Net area}
quantities:
  holes:
    name: {ko: 불규칙배치된 구멍, en: Irregular holes}
    help:
      ko: 모든 판을 한 평면에 나란히 펴서 구멍을 {x, y}로 나열한다. ㄱ형강은 leg(1 또는 2)를 더하고 y를 뒷면에서 잰다.
      en: >-
        List every hole as {x, y}, with all plates of the section laid side by side.
        In an angle add leg (1 or 2), and measure y from the heel.
    fields: [x, y, leg]
    shared: true
  x: {name: {ko: 구멍의 힘 방향 위치, en: Place of a hole along the force}, unit: mm, signed: true}
  y: {name: {ko: 구멍의 힘 직각방향 위치, en: Place of a hole across the force}, unit: mm, min: 0}
  leg: {name: {ko: 구멍이 있는 다리, en: Leg that holds the hole}, type: count, max: 2}
  s: {name: {ko: 두 구멍의 응력 방향 간격, en: Pitch between two holes}, unit: mm, min: 0}
  g: {name: {ko: 두 구멍의 응력 직각방향 간격, en: Gauge between two holes}, unit: mm}
  slot: {name: {ko: 거셋플레이트를 끼우는 슬롯의 폭, en: Width of the slot for the gusset}, unit: mm, min: 0}
  A_connected: {name: {ko: 직접 접합된 요소의 면적, en: Area of the directly connected elements}, unit: mm^2}
  is_slotted:
    name: {ko: 강관에 슬롯이 있는지 여부, en: The tube is slotted}
    type: flag
    value: (given(slot) or (given(connected) and connected == "gusset")) and shape in ["B", "P"]
  bolted:
    name: {ko: 볼트구멍이 있는지 여부, en: There are bolt holes}
    type: flag
    shared: true
    value: >-
      given(bolt) or given(holes) or given(rows) or given(lines) or given(pitch) or given(gauge) or given(hole)
      or given(hole_width) or given(end_distance) or given(edge_distance)
  d: hole_width
  t:
    name: {ko: 구멍이 있는 판의 두께, en: Thickness at the holes}
    unit: mm
    cases:
      - when: shape == "2L"
        overrides: true
        value: 2*t
        reading: {ko: 쌍ㄱ형강에서는 각 구멍이 두 ㄱ형강 모두에 있다고 보았다., en: In a double angle each hole is taken to be in both angles.}
      - when: shape in ["L", "PL", "B", "P"] or (given(connected) and connected == "web")
        overrides: true
        value: t_w
      - when: given(connected) and connected == "flanges"
        value: max(t_f_top, t_f_bot)
      - value: t_max
        reading: {ko: 구멍은 모두 가장 두꺼운 판에 있다고 보았다., en: Every hole is taken to be in the thickest plate.}
  across:
    name: {ko: 전개한 단면에서 구멍의 위치, en: Place of a hole on the unfolded section}
    unit: mm
    signed: true
    when: given(y)
    guards:
      - require: (shape != "PL" or y < b) and (shape not in ["L", "2L"] or t_w < y < b_l)
        else: refuse
        why: {ko: holes의 구멍이 단면 밖에 있다. y를 확인한다., en: One of the holes lies outside the section. Check its y.}
    cases:
      - when: shape in ["L", "2L"] and leg == 2
        value: t_w - y
      - value: y
  hole_xs: {name: {ko: 구멍의 힘 방향 위치, en: Holes along the force}, unit: mm, each: x, over: holes, draws: hole-x}
  hole_ys: {name: {ko: 구멍의 힘 직각방향 위치, en: Holes across the force}, unit: mm, each: across, over: holes, draws: hole-y}
  x_first: {name: {ko: 첫 구멍의 위치, en: First hole}, unit: mm, signed: true, least: x, over: holes}
  x_last: {name: {ko: 마지막 구멍의 위치, en: Last hole}, unit: mm, signed: true, greatest: x, over: holes}
  y_first:
    name: {ko: 한쪽 연단에서 가장 가까운 구멍까지의 거리, en: Nearest hole from one edge}
    unit: mm
    min: 0
    least: y
    over: holes
  y_last:
    name: {ko: 그 연단에서 가장 먼 구멍까지의 거리, en: Farthest hole from that edge}
    unit: mm
    min: 0
    greatest: y
    over: holes
  pairs:
    name: {ko: 파단선이 지날 수 있는 구간, en: Steps that a path could take}
    type: pairs
    value: hole_pairs(hole_xs, hole_ys)
  gain: {name: {ko: 경사 구간의 추가 폭, en: Width won back by a diagonal}, unit: mm, min: 0, value: s**2/(4*g)}
  gains: {name: {ko: 각 구간의 추가 폭, en: Width won back by each step}, unit: mm, each: gain, over: pairs}
  path:
    name: {ko: 순단면적이 가장 작은 파단선, en: Governing path}
    type: path
    value: weakest_path(pairs, gains, d)
  path_gain: {name: {ko: 파단선의 추가 폭, en: Width won back on the path}, unit: mm, min: 0, sum: gain, over: path.steps}
  stagger:
    name: {ko: s²/4g의 합, en: Sum of s^2/4g}
    unit: mm
    min: 0
    cases:
      - {when: given(holes), value: path_gain}
      - {value: gain}
  n:
    name: {ko: 파단선 위의 구멍 수, en: Holes on the path}
    type: count
    cases:
      - {when: given(holes), value: path.n}
      - {value: lines}
  A_n:
    name: {ko: 순단면적, en: Net area}
    draws: net-section
    unit: mm^2
    shared: true
    cases:
      - when: given(connected) and connected == "transverse-weld"
        table: 4.2.3-1
        value: A_connected
        overrides: true
      - when: is_slotted
        value: A_g - 2*slot*t_des
        overrides: true
      - {when: not bolted, default: A_g}
      - {when: given(holes) and stagger > 0, eq: 4.2.2-2, value: A_g - n*d*t + stagger*t}
      - {eq: 4.2.2-1, value: A_g - n*d*t}
requirements:
  all_holes_counted:
    name:
      ko: 단면 전체의 구멍이 모두 세어져 있다. 플랜지마다 2열이면 lines는 4이고, holes에서는 판마다 y가 달라야 한다
      en: >-
        Every hole of the section is counted. Two lines in each flange make lines 4, and in holes no two plates share a
        y
    kind: manual
    when: bolted and not given(A_n) and shape not in ["PL", "L", "2L"] and (given(holes) or lines < 2)
  within_gross:
    name: {ko: 순단면적은 총단면적 이하이다, en: The net area cannot exceed the gross area}
    kind: input
    when: given(A_n) or given(A_connected)
    require: A_n <= 1.01*A_g # a catalogue's area is rounded
  welded_ends:
    name: {ko: 용접 접합부에 구멍도 있으면 A_n을 직접 입력한다, en: 'With both a welded end and holes, give A_n'}
    kind: input
    when: bolted and (is_slotted or (given(connected) and connected == "transverse-weld"))
    require: given(A_n)
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {section: PL-12x200}
    cases:
      - {expect: {A_n: 2400 mm^2}}
      - {given: {bolt: M20, lines: 2}, expect: {A_n: 1872 mm^2}}
      - {given: {bolt: M24, hole: oversize}, expect: {A_n: 2040 mm^2}}
      - {given: {lines: 2}, expect: {A_n: incomplete}}
      - {given: {rows: 2}, expect: {A_n: incomplete}}
      - {given: {A_n: 2400 mm^2}, expect: {within_gross: pass}}
      - {given: {A_n: 2450 mm^2}, expect: {within_gross: refuse}}
      - {given: {bolt: M20, holes: [{x: 0 mm, y: 204 mm}]}, expect: {A_n: refuse}}
      - {given: {s: 50 mm, g: 60 mm}, expect: {stagger: 10.4167 mm}}
      - given: {bolt: M20, holes: [{x: 0 mm, y: 40 mm}, {x: 50 mm, y: 100 mm}, {x: 0 mm, y: 160 mm}]}
        expect: {A_n: 1858 mm^2}
      - given: {bolt: M20, holes: [{x: 0 mm, y: 40 mm}, {x: 90 mm, y: 100 mm}, {x: 0 mm, y: 160 mm}]}
        expect: {A_n: 1872 mm^2}
      - given: {bolt: M20,
                holes: [{x: 0 mm, y: 40 mm}, {x: 40 mm, y: 90 mm}, {x: 100 mm, y: 160 mm}, {x: 80 mm, y: 40 mm}]}
        expect: {A_n: 1858.29 mm^2}
  - source: computed from the text
    tolerance: 0.0001
    given: {shape: L, b_l: 100 mm, b_s: 100 mm, dimensions.t: 10 mm, bolt: M20}
    cases:
      - {given: {connected: one-leg}, expect: {A_n: 1680 mm^2}}
      - given: {holes: [{x: 0 mm, y: 55 mm, leg: 1}, {x: 40 mm, y: 60 mm, leg: 2}, {x: 80 mm, y: 55 mm, leg: 1}]}
        expect: {A_n: 1498.1 mm^2, x_first: 0 mm, x_last: 80 mm}
      - {given: {y: 60 mm, leg: 2}, expect: {across: -50 mm}}
      - {given: {holes: [{x: 0 mm, y: 8 mm, leg: 1}]}, expect: {A_n: refuse}}
      - {given: {holes: [{x: 0 mm, y: 102 mm, leg: 1}]}, expect: {A_n: refuse}}
  - source: computed from the text, with each hole in both angles
    tolerance: 0.0001
    given: {shape: 2L, b_l: 100 mm, b_s: 100 mm, dimensions.t: 10 mm, bolt: M20}
    cases:
      - {given: {lines: 1}, expect: {A_n: 3360 mm^2}}
      - given: {holes: [{x: 0 mm, y: 55 mm, leg: 1}, {x: 40 mm, y: 60 mm, leg: 2}, {x: 80 mm, y: 55 mm, leg: 1}]}
        expect: {A_n: 2996.19 mm^2}
  - source: computed from the text, with every hole in the thickest plate that could hold it
    given: {section: BH-300x200x8x12}
    cases:
      - {given: {bolt: M22, lines: 4, connected: flanges}, expect: {A_n: 5856 mm^2}}
      - {given: {bolt: M22, lines: 2, connected: web}, expect: {A_n: 6624 mm^2}}
      - {given: {section: BH-300x200x16x12, bolt: M22, lines: 2, connected: all}, expect: {A_n: 8448 mm^2}}
      - {given: {bolt: M22, lines: 4, connected: flanges, t_f_bot: 16 mm}, expect: {A_n: 6240 mm^2}}
      - {given: {section: BH-300x200x16x12, bolt: M22, lines: 4, connected: flanges}, expect: {A_n: 8064 mm^2}}
      - {given: {bolt: M22, connected: transverse-weld}, expect: {welded_ends: refuse}}
      - {given: {bolt: M22, connected: transverse-weld, A_n: 4000 mm^2}, expect: {welded_ends: pass}}
  - source: computed from the text
    cases:
      - given: {section: BH-300x200x8x12, connected: transverse-weld, A_connected: 4800 mm^2}
        expect: {A_n: 4800 mm^2, within_gross: pass}
      - {given: {section: P-165.2x6, t_des: 6 mm, connected: gusset, slot: 14 mm}, expect: {A_n: 2832.85 mm^2}}
      - {given: {section: P-165.2x6, t_des: 6 mm, slot: 14 mm}, expect: {A_n: 2832.85 mm^2}}
      - {given: {section: P-165.2x6, slot: 14 mm, bolt: M20}, expect: {welded_ends: refuse}}
      - {given: {section: H-200x200x8x12, bolt: M20}, expect: {all_holes_counted: manual}}
      - {given: {section: H-200x200x8x12, bolt: M20, lines: 2}, expect: {all_holes_counted: not-applicable}}
  - source: read from the text
    cases:
      - {given: {shape: B, connected: gusset}, expect: {is_slotted: true}}
      - {given: {shape: B, connected: side-gussets}, expect: {is_slotted: false}}
