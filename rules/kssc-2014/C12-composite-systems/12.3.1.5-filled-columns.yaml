# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: seismic_filled_column
clause: "12.3.1.5"
title: {ko: 충전형 합성기둥의 내진설계, en: Seismic filled column}
apply:
  strength:
    clause: filled_beam_column
    with: {composite_shear.phi_V_n: phi_V_n_web, composite_shear.phi_V_n_flange: phi_V_n_across}
quantities:
  b: encased_section.b
  h: encased_section.h
  tier: composite_seismic.tier
  phi_V_c:
    name: {ko: 충전 콘크리트의 설계전단강도, en: Design shear strength of the fill}
    help:
      ko: 강관과 콘크리트 사이의 하중전달을 설계한 경우에만 콘크리트구조기준으로 구해 입력한다.
      en: Give it, from the concrete code, only if load transfer between the tube and the fill is designed.
    unit: N
    min: 0
    default: 0
  phi_V_n_web:
    name: {ko: 웨브 방향 설계전단강도, en: Design shear strength along the web}
    clause: 12.3.1.5(1)
    unit: N
    value: phi_V_n + phi_V_c
  phi_V_n_across:
    name: {ko: 플랜지 방향 설계전단강도, en: Design shear strength along the flanges}
    clause: 12.3.1.5(1)
    unit: N
    value: phi_V_n_flange + phi_V_c
includes:
  - composite_seismic
  - strength
  - seismic_filled_wall
  - {use: special_composite_column, when: tier == "special"}
check:
  needs: [F_y]
  results: [tier, strength, seismic_filled_wall.t_min]
  job: {system: special-moment-frame, section: B-400x400x16, grade: SN490, f_ck: 27 MPa, E_c: 28000 MPa, L: 4 m,
        P_uc: 2500 kN, M_ux: 250 kN*m, V_u: 300 kN}
examples:
  - source: computed from the text
    given: {section: B-400x400x16, t_des: 16 mm, r_corner: 0 mm, grade: SN490, f_ck: 27 MPa, E_c: 28000 MPa, L: 4 m,
            system: special-moment-frame}
    cases:
      - {given: {P_uc: 3098 kN}, expect: {verdict: pass, ratio: 0.389942, phi_P_n: 7944.76 kN, phi_M_nx: 1127.25 kN*m}}
      - {given: {P_uc: 3257 kN}, expect: {verdict: incomplete}}
      - {given: {P_uc: 3257 kN, P_uc_amplified: 8104 kN, P_ut_amplified: 0 kN}, expect: {verdict: fail}}
      - given: {P_uc: 3257 kN, P_uc_amplified: 6000 kN, P_ut_amplified: 7045 kN}
        expect: {verdict: pass, ratio: 0.98004}
      - {given: {P_uc: 7150 kN, system: ordinary-moment-frame}, expect: {verdict: pass}}
      - {given: {V_u: 2100 kN}, expect: {verdict: fail, ratio: 1.01612, phi_V_c: 0 kN}}
      - {given: {V_u: 2100 kN, phi_V_c: 100 kN}, expect: {verdict: pass, ratio: 0.969221}}
      - {given: {V_u_flange: 2100 kN, phi_V_c: 100 kN}, expect: {verdict: pass, ratio: 0.969221}}
      - given: {section: B-400x400x10, t_des: 10 mm, P_uc: 1000 kN}
        expect: {verdict: fail, seismic_filled_wall.wall: fail}
