# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: composite_buckling
clause: "5.8.2.1.2"
title: {ko: 합성기둥의 휨좌굴, en: Flexural buckling of a composite column}
apply:
  about_x:
    clause: composite_elastic_buckling
    name: {ko: x축, en: about x}
    with: {EI_eff: EI_x, KL: K_x*L_x}
  about_y:
    clause: composite_elastic_buckling
    name: {ko: y축, en: about y}
    with: {EI_eff: EI_y, KL: K_y*L_y}
quantities:
  P_no: {name: {ko: 길이효과를 고려하지 않은 공칭압축강도, en: Nominal strength at zero length}, unit: N}
  EI_x: {name: {ko: x축 유효강성, en: Effective stiffness about x}, unit: N*mm^2}
  EI_y: {name: {ko: y축 유효강성, en: Effective stiffness about y}, unit: N*mm^2}
  phi_c: {name: {ko: 합성기둥의 강도저항계수, en: Resistance factor of a composite column}, max: 1, value: 0.75}
  P_ex: about_x.P_e
  P_ey: about_y.P_e
  P_e:
    name: {ko: 탄성좌굴하중, en: Elastic buckling load}
    unit: N
    least:
      - {name: {ko: x축 휨좌굴, en: flexural buckling about x}, value: P_ex}
      - {name: {ko: y축 휨좌굴, en: flexural buckling about y}, value: P_ey}
  EI_eff:
    name: {ko: 좌굴축의 유효강성, en: Effective stiffness about the axis of buckling}
    unit: N*mm^2
    cases:
      - {when: P_ex < P_ey, value: EI_x}
      - {value: EI_y, jump: 100%}
  P_n:
    cases:
      - when: P_no/P_e <= 2.25
        means: {ko: 비탄성좌굴 구간, en: inelastic buckling}
        eq: 5.8.2.1.2-1
        value: P_no*0.658**(P_no/P_e)
        erratum:
          ko: 원문은 지수 P_no/P_e를 곱으로 적는다. 2024년판에서 거듭제곱임을 확인하였다.
          en: The scanned text has the exponent as a factor; the 2024 edition confirms the power.
      - when: P_no/P_e > 2.25
        means: {ko: 탄성좌굴 구간, en: elastic buckling}
        eq: 5.8.2.1.2-2
        value: 0.877*P_e
        jump: 0.05%
  phi_P_n:
    name: {ko: 설계압축강도, en: Design compressive strength}
    greatest:
      - {name: {ko: 합성단면, en: the composite section}, value: phi_c*P_n}
      - {name: {ko: 순강재 부재, en: the bare steel}, value: compressive_strength.phi_P_n}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {P_no: 10000 kN, EI_x: 9e13 N*mm^2, EI_y: 6e13 N*mm^2, compressive_strength.phi_P_n: 2000 kN}
    cases:
      - given: {L: 5000 mm, K: 0.8}
        expect: {P_e: 37011 kN, EI_eff: 6e13 N*mm^2, P_n: 8930.72 kN, phi_P_n: 6698.04 kN}
      - given: {L_x: 6000 mm, K_x: 1.2, L_y: 4000 mm}
        expect: {P_e: 17134.7 kN, EI_eff: 9e13 N*mm^2, P_n: 7832.76 kN, phi_P_n: 5874.57 kN}
      - {given: {L: 11400 mm}, expect: {P_n: 3990.94 kN}}
      - {given: {L: 11750 mm}, expect: {P_n: 3761.62 kN}}
      - {given: {L: 15000 mm}, expect: {P_n: 2308.17 kN, phi_P_n: 2000 kN}}
