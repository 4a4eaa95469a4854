# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: element_tension
clause: "9.1.4.1"
covers: ["9.1.4"]
title: {ko: 접합부재의 설계인장강도, en: Connecting elements in tension}
quantities:
  A_g: {name: {ko: 접합부재의 총단면적, en: Gross area of the element}, unit: mm^2}
  A_n: {name: {ko: 접합부재의 순단면적, en: Net area of the element}, unit: mm^2}
  has_holes: {name: {ko: 볼트접합부인지 여부, en: The element is bolted}, type: flag, default: true}
  U:
    name: {ko: 용접된 접합부재의 전단지연계수, en: Shear lag factor of a welded element}
    help:
      ko: 표 4.2.3-1에 따른다. 전폭이 힘을 전달하면 1이다. 생략하면 표에서 판재의 가장 작은 값을 쓴다.
      en: >-
        It comes from Table 4.2.3-1, and is 1 where the whole width passes on the force. If left out, it is the least
        that the table has for a plate.
    max: 1
    default: 0.75
  A_e:
    name: {ko: 유효단면적, en: Effective area}
    unit: mm^2
    cases:
      - {when: has_holes, value: A_n, at_most: 0.85*A_g}
      - {when: not has_holes, value: U*A_g}
  R_n_yield:
    name: {ko: 인장항복의 공칭강도, en: Nominal strength in tensile yielding}
    printed: R_n
    unit: N
    eq: 9.1.4.1-1
    value: F_y*A_g
  R_n_rupture:
    name: {ko: 인장파단의 공칭강도, en: Nominal strength in tensile rupture}
    printed: R_n
    unit: N
    eq: 9.1.4.1-2
    value: F_u*A_e
  phi_y: {name: {ko: 인장항복의 저항계수, en: Resistance factor for tensile yielding}, value: 0.90}
  phi_u: {name: {ko: 인장파단의 저항계수, en: Resistance factor for tensile rupture}, value: 0.75}
  phi_R_n_yield: {name: {ko: 인장항복, en: Tensile yielding}, unit: N, value: phi_y*R_n_yield}
  phi_R_n_rupture: {name: {ko: 인장파단, en: Tensile rupture}, unit: N, value: phi_u*R_n_rupture}
  phi_R_n: {least: [phi_R_n_yield, phi_R_n_rupture]}
examples:
  - source: computed from the text
    given: {F_y: 325 MPa, F_u: 490 MPa, A_g: 2000 mm^2}
    cases:
      - given: {A_n: 1560 mm^2}
        expect: {A_e: 1560 mm^2, phi_R_n_yield: 585 kN, phi_R_n_rupture: 573.3 kN, phi_R_n: 573.3 kN}
      - {given: {A_n: 1780 mm^2}, expect: {A_e: 1700 mm^2, phi_R_n_rupture: 624.75 kN, phi_R_n: 585 kN}}
      - {given: {has_holes: false}, expect: {A_e: 1500 mm^2, phi_R_n: 551.25 kN}}
      - {given: {has_holes: false, U: 1}, expect: {A_e: 2000 mm^2, phi_R_n: 585 kN}}
