# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: ordinary_brace_connection
clause: C12.1.5.3
title: {ko: 보통중심 가새골조의 가새접합부, en: Brace connections of an ordinary concentrically braced frame}
quantities:
  R_u_slip:
    name: {ko: 볼트의 미끄럼에 대한 소요강도, en: Required strength against slip of the bolts}
    unit: N
    min: 0
    value: max(braced_frame.P_uc, braced_frame.P_ut)
  R_ut:
    name: {ko: 그 밖의 한계상태에 대한 소요강도, en: Required strength in the other limit states}
    unit: N
    least:
      - braced_frame.P_capacity
      - {when: given(braced_frame.P_amplified), value: braced_frame.P_amplified}
  phi_R_n_slip: {name: {ko: 접합부의 설계미끄럼강도, en: Design slip resistance of the connection}, unit: N}
requirements:
  slip:
    name: {ko: 볼트접합부의 미끄럼, en: Slip of a bolted connection}
    kind: detailing
    when: bolted or given(phi_R_n_slip)
    require: phi_R_n_slip >= R_u_slip
  tension:
    name: {ko: 접합부의 강도, en: Strength of the connection}
    kind: detailing
    require: braced_frame.phi_R_nt >= R_ut
examples:
  - source: computed from the text
    given: {section: BH-200x200x10x16, grade: SN490B, P_uc: 600 kN, P_ut: 500 kN}
    cases:
      - {given: {phi_R_n_slip: 612 kN}, expect: {R_u_slip: 600 kN, slip: pass}}
      - {given: {phi_R_n_slip: 588 kN}, expect: {slip: fail}}
      - {given: {P_ut: 700 kN}, expect: {R_u_slip: 700 kN}}
      - {given: {phi_R_nt: 2950 kN}, expect: {R_ut: 2888.6 kN, tension: pass}}
      - {given: {phi_R_nt: 2830 kN}, expect: {tension: fail}}
      - {given: {P_amplified: 1200 kN, P_system: 1500 kN}, expect: {R_ut: 1200 kN}}
      - {given: {P_amplified: 1800 kN, P_system: 1500 kN}, expect: {R_ut: 1500 kN}}
      - {given: {P_amplified: 4000 kN}, expect: {R_ut: 2888.6 kN}}
