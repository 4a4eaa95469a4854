# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: flange_rupture
clause: "7.4"
title: {ko: 구멍이 있는 플랜지의 인장파단, en: Rupture of a flange with holes under tension and flexure}
applies: given(flange_holes) or given(holed_flange.A_fn)
quantities:
  P_u: combined.P_u
  P_r: tensile_strength.phi_P_n_rupture
  M_ux: {value: abs(M_ux)}
  M_n:
    jump: 100%
    one_of: [holed_flange.M_n, flexural_strength.M_plastic]
  M_rx:
    value: phi_b*M_n
    erratum: {ko: 원문의 P_t는 P_r이고 소성모멘트에도 φ_b를 곱한다., en: 'The text has P_t for P_r, and leaves phi_b off the plastic moment.'}
requirements:
  interaction:
    name: {ko: 구멍이 있는 플랜지의 인장파단, en: Rupture of the flange at its holes}
    eq: 7.4-1
    require: P_u/P_r + M_ux/M_rx <= 1.0
