# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: arch_rib
clause: "4.11.4.2"
covers: ["4.11.4.1", "4.11.4.3"]
title: {ko: 충복아치 리브의 판 세장비, en: Plate slenderness of a solid-web arch rib}
apply:
  thin:
    clause: least_thickness
    with: {t_part: t_thinnest, part: '"structural"'}
quantities:
  f_a: {name: {ko: 계수하중에 의한 축방향응력, en: Factored axial stress}, unit: MPa, demand: true, typical: [30, 200]}
  f_b:
    name: {ko: 모멘트 확대를 포함한 최대 휨응력, en: Largest factored bending stress with magnification}
    unit: MPa
    min: 0
    demand: true
    typical: [10, 200]
  D: {name: {ko: 복부판의 높이, en: Depth of the web}, unit: mm, typical: [600, 3000]}
  t_w: {name: {ko: 복부판의 두께, en: Thickness of the web}, unit: mm, typical: [10, 40]}
  web_stiffeners: {name: {ko: 수평보강재의 단수, en: Rows of longitudinal stiffeners}, type: count, min: 0, max: 2, default: 0}
  b_s: {name: {ko: 평판 보강재의 폭, en: Width of a flat stiffener}, unit: mm, typical: [100, 300]}
  t_s: {name: {ko: 보강재의 두께, en: Thickness of a stiffener}, unit: mm, typical: [10, 30]}
  t_f: {name: {ko: 플랜지의 두께, en: Thickness of the flange}, unit: mm, typical: [12, 60]}
  b_between:
    name: {ko: 복부판 사이의 플랜지 폭, en: Width of the flange between webs}
    help: {ko: 복부판이 하나이면 0이다., en: It is 0 with a single web.}
    unit: mm
    min: 0
  b_overhang: {name: {ko: 복부판 밖으로 내민 플랜지 폭, en: Overhang of the flange}, unit: mm, min: 0}
  t_thinnest:
    name: {ko: 가장 얇은 판의 두께, en: Thinnest plate}
    unit: mm
    least: [t_w, t_f, {when: web_stiffeners > 0, value: t_s}]
  k: {name: {ko: 복부판의 좌굴계수, en: Stability factor of the web}}
  I_s_min:
    name: {ko: 보강재의 소요 단면2차모멘트, en: Least moment of inertia of a stiffener}
    unit: mm^4
    when: web_stiffeners > 0
  I_s:
    name: {ko: 복부판 표면에 대한 보강재의 단면2차모멘트, en: Moment of inertia of a stiffener about the face of the web}
    unit: mm^4
    value: t_s*b_s**3/3
  lambda_web:
    name: {ko: 복부판의 한계 세장비, en: Limiting slenderness of the web}
    eq: 4.11-4
    value: k*sqrt(E/f_a)
    erratum: {ko: 원문의 등호는 상한이다., en: The text prints the limit as an equality.}
  lambda_stiffener:
    name: {ko: 보강재의 한계 폭두께비, en: Limiting slenderness of a stiffener}
    when: web_stiffeners > 0
    eq: 4.11-5
    value: 0.408*sqrt(E/(f_a + f_b/3))
    at_most: 12
  lambda_between:
    name: {ko: 복부판 사이 플랜지의 한계 폭두께비, en: Limiting slenderness of the flange between webs}
    clause: "4.11.4.3"
    eq: 4.11-6
    value: 1.06*sqrt(E/(f_a + f_b))
  lambda_overhang:
    name: {ko: 내민 플랜지의 한계 폭두께비, en: Limiting slenderness of the overhang}
    clause: "4.11.4.3"
    eq: 4.11-7
    value: 0.408*sqrt(E/(f_a + f_b))
    at_most: 12
tables:
  - table: 4.11-1
    by: [web_stiffeners]
    gives: [k, I_s_min]
    rows:
      - [0, 1.25, "-"]
      - [1, 1.88, 0.75*D*t_w**3]
      - [2, 2.51, 2.2*D*t_w**3]
includes: [thin]
requirements:
  web: {name: {ko: 복부판의 세장비, en: Slenderness of the web}, require: D/t_w <= lambda_web}
  stiffener_rigidity:
    name: {ko: 보강재의 강성, en: Rigidity of a stiffener}
    when: web_stiffeners > 0
    require: I_s_min <= I_s
  stiffener:
    name: {ko: 보강재의 폭두께비, en: Slenderness of a stiffener}
    when: web_stiffeners > 0
    require: b_s/t_s <= lambda_stiffener
  flange:
    name: {ko: 복부판 사이 플랜지의 폭두께비, en: Slenderness of the flange between webs}
    clause: "4.11.4.3"
    require: b_between/t_f <= lambda_between
  overhang:
    name: {ko: 내민 플랜지의 폭두께비, en: Slenderness of the overhang}
    clause: "4.11.4.3"
    require: b_overhang/t_f <= lambda_overhang
  member_strength:
    name:
      ko: 모멘트는 처짐에 의한 확대를 포함하고, 리브의 강도와 전체좌굴은 4.5에 따라 따로 검토한다
      en: Moments are magnified for deflection; the rib's strength and overall buckling are checked separately by 4.5
    kind: manual
    clause: "4.11.4.1"
check:
  results: [k, lambda_web, I_s_min, lambda_stiffener, lambda_between, lambda_overhang]
  job: {f_a: 120 MPa, f_b: 90 MPa, D: 1500 mm, t_w: 22 mm, web_stiffeners: 1, b_s: 170 mm, t_s: 16 mm, t_f: 30 mm,
        b_between: 900 mm, b_overhang: 100 mm}
examples:
  - source: computed from the text
    given: {f_a: 220 MPa, f_b: 90 MPa, D: 1100 mm, t_w: 20 mm, t_f: 30 mm, b_between: 750 mm, b_overhang: 100 mm}
    cases:
      - {expect: {k: 1.25, lambda_web: 38.157, web: 1.4414, verdict: fail}}
      - given: {web_stiffeners: 1, b_s: 160 mm, t_s: 16 mm}
        expect: {k: 1.88, I_s_min: 6600000 mm^4, I_s: 21845000 mm^4, stiffener_rigidity: 0.30212,
                 lambda_stiffener: 11.683, stiffener: 0.85592, lambda_between: 27.258, flange: 0.91715,
                 lambda_overhang: 10.492, overhang: 0.3177, verdict: pass}
      - given: {web_stiffeners: 2, b_s: 140 mm, t_s: 16 mm}
        expect: {k: 2.51, I_s_min: 19360000 mm^4, stiffener_rigidity: fail}
      - {given: {web_stiffeners: 1, t_s: 7.5 mm}, expect: {t_thinnest: 7.5 mm, least_thickness.thickness: fail}}
      - {given: {t_f: 18 mm}, expect: {t_thinnest: 18 mm}}
      - {given: {web_stiffeners: 1, f_a: 100 MPa, f_b: 50 MPa}, expect: {lambda_stiffener: 12, lambda_overhang: 12}}
