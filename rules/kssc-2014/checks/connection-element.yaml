# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: connection_element
title: {ko: 접합부재 검토, en: Connecting plate or web}
apply:
  material: {clause: steels, with: {shape: '"PL"'}}
  bolts: {clause: joint_details, with: {t_ply: t}}
  general: {clause: joint_general, with: {phi_R_n_joint: phi_R_n}}
  pulled: {clause: element_tension, with: {A_g: A_g, A_n: A_n, has_holes: has_holes}}
  sheared: {clause: element_shear, with: {A_gv: A_gv, A_nv: A_nv}}
  pushed: {clause: element_compression, with: {A_g: A_g, r: 'min(t, A_g/t)/sqrt(12)'}}
  torn: {clause: block_shear, with: {A_gv: A_gv_block, A_nv: A_nv_block, A_nt: A_nt_block}}
quantities:
  force: {name: {ko: 힘의 종류, en: Kind of force}, choices: [tension, shear, compression]}
  R_u: {name: {ko: 소요강도, en: Required strength}, unit: N, min: 0, demand: true, default: 0}
  has_holes:
    name: {ko: 구멍이 있는지 여부, en: The element has holes}
    type: flag
    value: bolted or given(A_n) or given(A_nv)
  A_g: {name: {ko: 총단면적, en: Gross area}, unit: mm^2, value: b*t}
  A_n:
    name: {ko: 순단면적, en: Net area}
    draws: net-section
    unit: mm^2
    value: A_g - lines*hole_width*t
  U: element_tension.U
  A_gv: {name: {ko: 전단력을 받는 총단면적, en: Gross area in shear}, unit: mm^2, value: A_g}
  A_nv:
    name: {ko: 전단력을 받는 순단면적, en: Net area in shear}
    draws: net-shear
    unit: mm^2
    cases:
      - {when: bolted or given(A_n), value: A_gv - rows*joint_details.hole_length*t}
      - {default: A_gv}
  A_gv_block: {name: {ko: 블록의 전단저항 총단면적, en: Gross area of the block in shear}, unit: mm^2, value: bolt_block.A_gv}
  A_nv_block: {name: {ko: 블록의 전단저항 순단면적, en: Net area of the block in shear}, unit: mm^2, value: bolt_block.A_nv}
  A_nt_block: {name: {ko: 블록의 인장저항 순단면적, en: Net area of the block in tension}, unit: mm^2, value: bolt_block.A_nt}
  block_given:
    name: {ko: 블록의 면적을 입력하였는지 여부, en: The areas of the block are given}
    type: flag
    value: given(A_gv_block) or given(A_nv_block) or given(A_nt_block)
  tears:
    name: {ko: 블록전단을 검토하는지 여부, en: A block can tear out}
    type: flag
    cases:
      - {when: force == "compression", value: false, overrides: true}
      - {when: block_given, value: true, overrides: true}
      - {when: given(bolt_block.block), value: bolt_block.block != "none"}
      - {value: has_holes}
  phi_R_n_yield:
    name: {ko: 항복, en: Yielding}
    unit: N
    when: force != "compression"
    one_of:
      - {when: force == "tension", value: pulled.phi_R_n_yield}
      - {when: force == "shear", value: sheared.phi_R_n_yield}
  phi_R_n_rupture:
    name: {ko: 파단, en: Rupture}
    unit: N
    when: force != "compression"
    one_of:
      - {when: force == "tension", value: pulled.phi_R_n_rupture}
      - {when: force == "shear", value: sheared.phi_R_n_rupture}
  phi_R_n_block: {name: {ko: 블록전단, en: Block shear}, unit: N, when: tears, value: torn.phi_R_n}
  phi_R_n_compression: {name: {ko: 압축, en: Compression}, unit: N, when: force == "compression", value: pushed.phi_P_n}
  phi_R_n: {least: [phi_R_n_yield, phi_R_n_rupture, phi_R_n_block, phi_R_n_compression]}
includes:
  - material
  - steel_strengths
  - {use: bolts, when: bolted}
  - general.least_strength
requirements:
  yielding:
    name: {ko: 항복, en: Yielding}
    clause: "9.1.4"
    when: R_u > 0 and force != "compression"
    require: R_u <= phi_R_n_yield
  rupture:
    name: {ko: 파단, en: Rupture}
    clause: "9.1.4"
    when: R_u > 0 and force != "compression"
    require: R_u <= phi_R_n_rupture
  tearing:
    name: {ko: 블록전단, en: Block shear}
    clause: "9.1.4.3"
    when: R_u > 0 and tears
    require: R_u <= phi_R_n_block
  compression:
    name: {ko: 압축, en: Compression}
    clause: "9.1.4.4"
    when: R_u > 0 and force == "compression"
    require: R_u <= phi_R_n_compression
  welded_block:
    name:
      ko: 용접부를 따라 블록이 찢어질 수 있으면 그 세 면적을 입력하여 검토한다
      en: 'If a block can tear out around the welds, check it by giving its three areas'
    kind: manual
    clause: "9.1.4.3"
    when: force != "compression" and not tears and not given(bolt_block.block)
  regular_holes:
    name: {ko: 불규칙배치된 구멍은 holes 대신 순단면적으로 입력한다, en: 'For irregular holes give the net areas, in place of holes'}
    kind: input
    require: not given(holes)
  net_within_gross:
    name: {ko: 순단면적은 총단면적 이하이다, en: A net area cannot exceed its gross area}
    kind: input
    when: force != "compression" and (given(A_n) or given(A_nv))
    cases:
      - {when: force == "tension", require: A_n <= A_g}
      - {when: force == "shear", require: A_nv <= A_gv}
  block_within_gross:
    name: {ko: 블록의 순단면적은 총단면적 이하이다, en: The net area of the block cannot exceed its gross area}
    kind: input
    when: given(A_nv_block)
    require: A_nv_block <= A_gv_block
  fits_across:
    name:
      ko: 볼트군은 폭 b 안에 있고 edge_distance는 가까운 측면까지의 거리이다
      en: 'The bolts lie within the width b, and edge_distance is to the nearer side'
    kind: input
    when: force == "tension" and given(edge_distance)
    require: b >= 2*edge_distance + bolt_block.width
  fits_along:
    name: {ko: 볼트군은 깊이 b 안에 있다, en: The bolts lie within the depth b}
    kind: input
    when: force == "shear" and given(end_distance)
    require: b > end_distance + bolt_block.length
check:
  needs: [phi_R_n]
  results:
    - phi_R_n_yield
    - phi_R_n_rupture
    - {use: A_gv_block, when: tears}
    - {use: A_nv_block, when: tears}
    - {use: A_nt_block, when: tears}
    - phi_R_n_block
    - phi_R_n
  job:
    {force: tension, grade: SM490, t: 12 mm, b: 200 mm, bolt: M20, rows: 3, lines: 2, pitch: 70 mm, gauge: 100 mm,
     end_distance: 40 mm, edge_distance: 50 mm, U_bs: 1, R_u: 500 kN}
examples:
  - source: computed from the text
    given: {force: tension, grade: SS400, b: 170 mm, U_bs: 1, t: 10 mm, bolt: M20, rows: 3, lines: 2, pitch: 70 mm,
            gauge: 80 mm, end_distance: 40 mm, edge_distance: 45 mm}
    cases:
      - given: {R_u: 355 kN}
        expect: {phi_R_n_yield: 359.55 kN, phi_R_n_rupture: 378 kN, phi_R_n_block: 466.35 kN, phi_R_n: 359.55 kN,
                 verdict: pass, ratio: 0.98735}
      - {given: {R_u: 365 kN}, expect: {verdict: fail, ratio: 1.0152}}
      - given: {R_u: 215 kN, hole: long-slot-across, block: none}
        expect: {phi_R_n_rupture: 210 kN, phi_R_n: 210 kN, verdict: fail, ratio: 1.0238, phi_R_n_block: not-applicable}
      - given: {block: both-edges}
        expect: {A_gv_block: 3600 mm^2, A_nv_block: 2500 mm^2, A_nt_block: 680 mm^2, phi_R_n_block: 584.7 kN,
                 verdict: computed}
      - given: {R_u: 250 kN, rows: 1, block: between-lines, U_bs: 0.5}
        expect: {phi_R_n_block: 171.6 kN, phi_R_n: 171.6 kN, verdict: fail, ratio: 1.4569}
      - given: {R_u: 290 kN, lines: 1}
        expect: {phi_R_n_rupture: 433.5 kN, phi_R_n_block: 292.35 kN, phi_R_n: 292.35 kN, verdict: pass, ratio: 0.99196}
      - {given: {R_u: 100 kN, pitch: 49 mm}, expect: {verdict: fail}}
      - {given: {b: 169 mm}, expect: {fits_across: refuse}}
      - given: {force: compression, b: 169 mm}
        expect: {fits_across: not-applicable, net_within_gross: not-applicable}
      - given: {R_u: 295 kN, force: shear, b: 220 mm, lines: 1}
        expect: {phi_R_n_yield: 310.2 kN, phi_R_n_rupture: 277.2 kN, phi_R_n_block: 292.35 kN, phi_R_n: 277.2 kN,
                 verdict: fail, ratio: 1.0642}
      - {given: {force: shear, b: 220 mm, hole: short-slot-along}, expect: {A_nv: 1420 mm^2}}
      - {given: {force: shear, b: 182 mm}, expect: {fits_along: pass}}
      - {given: {force: shear, b: 180 mm}, expect: {fits_along: refuse}}
      - given: {R_u: 355 kN, force: compression, K: 0.5, L: 140 mm}
        expect: {phi_R_n_block: not-applicable, verdict: pass, ratio: 0.98735}
  - source: computed from the text; with no holes, U is the least for a plate unless given
    given: {F_y: 235 MPa, F_u: 400 MPa, t: 10 mm, b: 170 mm}
    cases:
      - given: {force: tension, R_u: 355 kN}
        expect: {phi_R_n_yield: 359.55 kN, phi_R_n_rupture: 382.5 kN, phi_R_n: 359.55 kN, verdict: pass, ratio: 0.98735,
                 welded_block: manual}
      - {given: {force: tension, U: 1, block: none}, expect: {phi_R_n_rupture: 510 kN, welded_block: not-applicable}}
      - given: {force: shear, R_u: 245 kN}
        expect: {phi_R_n_yield: 239.7 kN, phi_R_n_rupture: 306 kN, phi_R_n: 239.7 kN, verdict: fail, ratio: 1.0221}
      - given: {force: compression, K: 1.2, L: 200 mm, R_u: 260 kN}
        expect: {phi_R_n: 256.94 kN, welded_block: not-applicable, verdict: fail, ratio: 1.0119}
      - {given: {force: compression, t: 170 mm, b: 10 mm, K: 1.2, L: 200 mm}, expect: {phi_R_n: 256.94 kN}}
      - {given: {force: shear, t: 4 mm, b: 75 mm, R_u: 20 kN}, expect: {phi_R_n: 42.3 kN, verdict: fail}}
      - {given: {force: shear, t: 4 mm, b: 75 mm, R_u: 20 kN, minor_member: true}, expect: {verdict: pass}}
      - {given: {force: tension, A_n: 1100 mm^2, block: none}, expect: {phi_R_n_rupture: 330 kN, phi_R_n: 330 kN}}
      - {given: {force: shear, A_nv: 1100 mm^2, block: none}, expect: {phi_R_n_rupture: 198 kN, phi_R_n: 198 kN}}
      - {given: {force: shear, A_n: 1100 mm^2, block: none}, expect: {verdict: incomplete}}
      - {given: {force: tension, A_n: 1100 mm^2, R_u: 100 kN}, expect: {verdict: incomplete}}
      - {given: {force: shear, A_nv: 1100 mm^2, R_u: 100 kN}, expect: {verdict: incomplete}}
      - {given: {force: tension}, expect: {net_within_gross: not-applicable}}
      - given: {force: tension, A_gv_block: 1200 mm^2, A_nv_block: 1200 mm^2, A_nt_block: 500 mm^2, U_bs: 1,
                R_u: 280 kN}
        expect: {phi_R_n_block: 276.9 kN, phi_R_n: 276.9 kN, verdict: fail, ratio: 1.0112}
      - {given: {force: tension, A_nt_block: 500 mm^2}, expect: {verdict: incomplete}}
      - {given: {force: tension, A_gv_block: 1200 mm^2}, expect: {verdict: incomplete}}
      - {given: {force: tension, A_gv_block: 1200 mm^2, A_nv_block: 1210 mm^2}, expect: {block_within_gross: refuse}}
      - {given: {force: tension, A_n: 1710 mm^2}, expect: {net_within_gross: refuse}}
      - {given: {force: shear, A_nv: 1710 mm^2}, expect: {net_within_gross: refuse}}
      - {given: {force: tension, holes: [{x: 0 mm, y: 50 mm}]}, expect: {regular_holes: refuse}}
