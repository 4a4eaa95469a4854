# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: bolt_block
clause: "9.1.4.3"
title: {ko: 정렬배치된 볼트군의 파단 블록, en: Block that a regular bolt group tears out}
apply:
  one_edge: {clause: block_shear, with: {A_gv: l_gv*t, A_nv: l_nv*t, A_nt: l_one_edge*t}}
  two_planes:
    clause: block_shear
    with: {A_gv: 2*l_gv*t, A_nv: 2*l_nv*t, A_nt: 'min(l_both_edges, l_between_lines)*t'}
quantities:
  block:
    name: {ko: 찢어지는 블록, en: Block that tears out}
    draws: torn-block
    help:
      ko: one-edge는 한쪽 측면까지, both-edges는 양쪽 측면까지, between-lines는 바깥 두 열 사이이다. 생략하면 가장 약한 것이다.
      en: It reaches one side edge or both, or lies between the outer lines. If left out, it is the weakest.
    choices: [one-edge, both-edges, between-lines, none]
    default:
      - {when: lines == 1 or one_edge.R_n <= two_planes.R_n, value: '"one-edge"', overrides: true}
      - {when: l_both_edges < l_between_lines, value: '"both-edges"'}
      - '"between-lines"'
  length:
    name: {ko: 볼트군의 길이, en: Length of the bolt group}
    unit: mm
    min: 0
    cases:
      - {when: rows == 1, value: 0}
      - {value: (rows - 1)*pitch}
  width:
    name: {ko: 볼트군의 폭, en: Width of the bolt group}
    unit: mm
    min: 0
    cases:
      - {when: lines == 1, value: 0}
      - {value: (lines - 1)*gauge}
  l_gv: {name: {ko: 전단면 하나의 총길이, en: Gross length of a shear plane}, unit: mm, value: end_distance + length}
  l_nv:
    name: {ko: 전단면 하나의 순길이, en: Net length of a shear plane}
    unit: mm
    value: l_gv - (rows - 0.5)*joint_details.hole_length
  l_one_edge:
    name: {ko: 한쪽 측면까지의 인장면 순길이, en: Net tension plane to one edge}
    unit: mm
    value: edge_distance + width - (lines - 0.5)*hole_width
  l_both_edges:
    name: {ko: 양쪽 측면까지의 인장면 순길이, en: Net tension planes to both edges}
    unit: mm
    value: 2*edge_distance + (lines - 2)*gauge - (lines - 1)*hole_width
  l_between_lines:
    name: {ko: 바깥 두 열 사이의 인장면 순길이, en: Net tension plane between the outer lines}
    unit: mm
    value: width - (lines - 1)*hole_width
  planes:
    name: {ko: 전단면의 수, en: Shear planes}
    type: count
    uncovered: true
    guards:
      - require: block == "one-edge" or lines > 1
        else: refuse
        why: {ko: 이 블록은 볼트가 2열 이상일 때에만 생긴다., en: This block needs two lines of bolts or more.}
  l_nt: {name: {ko: 인장면의 순길이, en: Net length in tension}, unit: mm, uncovered: true}
  A_gv: {name: {ko: 전단저항 총단면적, en: Gross area in shear}, unit: mm^2, value: planes*l_gv*t}
  A_nv: {name: {ko: 전단저항 순단면적, en: Net area in shear}, unit: mm^2, value: planes*l_nv*t}
  A_nt: {name: {ko: 인장저항 순단면적, en: Net area in tension}, unit: mm^2, value: l_nt*t}
tables:
  - by: [block]
    gives: [planes, l_nt]
    jump: 100% # where another block becomes the weakest
    rows:
      - [one-edge, 1, l_one_edge]
      - [both-edges, 2, l_both_edges]
      - [between-lines, 2, l_between_lines]
examples:
  - source: computed from the text
    given: {t: 10 mm, bolt: M20, rows: 3, lines: 2, pitch: 70 mm, gauge: 80 mm, end_distance: 40 mm,
            edge_distance: 45 mm}
    cases:
      - {given: {block: one-edge}, expect: {A_gv: 1800 mm^2, A_nv: 1250 mm^2, A_nt: 920 mm^2}}
      - {given: {block: both-edges}, expect: {A_gv: 3600 mm^2, A_nv: 2500 mm^2, A_nt: 680 mm^2}}
      - {given: {block: between-lines}, expect: {A_gv: 3600 mm^2, A_nv: 2500 mm^2, A_nt: 580 mm^2}}
      - {given: {block: one-edge, lines: 4}, expect: {A_gv: 1800 mm^2, A_nv: 1250 mm^2, A_nt: 2080 mm^2}}
      - {given: {block: both-edges, lines: 4}, expect: {A_gv: 3600 mm^2, A_nv: 2500 mm^2, A_nt: 1840 mm^2}}
      - {given: {block: between-lines, lines: 4}, expect: {A_gv: 3600 mm^2, A_nv: 2500 mm^2, A_nt: 1740 mm^2}}
      - {given: {block: one-edge, hole: short-slot-across}, expect: {A_gv: 1800 mm^2, A_nv: 1250 mm^2, A_nt: 860 mm^2}}
      - {given: {block: one-edge, hole: short-slot-along}, expect: {A_gv: 1800 mm^2, A_nv: 1150 mm^2, A_nt: 920 mm^2}}
      - {given: {block: between-lines, lines: 1}, expect: {A_gv: refuse}}
  - source: computed from the text
    given: {F_y: 235 MPa, F_u: 400 MPa, U_bs: 1, t: 10 mm, bolt: M20, rows: 3, lines: 2, pitch: 70 mm, gauge: 80 mm,
            end_distance: 40 mm, edge_distance: 45 mm}
    cases:
      - {given: {gauge: 119 mm}, expect: {block: one-edge}}
      - {given: {gauge: 120 mm}, expect: {block: both-edges}}
      - {given: {rows: 1, gauge: 120 mm, edge_distance: 59 mm}, expect: {block: both-edges}}
      - {given: {rows: 1, gauge: 120 mm, edge_distance: 61 mm}, expect: {block: between-lines}}
      - {given: {edge_distance: 74 mm}, expect: {block: one-edge}}
      - {given: {edge_distance: 75 mm}, expect: {block: between-lines}}
      - {given: {F_y: 325 MPa, gauge: 131 mm}, expect: {block: one-edge}}
      - {given: {F_y: 325 MPa, gauge: 132 mm}, expect: {block: both-edges}}
  - source: computed from the text
    given: {t: 10 mm, bolt: M20, rows: 1, lines: 1, end_distance: 40 mm, edge_distance: 45 mm}
    cases:
      - {expect: {block: one-edge, A_gv: 400 mm^2, A_nv: 290 mm^2, A_nt: 340 mm^2}}
