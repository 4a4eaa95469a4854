# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: corrugated_box
title: {ko: 박스형 파형강판 구조물 검토, en: Corrugated-plate box}
apply:
  box: {clause: corrugated_deformation, name: {ko: 박스형, en: box}, with: {corrugated_factors.form: '"box"'}}
quantities:
  t: corrugated_plate.t
  F_y: corrugated_plate.F_y
includes:
  - corrugated_plate
  - corrugated_backfill
  - corrugated_box_shape
  - corrugated_box_live
  - corrugated_box_flexure
  - corrugated_box_seam
  - box
check:
  results:
    - corrugated_box_dead.M_D
    - corrugated_box_live.M_L
    - corrugated_box_moments.M_cf
    - corrugated_box_moments.M_hf
    - corrugated_box_flexure.M_pf
    - corrugated_box_seam.phi_S_m
  job:
    corrugation_pitch: 381 mm
    corrugation_depth: 140 mm
    t: 5 mm
    F_y: 275 MPa
    Z: 290 mm^3/mm
    S_m: 110 kN*m/m
    D_s: 5 m
    rise: 2 m
    soil: GW
    compaction: 95
    gamma: 20 kN/m^3
    cover: 1 m
    axle_load: 135 kN
    next_axle_load: 135 kN
    wheels: 4
    A_H: 0.154
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {corrugation_pitch: 381 mm, corrugation_depth: 140 mm, t: 5 mm, F_y: 275 MPa, Z: 290 mm^3/mm,
            S_m: 110 kN*m/m, D_s: 5 m, rise: 2 m, soil: GW, compaction: 95, gamma: 20 kN/m^3, cover: 1 m,
            axle_load: 135 kN, next_axle_load: 135 kN, wheels: 4, A_H: 0.154}
    cases:
      - given: {deformation: 19 mm}
        expect: {M_cf: 65.0886 kN*m/m, M_hf: 52.497 kN*m/m, verdict: pass, ratio: 0.932143}
      - {given: {S_m: 100 kN*m/m}, expect: {verdict: fail, ratio: 1.02536}}
      - {given: {Z: 220 mm^3/mm}, expect: {verdict: fail, ratio: 1.19538}}
      - {given: {T_f: 735 kN/m, S_s: 1000 kN/m}, expect: {verdict: fail, ratio: 1.05}}
      - {given: {deformation: 21 mm}, expect: {verdict: fail}}
      - {given: {cover: 1.6 m}, expect: {verdict: out-of-scope}}
      - {given: {next_axle_load: 150 kN}, expect: {verdict: refuse}}
