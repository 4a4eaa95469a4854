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
