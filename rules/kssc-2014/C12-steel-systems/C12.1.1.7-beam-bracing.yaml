# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: smf_beam_bracing
clause: "C12.1.1.7"
title: {ko: 특수 모멘트골조 보의 횡지지, en: Lateral bracing of the beams of a special moment frame}
# The job's section is the beam.
apply:
  brace: {clause: beam_bracing, with: {brace_type: nodal, M_u: M_r, L_b: brace_spacing, C_d: C_d}}
quantities:
  brace_spacing: {name: {ko: 보의 횡지지 간격, en: Spacing of the beam's braces}, unit: mm, typical: [1000, 6000]}
  L_b_max: {name: {ko: 횡지지의 최대 간격, en: Greatest spacing of the braces}, unit: mm, value: 0.086*r_y*E/F_y}
  M_r: {name: {ko: 횡지지 설계용 모멘트, en: Moment for the design of the braces}, unit: N*mm, value: R_y*Z_x*F_y}
  C_d:
    name: {ko: 곡률에 따른 계수, en: Factor for double curvature}
    value: 1.0
    erratum: {ko: 원문의 C_b는 C_d이다. 인용된 식에는 C_b가 없다., en: 'The text has C_b, which the cited equations lack; it is C_d.'}
  P_bu: brace.P_bu
  beta_bu: brace.beta_bu
includes: [brace.strength, brace.stiffness, bracing.as_built]
requirements:
  spacing: {name: {ko: 보의 횡지지 간격, en: Spacing of the beam's braces}, kind: detailing, require: brace_spacing <= L_b_max}
  places:
    name:
      ko: 상하 플랜지를 모두 횡지지하며, 집중하중점과 단면 변화점 및 인증 접합부가 정한 위치에도 둔다
      en: Both flanges are braced, also at point loads, at changes of section and where the certified connection asks
    kind: manual
    erratum: {ko: C12.1.1.7의 상부플랜지는 상하플랜지이다(2024년판)., en: C12.1.1.7 has the top flange; the 2024 edition has both.}
examples:
  - source: computed from the text
    given: {section: BH-600x200x11x17, grade: SN400B}
    cases:
      - {given: {brace_spacing: 3 m}, expect: {L_b_max: 3133.81 mm, M_r: 740.132 kN*m, C_d: 1, spacing: pass}}
      - {given: {brace_spacing: 3.2 m}, expect: {spacing: fail}}
  - source: computed from the text
    given: {section: BH-600x200x11x17, grade: SN400B, brace_spacing: 3 m}
    cases:
      - {expect: {P_bu: 25.3905 kN, beta_bu: 5642.32 N/mm}}
