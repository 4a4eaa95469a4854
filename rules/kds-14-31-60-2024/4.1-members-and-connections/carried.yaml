# yaml-language-server: $schema=../../../grammar/carried.schema.json
carried:
  seismic_compactness: {12.2.1.2.2: 4.1.2.2, 12.2.1.2.2-1: 4.1-1,
    reword: {표 5.1.1.3-1의 λ_r 또는 λ_p를: KDS 14 31 10 표 4.2-2의 λ_r을,
    lambda_r or lambda_p of Table 5.1.1.3-1: lambda_r of Table 4.2-2 of KDS 14 31 10}}
  seismic_member: {job: {grade: SHN355}}
  seismic_column: {12.2.1.3: 4.1.3, job: {grade: SHN355}, reword: {건축구조기준: 시설물 기준,
    the building code: the facility's code, "12.1.3": "1.7"}}
  column_splice: {12.2.1.4.1: 4.1.4.1, reword: {제9장: KDS 14 31 25, chapter 9: KDS 14 31 25}}
  gravity_column_splice: {12.2.1.4.2: 4.1.4.2, job: {grade: SM355}}
  base_braces: {12.2.1.5: 4.1.5}
  seismic_column_base: {12.2.1.5: 4.1.5, 12.2.1.5.2: 4.1.5.2, 12.2.1.5.3: 4.1.5.3, 12.2.1.5.1: 4.1.5.1,
    job: {grade: SHN355}, mended: [M_amplified], reword: {콘크리트구조기준으로: KDS 14 20 70으로, the concrete code: KDS 14 20 70}}
  seismic_pile: {12.2.1.6.1: 4.1.6.1, 12.2.1.1: 4.1.1, 12.2.1.6.2: 4.1.6.2, 12.2.1.6.3: 4.1.6.3, job: {grade: SHP275W},
    reword: {"8.3": KDS 14 31 10 4.5.3}}
  seismic_connections: {12.2.2.1: 4.2.1, reword: {제9장: KDS 14 31 25, chapter 9: KDS 14 31 25}}
  seismic_bolted_joint: {12.2.2.2: 4.2.2, job: {grade: SN355}, reword: {인증지침을 따르는지: 부록 C에 따라 인증되었는지,
    내진성능 검증지침에 따른다: 부록 C에 따라 인증한다, follows the certification guide: is qualified by Appendix C}}
  seismic_welds: {12.2.2.3: 4.2.3, 12.2.2.3.1: 4.2.3.1, 12.2.2.3.2: 4.2.3.2, reword: {인증지침과: 부록 C.4와,
    the certification guide: Appendix C.4}}
  protected_zone: {12.2.2.4: 4.2.4}
  stiffener_clips: {12.2.2.5: 4.2.5}
