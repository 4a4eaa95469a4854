# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: seismic_encased_column
clause: "12.3.1.4"
title: {ko: 매입형 합성기둥의 내진설계, en: Seismic encased column}
quantities:
  b: encased_section.b
  h: encased_section.h
  tier: composite_seismic.tier
includes:
  - composite_seismic
  - encased_beam_column
  - ordinary_ties
  - {use: intermediate_ties, when: tier != "ordinary"}
  - {use: special_ties, when: tier == "special"}
requirements:
  concrete_column:
    name:
      ko: 여기서 고치지 않은 사항은 콘크리트구조기준의 기둥 규정을 만족한다
      en: In all else, the column meets the concrete code's rules for columns
    kind: manual
check:
  needs: [F_y]
  results:
    - tier
    - encased_beam_column
    - ordinary_ties.d_tie_min
    - ordinary_ties.b_w
    - {use: intermediate_ties.s_end, when: tier != "ordinary"}
    - {use: intermediate_ties.l_end, when: tier != "ordinary"}
    - {use: special_ties.A_sh_min, when: tier == "special"}
    - {use: special_ties.s_close, when: tier == "special"}
  job: {system: intermediate-moment-frame, section: H-300x300x10x15, grade: SHN490, f_ck: 27 MPa, E_c: 28000 MPa,
        b: 600 mm, h: 600 mm, bar: D25, bars_per_face: 4, bar_inset: 65 mm, F_yr: 400 MPa, tie: D13,
        tie_spacing: 300 mm, hoop_spacing: 150 mm, hoop_length: 700 mm, clear_height: 3.4 m, L: 4 m, P_uc: 2500 kN,
        M_ux: 200 kN*m, V_u: 150 kN}
examples:
  - source: computed from the text
    given: {section: H-300x300x10x15, grade: SHN490, f_ck: 27 MPa, E_c: 28000 MPa, b: 600 mm, h: 600 mm, bar: D25,
            bars_per_face: 4, bar_inset: 65 mm, F_yr: 400 MPa, tie: D13, L: 4 m}
    cases:
      - given: {system: ordinary-moment-frame, tie_spacing: 300 mm, P_uc: 9324 kN}
        expect: {verdict: pass, ratio: 0.980007, phi_P_n: 9514.22 kN}
      - {given: {system: ordinary-moment-frame, tie_spacing: 300 mm, P_uc: 9705 kN}, expect: {verdict: fail}}
      - given: {system: intermediate-moment-frame, tie_spacing: 300 mm, clear_height: 3.4 m, P_uc: 2000 kN}
        expect: {verdict: fail, intermediate_ties.end_spacing: fail}
      - given: {system: intermediate-moment-frame, tie_spacing: 300 mm, hoop_spacing: 200 mm, hoop_length: 600 mm,
                clear_height: 3.4 m, P_uc: 2000 kN}
        expect: {verdict: pass, s_end: 203.2 mm, l_end: 600 mm}
      - given: {system: special-wall, tie_spacing: 100 mm, clear_height: 3.4 m, F_yh: 400 MPa, tie_legs: 3,
                P_uc: 2000 kN, under_discontinuity: false}
        expect: {verdict: pass, A_sh_min: 213.948 mm^2, s_close: 100 mm}
      - given: {system: special-wall, tie_spacing: 155 mm, clear_height: 3.4 m, F_yh: 400 MPa, tie_legs: 3,
                P_uc: 2000 kN, under_discontinuity: false}
        expect: {verdict: fail, special_ties.spacing: fail}
