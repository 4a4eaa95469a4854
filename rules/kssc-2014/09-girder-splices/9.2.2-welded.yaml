# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_welded_splice
clause: "9.2.2"
title: {ko: 거더의 용접이음, en: Welded girder splice}
# One plate of the girder, butt-welded through its thickness.
apply:
  weld: {clause: groove_weld, with: {penetration: '"complete"', l_e: b, structure: '"bridge"'}}
  metal: {clause: weld_strength, with: {structure: '"bridge"'}}
  matched:
    clause: groove_weld
    name: {ko: 전강도, en: full strength}
    with: {penetration: '"complete"', l_e: b, structure: '"bridge"', weld_strength.F_u_weld: metal.F_u_base}
quantities:
  b: {name: {ko: 좁은 쪽 판의 폭, en: Width of the narrower plate}, unit: mm, typical: [300, 900]}
  offset:
    name: {ko: 두 판 표면의 단차, en: Step between the faces of the two plates}
    help: {ko: 두 면 가운데 큰 쪽이다. 두께가 같으면 0이다., en: 'The larger of the two faces; 0 for equal plates.'}
    unit: mm
    min: 0
    typical: [2, 20]
  taper_length: {name: {ko: 두께 변화부의 길이, en: Length of the taper in thickness}, unit: mm, typical: [20, 100]}
  taper: {name: {ko: 두께 변화부의 기울기, en: Slope of the taper}, min: 0, value: 'ratio(offset, taper_length)'}
includes: [weld]
requirements:
  full_strength:
    name: {ko: 언더매칭 용접도 작은 쪽 판의 전강도를 낸다, en: An undermatched weld develops the smaller plate}
    kind: detailing
    clause: 9.1.6(1)
    when: given(weld_strength.F_uw)
    require: weld.phi_P_n >= matched.phi_P_n
    reading:
      ko: 전강도는 판의 설계인장강도로 보았다.
      en: Full strength is taken as the design tensile strength of the plate.
  thickness_taper:
    name: {ko: 두께 변화부의 단차, en: Step over the length of the taper}
    kind: detailing
    when: not given(offset) or offset > 0
    require: offset <= taper_length/2.5
  width_taper:
    name: {ko: 폭이 다르면 그림 9.2.2-1의 대칭 변화부를 둔다, en: Unequal widths have the symmetric transition of Figure 9.2.2-1}
    kind: manual
  welding_codes:
    name:
      ko: 설계와 상세는 AWS D1.1, AWS D1.5와 도로교표준시방서를 따른다
      en: Design and details follow AWS D1.1, AWS D1.5 and the standard specification for highway bridges
    kind: manual
  design_forces:
    name:
      ko: P_u와 V_u는 설계 모멘트, 전단력, 축력 가운데 이 판의 몫이고, 휨을 받는 판의 P_u는 최대응력에 단면적을 곱한 값이다
      en: >-
        P_u and V_u are this plate's part of the design moment, shear and axial force; for a plate in bending,
        P_u is its peak stress times its area
    kind: manual
  overhead:
    name: {ko: 현장용접은 가능한 한 위보기 자세를 피한다, en: Field welds avoid the overhead position where they can}
    kind: manual
check:
  needs: [weld.phi_R_n_joint]
  results: [weld.phi_P_n, weld.phi_V_n, taper]
  job: {grade: SM490, b: 500 mm, t: 25 mm, offset: 7 mm, taper_length: 35 mm, P_u: 2800 kN}
examples:
  - source: computed from the text, 9.1.2.4 and 9.1.6
    given: {grade: SM490, b: 500 mm, t: 25 mm, offset: 7 mm, P_u: 2800 kN}
    cases:
      - given: {taper_length: 18 mm}
        expect: {verdict: pass, ratio: 0.79012, taper: 0.38889, phi_P_n: 3543.8 kN, phi_V_n: 2940 kN}
      - {given: {taper_length: 17 mm}, expect: {verdict: fail, thickness_taper: fail}}
      - {expect: {verdict: incomplete}}
      - given: {offset: 0 mm, grade: SM520C-TMC, t: 90 mm, F_uw: 520 MPa}
        expect: {phi_P_n: 14378 kN, full_strength: pass}
      - {given: {offset: 0 mm, P_u: 3700 kN}, expect: {verdict: fail, ratio: 1.0441, thickness_taper: not-applicable}}
      - {given: {offset: 0 mm, grade: HSB600, F_uw: 550 MPa}, expect: {verdict: pass, full_strength: pass}}
      - {given: {offset: 0 mm, grade: HSB600, F_uw: 530 MPa}, expect: {verdict: fail, full_strength: fail}}
