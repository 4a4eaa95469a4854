# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: compactness
clause: "12.2.1.2.1"
title: {ko: 조밀단면, en: Compact sections}
quantities:
  lambda_flange: seismic_compactness.lambda_flange
  lambda_web: seismic_compactness.lambda_web
  lambda_p_flange:
    name: {ko: 플랜지의 조밀 한계, en: Compact limit for the flange}
    value: lambda_pf
    erratum:
      ko: 원문이 가리키는 표 5.1.1.3-1에는 λ_p가 없어 표 6.2.1.1.1-2의 λ_p를 썼다.
      en: The text cites Table 5.1.1.3-1, which has no lambda_p; that of Table 6.2.1.1.1-2 is used.
  compressed: {name: {ko: 압축력의 작용 여부, en: The member is in compression}, type: flag, value: P_u > 0}
  lambda_p_web:
    name: {ko: 웨브의 조밀 한계, en: Compact limit for the web}
    uncovered: true
    cases:
      - when: shape == "B" and compressed
        overrides: true
        value: lambda_pf
        reading:
          ko: 압축을 받는 각형강관은 네 변을 모두 플랜지로 보았다.
          en: In compression, every wall of a box is taken as a flange.
      - {when: shape == "2L" and compressed, value: lambda_pf, overrides: true}
      - {when: unequal_flanges, value: "min(sagging.lambda_pw*h/sagging.h_c, hogging.lambda_pw*h/hogging.h_c)"}
      - {value: lambda_pw}
  has_web: {name: {ko: 웨브의 유무, en: The section has a web}, type: flag, value: 'shape not in ["L", "P", "PL", "RB"]'}
apply:
  sagging: {clause: flexure_class, name: {ko: 상연 압축, en: top compressed}, with: {top_compressed: true}}
  hogging: {clause: flexure_class, name: {ko: 하연 압축, en: bottom compressed}, with: {top_compressed: false}}
requirements:
  flange:
    name: {ko: 플랜지의 폭두께비, en: Width-to-thickness ratio of the flange}
    kind: detailing
    when: shape not in ["PL", "RB"]
    require: lambda_flange <= lambda_p_flange
  web:
    name: {ko: 웨브의 폭두께비, en: Width-to-thickness ratio of the web}
    kind: detailing
    when: has_web
    require: lambda_web <= lambda_p_web
includes: [seismic_compactness.continuous]
examples:
  - source: computed from the text
    given: {section: BH-400x400x13x21, grade: SN490B}
    cases:
      - {expect: {lambda_p_flange: 9.54375, lambda_p_web: 94.4328, flange: pass, web: pass}}
      - {given: {section: BH-780x405x8x21}, expect: {flange: fail, web: pass}}
      - {given: {section: BH-810x400x8x21}, expect: {web: fail}}
      - {given: {section: B-300x300x12}, expect: {lambda_p_flange: 28.1289, lambda_p_web: 60.7786}}
      - {given: {section: P-318.5x9}, expect: {lambda_p_flange: 44.1538, web: not-applicable}}
  - source: computed from the text, every wall or leg in compression taken as a flange
    given: {grade: SN490B, P_u: 100 kN}
    cases:
      - {given: {section: B-300x300x12}, expect: {lambda_p_web: 28.1289}}
      - {given: {section: 2L-100x100x10}, expect: {lambda_p_web: 9.54375}}
      - {given: {section: PL-20x100}, expect: {flange: not-applicable}}
  - source: computed from the text, for the worse sign of moment and as a limit on h/t_w
    given: {shape: BH, grade: SN490B, d: 600 mm, t_w: 10 mm, t_f_top: 20 mm, t_f_bot: 20 mm}
    cases:
      - {given: {b_f_top: 300 mm, b_f_bot: 200 mm}, expect: {lambda_p_web: 53.9919}}
      - {given: {b_f_top: 200 mm, b_f_bot: 300 mm}, expect: {lambda_p_web: 53.9919}}
