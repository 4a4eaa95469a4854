# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: seismic_compactness
clause: "12.2.1.2.2"
title: {ko: 내진 조밀단면, en: Seismically compact sections}
quantities:
  use:
    name: {ko: 부재의 용도, en: What the member is}
    help:
      ko: smf는 특수 모멘트골조, ebf는 편심 가새골조이다. 그 밖의 시스템의 부재는 beam, column, brace이다.
      en: smf is a special moment frame, ebf an eccentrically braced one. Other systems have beam, column and brace.
    choices: [smf-beam, smf-column, ebf-column, link, beam, column, brace, pile]
  short_link:
    name: {ko: 링크길이가 1.6M_p/V_p 이하인지 여부, en: The link is at most 1.6 M_p/V_p long}
    type: flag
    default: false
  stays_elastic:
    name: {ko: 기둥-보 모멘트비가 2.0을 넘는지 여부, en: The column-to-beam moment ratio exceeds 2.0}
    type: flag
    default: false
  relaxed:
    name: {ko: 편심 가새골조의 완화 적용 여부, en: The easier limits of eccentrically braced frames apply}
    type: flag
    value: use == "ebf-column" or (use == "link" and short_link)
  lambda_flange:
    name: {ko: 플랜지의 폭두께비, en: Slenderness of the flange}
    cases:
      - {when: shape == "L", value: b_l/t}
      - {when: shape == "PL", value: b/t}
      - {value: b_out/t_out}
  lambda_web: {name: {ko: 웨브의 폭두께비, en: Slenderness of the web}, value: h/t_w}
  P_y: F_y*A_g
  C_a: {name: {ko: 축력비, en: Axial load ratio}, table: 12.2.1.2.2-1, min: 0, value: P_u/(0.90*P_y)}
  lambda_ps_flange:
    name: {ko: 플랜지의 내진 조밀 한계, en: Seismic limit for the flange}
    table: 12.2.1.2.2-1
    uncovered: true
    cases:
      - {when: is_H and use == "pile", value: 0.45*sqrt(E/F_y), overrides: true}
      - when: is_H and (relaxed or (use == "smf-column" and stays_elastic))
        overrides: true
        value: 0.38*sqrt(E/F_y)
        reading:
          ko: 주 [b], [d], [e]는 표 5.1.1.3-1의 λ_r 또는 λ_p를 허용하나, 주 [d]의 행에 적힌 더 엄격한 λ_p를 썼다.
          en: >-
            Notes [b], [d] and [e] allow lambda_r or lambda_p of Table 5.1.1.3-1. The stricter lambda_p is used, which
            the row of note [d] prints.
      - when: shape in ["H", "BH", "C", "T", "L", "2L"]
        value: 0.30*sqrt(E/F_y)
      - {when: shape == "PL", value: 2.5}
      - {when: shape == "P", value: 0.044*E/F_y}
      - {when: shape == "B", value: 0.64*sqrt(E/F_y)}
  lambda_ps_combined:
    name: {ko: 휨과 압축을 받는 웨브의 한계, en: Limit for a web in flexure and compression}
    table: 12.2.1.2.2-1
    cases:
      - {when: C_a <= 0.125 and not relaxed, value: 3.14*sqrt(E/F_y)*(1 - 1.54*C_a)}
      - {when: C_a <= 0.125 and relaxed, value: 3.76*sqrt(E/F_y)*(1 - 2.75*C_a)}
      - {when: C_a > 0.125, value: "sqrt(E/F_y)*max(1.12*(2.33 - C_a), 1.49)", jump: 2.7%}
  lambda_ps_web:
    name: {ko: 웨브의 내진 조밀 한계, en: Seismic limit for the web}
    table: 12.2.1.2.2-1
    uncovered: true
    cases:
      - {when: is_H and use == "smf-beam", value: 2.45*sqrt(E/F_y), at_most: lambda_ps_combined, overrides: true}
      - when: shape in ["H", "BH", "C"]
        value: lambda_ps_combined
      - when: shape in ["T", "2L"]
        value: 0.30*sqrt(E/F_y)
      - {when: shape == "B", value: 0.64*sqrt(E/F_y)}
requirements:
  flange:
    name: {ko: 플랜지의 폭두께비, en: Width-to-thickness ratio of the flange}
    kind: detailing
    when: shape != "RB"
    require: lambda_flange <= lambda_ps_flange
  web:
    name: {ko: 웨브의 폭두께비, en: Width-to-thickness ratio of the web}
    kind: detailing
    when: compactness.has_web
    require: lambda_web <= lambda_ps_web
  continuous:
    name: {ko: 플랜지는 웨브에 연속으로 접합한다, en: The flanges are joined to the web continuously}
    kind: manual
    when: shape in ["BH", "other"]
examples:
  - source: computed from the text
    given: {section: BH-400x400x13x21, grade: SN490B}
    cases:
      - given: {use: smf-beam}
        expect: {lambda_flange: 9.52381, lambda_web: 27.5385, lambda_ps_flange: 7.53454, lambda_ps_web: 61.532,
                 flange: fail, web: pass}
      - {given: {use: smf-beam, section: BH-540x300x8x20}, expect: {flange: pass, web: fail, continuous: manual}}
      - {given: {use: column, P_u: 772 kN}, expect: {lambda_ps_flange: 7.53454, lambda_ps_web: 63.9209}}
      - {given: {use: smf-column, P_u: 803 kN}, expect: {lambda_ps_flange: 7.53454, lambda_ps_web: 61.941}}
      - {given: {use: brace, P_u: 6589 kN}, expect: {lambda_ps_flange: 7.53454, lambda_ps_web: 37.4215}}
      - {given: {use: ebf-column, P_u: 628 kN}, expect: {lambda_ps_flange: 9.54375, lambda_ps_web: 68.4443}}
      - {given: {use: ebf-column, P_u: 803 kN}, expect: {lambda_ps_flange: 9.54375, lambda_ps_web: 61.941}}
      - {given: {use: link, P_u: 628 kN}, expect: {lambda_ps_flange: 7.53454, lambda_ps_web: 66.7077}}
      - {given: {use: link, short_link: true, P_u: 628 kN}, expect: {lambda_ps_flange: 9.54375, lambda_ps_web: 68.4443}}
      - {given: {use: pile, P_u: 3138 kN}, expect: {lambda_ps_flange: 11.3018, lambda_ps_web: 51.4744}}
      - given: {use: smf-column, stays_elastic: true, P_u: 1883 kN}
        expect: {lambda_ps_flange: 9.54375, lambda_ps_web: 57.0999}
      - {given: {use: brace, section: P-216.3x8}, expect: {lambda_ps_flange: 27.7538}}
      - {given: {use: brace, section: B-200x200x12}, expect: {lambda_ps_flange: 16.0737, lambda_ps_web: 16.0737}}
      - {given: {use: brace, section: PL-20x48}, expect: {lambda_flange: 2.4, lambda_ps_flange: 2.5, flange: pass}}
      - given: {use: brace, section: L-100x100x13}
        expect: {lambda_flange: 7.69231, lambda_ps_flange: 7.53454, flange: fail}
      - {given: {use: brace, section: CT-200x200x8x13}, expect: {lambda_web: 25, lambda_ps_web: 7.53454, web: fail}}
