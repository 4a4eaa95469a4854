# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: gravity_column_splice
clause: "12.2.1.4.2"
title: {ko: 지진력 저항시스템에 속하지 않는 기둥의 이음, en: Splices in columns outside the seismic system}
# The job's section is the smaller of the two columns.
quantities:
  H: L_story
  splice_distance: column_splice.splice_distance
  clear_height: column_splice.clear_height
  phi_V_n_splice: column_splice.phi_V_n_splice
  phi_V_n_splice_flange:
    name: {ko: 이음의 플랜지 방향 설계전단강도, en: Design shear strength of the splice along the flanges}
    unit: N
  V_u_web: {name: {ko: 웨브 방향 소요전단강도, en: Required shear strength along the web}, unit: N, value: F_y*Z_x/H}
  V_u_flanges: {name: {ko: 플랜지 방향 소요전단강도, en: Required shear strength along the flanges}, unit: N, value: F_y*Z_y/H}
includes: [dimensions, steel_strengths, steels, column_splice.nearer]
requirements:
  along_web: {name: {ko: 웨브 방향 전단, en: Shear along the web}, require: V_u_web <= phi_V_n_splice}
  along_flanges: {name: {ko: 플랜지 방향 전단, en: Shear along the flanges}, require: V_u_flanges <= phi_V_n_splice_flange}
  position:
    name: {ko: 이음의 위치, en: Position of the splice}
    kind: detailing
    require: splice_distance >= column_splice.splice_distance_min
check:
  needs: [V_u_web, V_u_flanges]
  results: [V_u_web, V_u_flanges]
  job: {section: H-300x300x10x15, grade: SM490, L_story: 4 m, clear_height: 3.4 m, splice_distance: 1.2 m,
        phi_V_n_splice: 300 kN, phi_V_n_splice_flange: 300 kN}
examples:
  - source: computed from the text
    given: {section: BH-400x400x13x21, grade: SN490B, L_story: 4 m, clear_height: 3.4 m, splice_distance: 1.2 m,
            phi_V_n_splice: 300 kN}
    cases:
      - given: {phi_V_n_splice_flange: 140 kN}
        expect: {V_u_web: 292.511 kN, V_u_flanges: 137.729 kN, along_web: 0.975036, verdict: pass}
      - {given: {phi_V_n_splice_flange: 135 kN}, expect: {along_flanges: fail, verdict: fail}}
      - {given: {phi_V_n_splice_flange: 140 kN, splice_distance: 1.18 m}, expect: {position: fail, verdict: fail}}
      - {expect: {verdict: incomplete}}
