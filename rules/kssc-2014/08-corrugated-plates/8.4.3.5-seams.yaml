# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: corrugated_box_seam
clause: "8.4.3.5"
title: {ko: 박스형 구조물의 이음부 강도, en: Seams of a box}
quantities:
  S_m:
    name: {ko: 이음부의 공칭휨강도, en: Nominal flexural strength of the seam}
    help: {ko: 국내외 기준에 실린 값을 쓴다., en: Take it from a published standard.}
    unit: kN*m/m
    typical: [20, 200]
  T_f:
    name: {ko: 해석으로 구한 설계압축력, en: Design thrust from an analysis}
    help: {ko: 휨만으로 설계하면 입력하지 않는다., en: Leave it out if the box is designed for flexure alone.}
    unit: kN/m
    demand: true
  M_pf:
    name: {ko: 소성설계모멘트, en: Design plastic moment}
    unit: kN*m/m
    value: max(corrugated_box_flexure.M_pf, corrugated_box_flexure.M_pf_haunch)
  M_seam:
    name: {ko: 이음부의 설계휨모멘트, en: Design moment of the seam}
    unit: kN*m/m
    value: max(corrugated_box_moments.M_cf, corrugated_box_moments.M_hf, 0.75*M_pf)
  phi_S_m:
    name: {ko: 이음부의 설계휨강도, en: Design flexural strength of the seam}
    unit: kN*m/m
    value: corrugated_factors.phi_j*S_m
requirements:
  full_strength:
    name: {ko: 소성모멘트에 대한 이음부 강도, en: Seam against the plastic moment}
    require: M_pf <= phi_S_m
    reading:
      ko: 원문은 M_pf와 0.75 M_pf의 두 하한을 둔다. 압축력을 고려할 때에도 둘 다 적용하였다.
      en: The text sets both M_pf and 0.75 M_pf as floors; both are applied, with or without thrust.
  moment: {name: {ko: 이음부의 휨, en: Flexure of the seam}, require: M_seam <= phi_S_m}
  thrust: {name: {ko: 이음부의 압축, en: Thrust on the seam}, when: given(T_f), require: T_f <= corrugated_seam.phi_S_s}
  flexure_alone:
    name: {ko: '압축력은 검토하지 않았다. 고려하려면 T_f와 S_s를 입력한다', en: 'Thrust is not checked: give T_f and S_s if it counts'}
    kind: manual
    when: not given(T_f)
  wall:
    name:
      ko: 벽체의 압축강도와 압축력을 포함한 소성힌지는 식이 없으므로 따로 검토한다
      en: The wall is checked apart for compression and for a hinge under thrust, which have no formula for a box
    kind: manual
    when: given(T_f)
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {S_m: 100 kN*m/m, corrugated_box_flexure.M_pf: 60 kN*m/m, corrugated_box_flexure.M_pf_haunch: 56 kN*m/m,
            corrugated_box_moments.M_cf: 40 kN*m/m, corrugated_box_moments.M_hf: 30 kN*m/m}
    cases:
      - expect: {phi_S_m: 70 kN*m/m, M_seam: 45 kN*m/m, full_strength: 0.857143, moment: 0.642857,
                 thrust: not-applicable, flexure_alone: manual, wall: not-applicable}
      - {given: {corrugated_box_moments.M_cf: 56 kN*m/m}, expect: {moment: 0.8}}
      - given: {corrugated_box_flexure.M_pf_haunch: 72 kN*m/m, corrugated_box_moments.M_hf: 63 kN*m/m}
        expect: {full_strength: fail, moment: 0.9}
      - given: {T_f: 350 kN/m, corrugated_seam.S_s: 1000 kN/m}
        expect: {thrust: 0.5, flexure_alone: not-applicable, wall: manual}
