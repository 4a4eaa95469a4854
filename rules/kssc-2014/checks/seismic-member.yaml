# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: seismic_member
title: {ko: 지진력 저항시스템 부재의 단면과 강재 검토, en: Section and steel of a member of the seismic system}
apply:
  plates: {clause: seismic_compactness, with: {P_u: P_uc}}
  plain: {clause: compactness, with: {P_u: P_uc}}
quantities:
  ductility:
    name: {ko: 시스템이 요구하는 단면, en: Class of section that the system calls for}
    choices: [seismic, compact]
    default: seismic
  use: plates.seismic_compactness.use
  P_uc:
    name: {ko: 소요압축강도, en: Required compressive strength}
    help: {ko: 웨브의 한계에만 쓴다. 강도는 member로 검토한다., en: It only sets the limit of the web. Check the strength with member.}
    unit: N
    min: 0
includes:
  - dimensions
  - steel_strengths
  - steels
  - seismic_scope
  - seismic_steel
  - {use: plates, when: ductility == "seismic"}
  - {use: plain, when: ductility == "compact"}
check:
  needs:
    - F_y
    - A_g
    - {use: seismic_compactness.lambda_flange, when: shape != "RB"}
    - {use: seismic_compactness.lambda_web, when: compactness.has_web}
  results:
    - R_y
    - R_t
    - expected_strength.F_ye
    - expected_strength.F_ue
  job: {section: H-600x200x11x17, grade: SHN490, use: smf-beam, P_uc: 0 kN}
examples:
  - source: computed from the text
    given: {grade: SN490B, P_uc: 0 kN}
    cases:
      - {given: {section: BH-600x200x11x17, use: smf-beam}, expect: {F_ye: 357.5 MPa, F_ue: 539 MPa, verdict: computed}}
      - {given: {section: BH-600x200x11x17, use: column, P_uc: 2000 kN}, expect: {verdict: fail}}
      - {given: {section: BH-400x400x13x21, use: column}, expect: {verdict: fail}}
      - {given: {section: BH-400x400x13x21, ductility: compact}, expect: {verdict: computed}}
      - {given: {section: BH-400x400x13x20, ductility: compact}, expect: {verdict: fail}}
      - {given: {section: BH-600x200x11x17, use: beam, grade: SM490}, expect: {verdict: fail}}
      - {given: {section: BH-600x200x11x17}, expect: {verdict: incomplete}}
      - {given: {A_g: 9000 mm^2, t_max: 20 mm, use: beam}, expect: {verdict: incomplete}}
      - {given: {section: RB-25, use: brace}, expect: {verdict: computed}}
