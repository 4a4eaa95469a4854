# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: factors
clause: "4.1.4.2"
title: {ko: 저항계수, en: Resistance factors}
quantities:
  extreme: bridge_limit_states.extreme
  phi_extreme:
    name: {ko: 극단상황한계상태의 저항계수, en: Resistance factor in an extreme event}
    clause: 4.1.5(2)
    max: 1
    value: 1.0
  phi_f:
    name: {ko: 휨의 저항계수, en: Resistance factor for flexure}
    max: 1
    cases:
      - {when: not extreme, value: 1.00}
      - {when: extreme, value: phi_extreme}
  phi_v:
    name: {ko: 전단의 저항계수, en: Resistance factor for shear}
    max: 1
    cases:
      - {when: not extreme, value: 1.00}
      - {when: extreme, value: phi_extreme}
  phi_c:
    name: {ko: 강재 압축의 저항계수, en: Resistance factor for steel in compression}
    max: 1
    cases:
      - {when: not extreme, value: 0.90}
      - {when: extreme, value: phi_extreme}
  phi_c_composite:
    name: {ko: 합성부재 압축의 저항계수, en: Resistance factor for a composite member in compression}
    max: 1
    cases:
      - {when: not extreme, value: 0.90}
      - {when: extreme, value: phi_extreme}
  phi_u:
    name: {ko: 순단면 파단의 저항계수, en: Resistance factor for rupture of the net section}
    max: 1
    cases:
      - {when: not extreme, value: 0.80}
      - {when: extreme, value: phi_extreme}
  phi_y:
    name: {ko: 총단면 항복의 저항계수, en: Resistance factor for yielding of the gross section}
    max: 1
    cases:
      - {when: not extreme, value: 0.95}
      - {when: extreme, value: phi_extreme}
  phi_b:
    name: {ko: 핀 지압의 저항계수, en: Resistance factor for bearing on a pin}
    max: 1
    cases:
      - {when: not extreme, value: 1.00}
      - {when: extreme, value: phi_extreme}
  phi_sc:
    name: {ko: 전단연결재의 저항계수, en: Resistance factor for shear connectors}
    max: 1
    cases:
      - {when: not extreme, value: 0.85}
      - {when: extreme, value: phi_extreme}
  phi_bs:
    name: {ko: 블록전단의 저항계수, en: Resistance factor for block shear}
    max: 1
    cases:
      - {when: not extreme, value: 0.80}
      - {when: extreme, value: phi_extreme}
  phi_e1_complete:
    name: {ko: 완전용입용접 전단의 저항계수, en: Resistance factor for a complete-penetration weld in shear}
    max: 1
    cases:
      - {when: not extreme, value: 0.85}
      - {when: extreme, value: phi_extreme}
  phi_e1_partial:
    name: {ko: 부분용입용접 인장의 저항계수, en: Resistance factor for a partial-penetration weld in tension}
    max: 1
    cases:
      - {when: not extreme, value: 0.80}
      - {when: extreme, value: phi_extreme}
  phi_e2:
    name: {ko: 부분용입용접과 필릿용접 전단의 저항계수, en: Resistance factor for a partial or fillet weld in shear}
    max: 1
    cases:
      - {when: not extreme, value: 0.80}
      - {when: extreme, value: phi_extreme}
  phi_w:
    name: {ko: 복부판 크리플링의 저항계수, en: Resistance factor for web crippling}
    max: 1
    cases:
      - {when: not extreme, value: girder_factors.phi_w} # this code lists none, so it is asked for
      - {when: extreme, value: phi_extreme}
  # Bolts keep their factors in an extreme event.
  phi_bb: {name: {ko: 볼트 지압의 저항계수, en: Resistance factor for bolts in bearing}, max: 1, value: 0.80}
  phi_t: {name: {ko: 볼트 인장의 저항계수, en: Resistance factor for bolts in tension}, max: 1, value: 0.80}
  phi_s:
    name: {ko: 볼트 전단의 저항계수, en: Resistance factor for bolts in shear}
    max: 1
    cases:
      - when: not bolt_use.ordinary
        value: 0.80
        erratum: {ko: 원문은 이 계수를 φ_t로 적는다., en: The text prints this factor as phi_t.}
      - {when: bolt_use.ordinary, value: 0.65}
examples:
  - source: read from the text
    cases:
      - given: {bolt_grade: F10T}
        expect: {phi_f: 1, phi_v: 1, phi_c: 0.9, phi_c_composite: 0.9, phi_u: 0.8, phi_y: 0.95, phi_b: 1, phi_sc: 0.85,
                 phi_bs: 0.8, phi_e1_complete: 0.85, phi_e1_partial: 0.8, phi_e2: 0.8, phi_bb: 0.8, phi_t: 0.8,
                 phi_s: 0.8}
      - {given: {bolt_grade: SS400}, expect: {phi_t: 0.8, phi_s: 0.65}}
      - {expect: {phi_w: incomplete}}
      - {given: {girder_factors.phi_w: 0.8}, expect: {phi_w: 0.8}}
      - given: {limit_state: extreme-event, bolt_grade: F10T}
        expect: {phi_f: 1, phi_v: 1, phi_c: 1, phi_c_composite: 1, phi_u: 1, phi_y: 1, phi_b: 1, phi_sc: 1, phi_bs: 1,
                 phi_e1_complete: 1, phi_e1_partial: 1, phi_e2: 1, phi_w: 1, phi_bb: 0.8, phi_t: 0.8, phi_s: 0.8}
