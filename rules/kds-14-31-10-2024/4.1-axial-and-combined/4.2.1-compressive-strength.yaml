# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: compressive_strength
renumber: {5: "4.2", 5.1: 4.2.1, table 5.1-1: 4.2-1}
reword: {5.3에: 4.2.3에, for 5.3: for 4.2.3, 5.4가: 식 (4.2-5)가, Clause 5.4: Eq. 4.2-5}
mended: [F_e, phi_P_n]
quantities:
  F_e_curve:
    cases:
      - when: shape == "L" and not given(F_e)
        value: F_e_flexural
      - value: F_e
  twist_governs:
    cases:
      - {when: given(F_e) or F_e >= F_e_flexural, value: false, overrides: true}
      - {when: section_class == "nonslender", value: true, overrides: true}
      - when: shape == "L"
        value: torsional_buckling.P_n < slender_compression.P_n
        reading:
          ko: >-
            세장한 단일 ㄱ형강은 4.2.7의 휨좌굴강도(유효단면적)와 4.2.4의 휨비틀림좌굴강도(총단면적) 가운데 작은 값으로 보았다.
          en: >-
            A slender single angle takes the lesser of flexural buckling on the effective area (4.2.7) and
            flexural-torsional buckling on the gross area (4.2.4).
      - {value: false}
  F_cr:
    one_of:
      - {when: twist_governs, value: torsional_buckling.F_cr, overrides: true, jump: 60%}
      - {value: slender_compression.F_cr, overrides: true, jump: 60%}
      - {value: curve.F_cr, jump: 30%}
  P_n:
    one_of:
      - name: {ko: 비틀림좌굴 또는 휨비틀림좌굴, en: torsional or flexural-torsional buckling}
        when: twist_governs
        value: torsional_buckling.P_n
        overrides: true
        jump: 30%
      - {value: slender_compression.P_n, overrides: true, jump: 30%}
      - {value: curve.P_n, jump: 30%}
includes: [slender_compression.within_gross, torsional_buckling.braced_at_centre]
