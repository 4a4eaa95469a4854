# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: composite_shear
clause: "5.8.2.3"
title: {ko: 충전형 및 매입형 합성부재의 전단강도, en: Shear strength of filled and encased members}
quantities:
  shear_basis:
    name: {ko: 전단에 저항하는 부분, en: What carries the shear}
    choices: [steel, concrete, steel-and-bars]
    default: steel
  V_n_concrete:
    name: {ko: 철근콘크리트만의 공칭전단강도, en: Nominal shear strength of the reinforced concrete alone}
    help:
      ko: 콘크리트구조기준(KDS 14 20 22)에 따른 두 방향 중 작은 값이다.
      en: 'From the concrete code (KDS 14 20 22), the lesser of both directions.'
    unit: N
  V_n_bars:
    name: {ko: 전단철근의 공칭전단강도, en: Nominal shear strength of the ties}
    help:
      ko: 콘크리트구조기준(KDS 14 20 22)에 따른 두 방향 중 작은 값이다.
      en: 'From the concrete code (KDS 14 20 22), the lesser of both directions.'
    unit: N
  phi_v: {name: {ko: 콘크리트나 철근을 산입할 때의 강도저항계수, en: Resistance factor where concrete or bars count}, max: 1, value: 0.75}
  phi_V_n: {name: {ko: 웨브 방향 설계전단강도, en: Design shear strength along the web}, unit: N}
  phi_V_n_flange: {name: {ko: 플랜지 방향 설계전단강도, en: Design shear strength along the flanges}, unit: N}
tables:
  - by: [shear_basis]
    gives: [phi_V_n, phi_V_n_flange]
    rows:
      - [steel, shear_strength.phi_V_n, shear_strength.phi_V_n_flange]
      - [concrete, phi_v*V_n_concrete, phi_v*V_n_concrete]
      - [steel-and-bars, phi_v*(shear_strength.V_n + V_n_bars), phi_v*(shear_strength.V_n_flange + V_n_bars)]
requirements:
  along_web:
    name: {ko: 웨브 방향 전단, en: Shear along the web}
    when: V_u != 0 and not is_round
    require: abs(V_u) <= phi_V_n
  along_flanges:
    name: {ko: 플랜지 방향 전단, en: Shear along the flanges}
    when: V_u_flange != 0 and not is_round
    require: abs(V_u_flange) <= phi_V_n_flange
  resultant: {name: {ko: 전단, en: Shear}, when: is_round and V_u_resultant > 0, require: V_u_resultant <= phi_V_n}
examples:
  - source: computed from the text
    given: {section: H-300x300x10x15, F_y: 315 MPa}
    cases:
      - given: {V_u: 500 kN, V_u_flange: 600 kN}
        expect: {phi_V_n: 567 kN, phi_V_n_flange: 1530.9 kN, along_web: 0.881834, along_flanges: 0.391926}
      - given: {shear_basis: concrete, V_n_concrete: 400 kN, V_u: -310 kN}
        expect: {phi_V_n: 300 kN, along_web: fail, along_flanges: not-applicable, resultant: not-applicable}
      - given: {shear_basis: concrete, V_n_concrete: 400 kN, V_u_flange: -310 kN}
        expect: {phi_V_n_flange: 300 kN, along_flanges: fail, along_web: not-applicable}
      - given: {shear_basis: steel-and-bars, V_n_bars: 200 kN}
        expect: {phi_V_n: 575.25 kN, phi_V_n_flange: 1425.75 kN}
  - source: computed from the text
    given: {section: P-400x9, F_y: 315 MPa, shear_basis: concrete, V_n_concrete: 400 kN}
    cases:
      - given: {V_u: 150 kN, V_u_flange: 200 kN}
        expect: {resultant: 0.83333, along_web: not-applicable, along_flanges: not-applicable}
      - {expect: {resultant: not-applicable}}
