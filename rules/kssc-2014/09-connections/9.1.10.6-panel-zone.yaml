# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: panel_zone
clause: "9.1.10.6"
title: {ko: 웨브 패널존 전단강도, en: Shear in the web panel zone}
apply:
  doubler: {clause: doubler_plate, with: {t: t_doubler}}
quantities:
  d_c:
    name: {ko: 기둥 단면의 깊이, en: Depth of the column section}
    unit: mm
    value: d
    erratum: {ko: 원문의 기호 설명에 d_c가 빠져 있다. 기둥 단면의 깊이이다., en: The legend omits d_c; it is the depth of the column section.}
  t_w: t_w
  b_cf: {name: {ko: 기둥 플랜지의 폭, en: Width of the column flange}, unit: mm, value: 'min(b_f_top, b_f_bot)'}
  t_cf: {name: {ko: 기둥 플랜지의 두께, en: Thickness of the column flange}, unit: mm, value: 'min(t_f_top, t_f_bot)'}
  d_b: {name: {ko: 보의 깊이, en: Depth of the beam}, unit: mm, typical: [200, 1200]}
  t_doubler: {name: {ko: 2중플레이트의 두께, en: Thickness of the doubler plate}, unit: mm, typical: [6, 25]}
  deformation_analysed:
    name: {ko: 패널존의 소성변형을 골조 안정성 해석에 포함하였는지 여부, en: The frame analysis includes plastic panel deformation}
    type: flag
    default: false
  P_r:
    name: {ko: 기둥의 소요축강도, en: Required axial strength of the column}
    unit: N
    min: 0
    cases:
      - {when: given(P_u), value: P_u}
      - {value: ask}
  P_y: F_y*A_g
  P_c: P_y
  R_v:
    name: {ko: 패널존의 공칭전단강도, en: Nominal shear strength of the panel zone}
    printed: R_n
    unit: N
    guards:
      - require: P_r <= P_c
        else: fail
        why: {ko: 축력이 기둥의 축항복강도를 넘는다., en: The axial force is above the yield strength of the column.}
    cases:
      - {when: not deformation_analysed and P_r <= 0.4*P_c, eq: 9.1.10.6-1, value: 0.60*F_y*d_c*t_w}
      - {when: not deformation_analysed and P_r > 0.4*P_c, eq: 9.1.10.6-2, value: 0.60*F_y*d_c*t_w*(1.4 - P_r/P_c)}
      - when: deformation_analysed and P_r <= 0.75*P_c
        eq: 9.1.10.6-3
        value: 0.60*F_y*d_c*t_w*(1 + 3*b_cf*t_cf**2/(d_b*d_c*t_w))
      - when: deformation_analysed and P_r > 0.75*P_c
        eq: 9.1.10.6-4
        value: 0.60*F_y*d_c*t_w*(1 + 3*b_cf*t_cf**2/(d_b*d_c*t_w))*(1.9 - 1.2*P_r/P_c)
  phi_R_v: {name: {ko: 패널존의 설계전단강도, en: Design shear strength of the panel zone}, unit: N, value: 0.90*R_v}
  V_shortfall:
    name: {ko: 보강이 부담할 전단력, en: Shear left for a doubler or diagonal stiffeners}
    clause: 9.1.10(4)
    unit: N
    min: 0
    value: max(abs(V_u) - phi_R_v, 0*kN)
includes:
  - dimensions
  - steels
  - steel_strengths
  - {use: doubler, when: given(t_doubler)}
requirements:
  h_section: {name: {ko: H형 단면에 적용한다, en: The column is an H}, kind: scope, clause: "9.1.10", require: is_H}
  strength:
    name: {ko: 패널존의 전단, en: Shear in the panel zone}
    when: abs(V_u) > 0*kN
    cases:
      - {when: given(t_doubler), require: abs(V_u) <= phi_R_v + doubler.phi_V_n}
      - {require: abs(V_u) <= phi_R_v}
check:
  needs: [phi_R_v]
  results: [R_v, phi_R_v, V_shortfall, {use: doubler.phi_V_n, when: given(t_doubler)}]
  job: {section: H-400x400x13x21, grade: SM490, P_u: 2000 kN, V_u: 700 kN}
examples:
  - source: computed from the text
    given: {section: BH-400x400x13x21, F_y: 325 MPa, V_u: 910 kN}
    cases:
      - {given: {P_u: 2750 kN}, expect: {phi_R_v: 912.6 kN, V_shortfall: 0 kN, verdict: pass, ratio: 0.99715}}
      - {given: {P_u: 2880 kN}, expect: {phi_R_v: 900.69 kN, V_shortfall: 9.3079 kN, verdict: fail, ratio: 1.0103}}
      - given: {P_u: 5200 kN, deformation_analysed: true, d_b: 600 mm}
        expect: {phi_R_v: 1067.4 kN, V_shortfall: 0 kN, verdict: pass, ratio: 0.85255}
      - given: {P_u: 5400 kN, deformation_analysed: true, d_b: 600 mm}
        expect: {phi_R_v: 1036.1 kN, V_shortfall: 0 kN, verdict: pass, ratio: 0.87833}
      - given: {P_u: 2750 kN, V_u: -1200 kN, t_doubler: 9 mm, F_y_doubler: 235 MPa}
        expect: {verdict: pass, ratio: 0.90808}
      - {given: {P_u: 2750 kN, V_u: -930 kN}, expect: {verdict: fail, V_shortfall: 17.4 kN}}
      - {given: {P_u: 6900 kN}, expect: {R_v: 416.15 kN}}
      - {given: {P_u: 7100 kN}, expect: {R_v: fail, verdict: fail}}
      - {expect: {verdict: incomplete}}
  - source: computed from the text, with the lesser of unequal flanges
    given: {shape: BH, d: 600 mm, t_w: 9 mm, b_f_top: 300 mm, t_f_top: 20 mm, b_f_bot: 200 mm, t_f_bot: 12 mm,
            F_y: 235 MPa, P_r: 0 kN, deformation_analysed: true, d_b: 500 mm}
    cases:
      - {expect: {R_v: 785.76 kN, verdict: computed}}
