# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: filled_flexure
clause: "6.2.2.2.4"
title: {ko: 충전형 합성부재의 휨강도, en: Flexural strength of filled members}
erratum:
  ko: 원문은 5.8.1.4와 표 6.2.1.1.1-2를 인용하나, 휨을 받는 충전형 단면의 한계는 표 6.2.1.1.1-3이다.
  en: The text cites 5.8.1.4 and Table 6.2.1.1.1-2; the limits for a filled section in flexure are Table 6.2.1.1.1-3.
apply:
  flange: {clause: filled_flexure_class, name: {ko: 플랜지, en: flange}, with: {wall: wall}}
  web: {clause: filled_flexure_class, name: {ko: 웨브, en: web}, with: {wall: web_wall}}
  local: {clause: filled_strength, with: {filled_section.lambda: lambda}}
quantities:
  wall: {name: {ko: 압축 강재요소, en: Steel element in compression}, choices: [box-flange, box-web, pipe], uncovered: true}
  web_wall:
    name: {ko: 웨브 강재요소, en: Steel element of the web}
    choices: [box-flange, box-web, pipe]
    value: '"box-web"'
  lambda: {uncovered: true}
  lambda_web:
    name: {ko: 웨브의 폭두께비, en: Slenderness of the web}
    cases:
      - {when: composite_section.axis == "x", value: h/t_des}
      - value: b_flat/t_des
  is_slender: {name: {ko: 세장단면 여부, en: The section is slender}, type: flag, value: lambda > flange.lambda_r}
  web_is_compact:
    name: {ko: 웨브의 조밀 여부, en: The web is compact}
    type: flag
    value: shape != "B" or lambda_web <= web.lambda_p
  flexure_class:
    name: {ko: 휨에 대한 강관의 분류, en: Class of the tube in flexure}
    choices: [compact, noncompact, slender]
    guards:
      - require: lambda <= flange.lambda_max and (shape != "B" or lambda_web <= web.lambda_max)
        else: fail
        why: {ko: 강관의 폭두께비가 최대허용값을 넘는다, en: The wall is more slender than the standard allows}
    cases:
      - {when: is_slender, value: '"slender"'}
      - {when: not is_slender and lambda <= flange.lambda_p and web_is_compact, value: '"compact"'}
      - value: '"noncompact"'
  share:
    name: {ko: 조밀한계에서 비조밀한계까지의 비율, en: How far the walls lie from compact towards slender}
    min: 0
    greatest:
      - {name: {ko: 플랜지, en: flange}, value: (lambda - flange.lambda_p)/(flange.lambda_r - flange.lambda_p)}
      - {name: {ko: 웨브, en: web}, when: shape == "B", value: (lambda_web - web.lambda_p)/(web.lambda_r - web.lambda_p)}
  F_cr: local.F_cr
  M_p: plastic_stresses.M_p
  M_y: filled_first_yield.M_y
  phi_b: {name: {ko: 휨의 강도저항계수, en: Resistance factor for flexure}, max: 1, value: 0.90}
  M_n:
    cases:
      - {when: flexure_class == "compact", eq: 6.2.2.2.4-1, value: M_p}
      - when: flexure_class == "noncompact"
        eq: 6.2.2.2.4-2
        value: M_p - (M_p - M_y)*share
        erratum:
          ko: 원문의 기호 설명은 M_p와 M_y를 모두 M_n으로 적는다.
          en: The list of symbols prints M_n for both M_p and M_y.
      - {when: flexure_class == "slender", value: M_y, jump: 30%}
  phi_M_n: {name: {ko: 설계휨강도, en: Design flexural strength}, unit: N*mm, value: phi_b*M_n}
tables:
  - by: [shape, composite_section.axis]
    gives: [wall, lambda]
    rows:
      - [B, x, '"box-flange"', b_flat/t_des]
      - [B, y, '"box-flange"', h/t_des]
      - [P, any, '"pipe"', D/t_des]
examples:
  - source: computed from the text, by strips
    given: {F_y: 315 MPa, f_ck: 27 MPa}
    cases:
      - {given: {section: B-400x300x12}, expect: {flexure_class: compact, phi_M_n: 645.085 kN*m}}
      - {given: {section: B-400x400x6}, expect: {flexure_class: noncompact, M_n: 454.643 kN*m}}
      - {given: {section: B-600x300x6}, expect: {flexure_class: noncompact, M_n: 717.309 kN*m}}
      - {given: {section: B-600x300x6, composite_section.axis: y}, expect: {flexure_class: slender, M_n: 316.165 kN*m}}
      - {given: {section: B-450x450x6}, expect: {flexure_class: slender, M_n: 464.731 kN*m}}
      - {given: {section: P-400x9}, expect: {flexure_class: compact, M_n: 471.076 kN*m}}
      - {given: {section: P-600x6}, expect: {flexure_class: noncompact, M_n: 739.155 kN*m}}
      - {given: {section: B-750x750x6}, expect: {M_n: fail}}
      - {given: {section: B-850x300x6}, expect: {M_n: fail}}
      - {given: {section: P-1150x6}, expect: {M_n: fail}}
