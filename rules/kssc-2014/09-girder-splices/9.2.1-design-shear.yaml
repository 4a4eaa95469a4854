# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_splice_shear
clause: 9.2.1(2)
title: {ko: 웨브 이음의 설계전단력, en: Design shear of a web splice}
quantities:
  web_slope:
    name: {ko: 연직에 대한 웨브의 경사, en: Slope of the web from the vertical}
    help: {ko: 박스거더의 경사진 웨브에 입력한다., en: Give it for the inclined web of a box girder.}
    unit: deg
    min: 0
    max: 45
    default: 0
  V_web: {name: {ko: 웨브 면내의 계수전단력, en: Factored shear in the plane of the web}, printed: V_u, unit: kN, min: 0,
          value: abs(V_u)/cos(web_slope)}
  phi_V_n: girder_shear.phi_V_n
  V_uw:
    name: {ko: 웨브 이음의 설계전단력, en: Design shear of the web splice}
    unit: kN
    min: 0
    cases:
      - {when: V_web < 0.5*phi_V_n, eq: 9.2.1-1, value: 1.5*V_web}
      - {when: V_web >= 0.5*phi_V_n, eq: 9.2.1-2, value: (V_web + phi_V_n)/2}
requirements:
  web_shear: {name: {ko: 이음점에서 웨브의 전단, en: Shear of the web at the splice}, require: V_web <= phi_V_n}
  unstiffened:
    name:
      ko: 이음점의 웨브는 비보강 웨브이다. 보강 웨브는 설계전단력이 더 클 수 있으므로 d_0를 입력한다
      en: The web is unstiffened at the splice. If not, give d_0, since a stiffened web may raise the design shear
    kind: manual
    when: not given(girder_shear.d_0) and V_web > 0.5*phi_V_n
examples:
  - source: computed from the text and 6.3.1.9
    given: {grade: SM490, girder.D: 1800 mm, girder.t_w: 14 mm}
    cases:
      - given: {V_u: 700 kN}
        expect: {web_slope: 0 deg, V_uw: 1050 kN, web_shear: 0.49197, unstiffened: not-applicable}
      - {given: {V_u: -725 kN}, expect: {web_slope: 0 deg, V_uw: 1073.9 kN, web_shear: 0.50954, unstiffened: manual}}
      - {given: {V_u: 1450 kN}, expect: {web_shear: fail}}
      - {given: {V_u: 900 kN, web_slope: 14 deg}, expect: {V_uw: 1175.2 kN}}
      - given: {V_u: 900 kN, girder_shear.d_0: 1800 mm, girder_shear.panel: end}
        expect: {V_uw: 1350 kN, unstiffened: not-applicable}
