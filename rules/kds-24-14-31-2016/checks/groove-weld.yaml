# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: groove_weld
clause: "4.9"
title: {ko: 교량의 그루브용접 검토, en: Groove welds of a bridge}
apply:
  # The weld has one factor across it and another in shear, so its shear strength is worked out apart.
  in_shear: {clause: steel.groove_weld, with: {structure: '"bridge"', weld_strength.phi: phi_shear}}
  weld:
    clause: steel.groove_weld
    with:
      structure: '"bridge"'
      weld_strength.phi: phi_across
      tensile_strength.phi_t_yield: phi_base
      tensile_strength.phi_t_rupture: factors.phi_u
      bearing.phi_R_n: phi_R_n_contact
      phi_V_n: phi_V_n
quantities:
  penetration: in_shear.penetration
  force: in_shear.force
  phi_shear:
    name: {ko: 용접 전단의 저항계수, en: Resistance factor of the weld in shear}
    clause: "4.1.4.2"
    cases:
      - {when: penetration == "complete", value: factors.phi_e1_complete}
      - {when: penetration == "partial", value: factors.phi_e2}
  phi_base:
    name: {ko: 모재의 저항계수, en: Resistance factor of the base metal}
    clause: "4.1.4.2"
    cases:
      - {when: given(force) and force == "tension", value: factors.phi_y}
      - {value: factors.phi_c}
  phi_across:
    name: {ko: 부분용입용접에 수직한 힘의 저항계수, en: Resistance factor across a partial-penetration weld}
    clause: "4.1.4.2"
    cases:
      - {when: force == "tension", value: factors.phi_e1_partial}
      - {value: phi_base}
  phi_R_n_contact:
    name: {ko: 밀착면의 설계지압강도, en: Design bearing strength of the faces in contact}
    clause: "4.1.5"
    unit: N
    cases:
      - {when: factors.extreme, value: factors.phi_extreme*in_shear.in_contact.R_n}
      - value: in_shear.in_contact.phi_R_n
        reading:
          ko: 밀착면의 지압에는 이 기준의 계수가 없어 강구조 기준의 계수를 쓴다.
          en: This code has no factor for bearing on fitted faces, so that of the steel code stays.
  phi_V_n: in_shear.phi_V_n
includes: [weld, bridge_limit_states]
check:
  needs: [weld.phi_R_n_joint]
  results: [weld]
  job: {penetration: complete, t: 20 mm, l_e: 300 mm, grade: SM490, force: tension, P_u: 1500 kN}
examples:
  - source: computed from the text
    given: {penetration: complete, t: 20 mm, l_e: 300 mm, grade: SM490}
    cases:
      - given: {force: tension, P_u: 1780 kN}
        expect: {phi_P_n: 1795.5 kN, phi_V_n: 1499.4 kN, ratio: 0.99137, verdict: pass}
      - {given: {force: tension, P_u: 1810 kN}, expect: {verdict: fail}}
      - {given: {force: compression}, expect: {phi_P_n: 1701 kN}}
      - {given: {V_u: 1510 kN}, expect: {verdict: fail}}
  - source: computed from the text
    given: {penetration: partial, process: GMAW, position: flat, groove: bevel-45, groove_depth: 12 mm, t: 20 mm,
            l_e: 300 mm, grade: SM490}
    cases:
      - {given: {force: tension}, expect: {phi_P_n: 846.72 kN, phi_V_n: 846.72 kN}}
      - {given: {force: compression}, expect: {phi_P_n: 1428.8 kN}}
      - {given: {force: fitted-column}, expect: {phi_P_n: 2551.5 kN}}
      - {given: {force: fitted-column, limit_state: extreme-event}, expect: {phi_P_n: 3402 kN}}
  - source: computed from the text; this grade is over 80 mm thick in a bridge only
    given: {penetration: complete, t: 90 mm, l_e: 300 mm, grade: SM490C-TMC, force: tension}
    expect: {phi_P_n: 8079.75 kN}
