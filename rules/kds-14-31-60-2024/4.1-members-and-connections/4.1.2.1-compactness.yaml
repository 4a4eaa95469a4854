# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: compactness
renumber: {12.2.1.2.1: 4.1.2.1}
# The limit is now printed as lambda_r of the table for compression.
mended: [lambda_p_flange]
quantities:
  compressed: >- # a column or a brace is, whatever the load case
    P_u > 0 or (given(seismic_compactness.use) and seismic_compactness.use not in ["smf-beam", "beam", "link"])
  lambda_flange_max:
    name: {ko: 플랜지의 한계 폭두께비, en: Limit for the flange}
    least: [lambda_p_flange, compression_class.flange.lambda_r]
    reading:
      ko: 원문은 조밀단면의 한계로 KDS 14 31 10 표 4.2-2의 λ_r을 든다. 조밀단면이 되도록 표 4.3-2의 λ_p도 함께 요구하였다.
      en: >-
        For a compact section the text cites lambda_r of Table 4.2-2 of KDS 14 31 10. The lambda_p of its Table 4.3-2,
        which makes a section compact, is required as well.
  lambda_web_max:
    name: {ko: 웨브의 한계 폭두께비, en: Limit for the web}
    least:
      - lambda_p_web
      - {when: 'compressed or shape not in ["H", "BH", "C"]', value: compression_class.web.lambda_r, jump: 74%}
    reading:
      ko: >-
        표 4.2-2는 압축재의 표이므로 휨만 받는 H형강과 ㄷ형강의 웨브에는 표 4.3-2의 λ_p만 썼다. 그 λ_r은 특수모멘트골조 보의
        한계보다도 엄격하다. 그 밖의 웨브는 두 한계를 모두 만족해야 한다.
      en: >-
        Table 4.2-2 is for compression, so the web of an H or a channel in flexure alone is held only to lambda_p of
        Table 4.3-2; that lambda_r would be stricter than the limit in a special moment frame. Other webs meet both.
requirements:
  flange: {require: lambda_flange <= lambda_flange_max}
  web: {require: lambda_web <= lambda_web_max}
examples:
  - source: computed from Tables 4.2-2 and 4.3-2 of KDS 14 31 10, by the stricter limit
    tolerance: 0.0001
    given: {grade: SN355B, P_u: 100 kN}
    cases:
      - given: {section: BH-400x385x10x21}
        expect: {lambda_flange_max: 9.24228, lambda_web_max: 36.2395, flange: pass, web: pass}
      - {given: {section: BH-410x395x10x21}, expect: {flange: fail, web: fail}}
      - {given: {section: B-300x300x12}, expect: {lambda_flange_max: 27.2404, lambda_web_max: 27.2404}}
      - {given: {section: P-318.5x9}, expect: {lambda_flange_max: 41.4085, web: not-applicable}}
      - {given: {section: L-100x100x10}, expect: {lambda_flange_max: 10.9448}}
      - {given: {section: T-200x200x8x13}, expect: {lambda_web_max: 18.2413}}
  - source: computed from the same tables, the web of a member in flexure alone being held to lambda_p
    tolerance: 0.0001
    given: {grade: SN355B, P_u: 0 kN}
    cases:
      - {given: {section: BH-770x300x8x21}, expect: {lambda_web_max: 91.4499, web: pass}}
      - {given: {section: BH-790x300x8x21}, expect: {web: fail}}
      - {given: {section: BH-770x300x8x21, seismic_compactness.use: beam}, expect: {web: pass}}
      - {given: {section: BH-770x300x8x21, seismic_compactness.use: column}, expect: {web: fail}}
      - {given: {section: T-200x200x8x13}, expect: {lambda_web_max: 18.2413}}
