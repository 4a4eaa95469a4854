# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: beam_outside_link
clause: C12.1.6.5.2
covers: [C12.1.6.6]
title: {ko: 링크 외부보, en: Beam outside the link}
apply:
  beam: {clause: member, with: {phi_b: phi_b_raised, phi_V_n: phi_V_n_raised}}
quantities:
  M_ux_reverse: member.M_ux_reverse
  V_link_beam:
    name: {ko: 외부보를 설계하는 링크의 전단력, en: Link shear for which the beam is designed}
    unit: N
    value: 1.1*link_strength.V_expected
  phi_b_raised:
    name: {ko: R_y를 곱한 휨 강도저항계수, en: Resistance factor for flexure times R_y}
    value: R_y*phi_b
    reading:
      ko: R_y는 제6장의 휨강도와 전단강도에만 곱하고 축강도에는 곱하지 않는다.
      en: R_y raises the strengths of chapter 6, in flexure and shear, and not the axial strength.
  phi_V_n_raised: {name: {ko: R_y를 곱한 설계전단강도, en: Design shear strength times R_y}, unit: N, value: R_y*phi_V_n}
  column_joint:
    name: {ko: 링크 반대편의 보-기둥 접합, en: Beam-to-column connection away from the link}
    choices: [pinned, moment]
    default: moment
includes: [beam, seismic_scope, seismic_steel]
requirements:
  all_effects:
    name: {ko: 링크가 전달하는 휨모멘트와 전단력을 모두 입력한다, en: The moment and the shear from the link are both given}
    kind: scope
    when: member.P_axial > 0 or member.bends or V_u != 0
    require: member.bends and V_u != 0
  combination:
    name:
      ko: 보의 부재력은 링크의 전단력 V_link_beam에 의한 힘을 E로 하여 구한다
      en: The forces in the beam take, as E, those from the link shear V_link_beam
    kind: manual
  centre_lines:
    name: {ko: 보와 가새의 중심선은 링크의 단부나 내부에서 만난다, en: The axes of beam and brace meet at the end of the link or inside it}
    kind: manual
  moment_connection:
    name:
      ko: 보-기둥 모멘트접합부는 보통 모멘트골조의 C12.1.3.1과 C12.1.3.4를 만족한다
      en: The moment connection to the column meets C12.1.3.1 and C12.1.3.4, as in an ordinary moment frame
    kind: manual
    clause: C12.1.6.6
    when: column_joint == "moment"
check:
  results: [beam]
  job: {section: H-500x200x10x16, grade: SN490, L: 3.5 m, L_y: 1.75 m, L_z: 1.75 m, L_b: 1.75 m, P_uc: 900 kN,
        M_ux: 400 kN*m, V_u: 150 kN, column_joint: pinned}
examples:
  - source: computed from the text
    given: {section: BH-700x300x20x30, grade: SN490B, L: 1.8 m, L_x: 8 m, P_uc: 3000 kN, M_ux: 1800 kN*m, V_u: 700 kN}
    cases:
      - expect: {verdict: pass, ratio: 0.967044, phi_M_nx: 2599.1 kN*m, phi_V_n_raised: 2702.7 kN,
                 moment_connection: manual}
      - {given: {M_ux: 2100 kN*m}, expect: {verdict: fail, ratio: 1.06964}}
      - {given: {V_u: 2750 kN}, expect: {verdict: fail, ratio: 1.0175}}
      - {given: {M_ux: 0 kN*m}, expect: {verdict: out-of-scope}}
      - {given: {V_u: 0 kN}, expect: {verdict: out-of-scope}}
      - {given: {P_uc: 0 kN, M_ux: 0 kN*m, V_u: 0 kN}, expect: {all_effects: not-applicable}}
      - given: {link_strength.V_expected: 1000 kN, column_joint: pinned}
        expect: {V_link_beam: 1100 kN, moment_connection: not-applicable}
      - {given: {M_ux: 0 kN*m, V_u: 0 kN}, expect: {all_effects: out-of-scope}}
