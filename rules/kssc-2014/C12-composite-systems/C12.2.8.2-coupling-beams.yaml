# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: coupling_beam
clause: "C12.2.8.2"
covers: [C12.2.8.3]
title: {ko: 강재 연결보와 매입형 합성연결보, en: Steel and encased coupling beams}
quantities:
  beam_kind: seismic_beam.beam_kind
  V_n_beam:
    name: {ko: 연결보의 공칭전단강도, en: Nominal shear strength of the coupling beam}
    help: {ko: 매입형은 철근콘크리트의 몫을 포함한다., en: 'If it is encased, the reinforced concrete counts too.'}
    unit: N
    cases:
      - {when: beam_kind == "steel", value: shear_strength.V_n}
      - {value: ask}
  A_vertical: {name: {ko: 묻힘길이에 배근한 벽의 수직철근량, en: Vertical wall bars over the embedment}, unit: mm^2}
  A_vertical_front:
    name: {ko: 그 중 묻힘길이의 앞쪽 절반에 있는 철근량, en: Those of them in the first half of the embedment}
    unit: mm^2
  F_y_vertical:
    name: {ko: 벽 수직철근의 항복강도, en: Yield strength of the wall's vertical bars}
    unit: MPa
    typical: [300, 600]
  A_vertical_min:
    name: {ko: 벽의 소요 수직철근량, en: Vertical wall bars that are needed}
    clause: C12.2.8.2(2)
    unit: mm^2
    value: V_n_beam/F_y_vertical
includes: [seismic_beam, composite_connection]
requirements:
  kind_of_beam:
    name: {ko: 연결보는 강재보나 매입형 합성보이다, en: A coupling beam is of steel or encased}
    kind: scope
    require: beam_kind in ["steel", "encased"]
  embedment:
    name:
      ko: 경계부재의 첫 구속철근부터 잰 묻힘길이가 연결보의 공칭 휨강도와 전단강도를 함께 발휘시킨다
      en: The embedment, from the first confining bars, develops the beam's nominal moment and shear together
    kind: manual
    clause: C12.2.8.2(1)
  wall_bars:
    name: {ko: 벽의 수직철근량, en: Vertical bars in the wall}
    kind: detailing
    clause: C12.2.8.2(2)
    require: A_vertical >= A_vertical_min
  front_bars:
    name: {ko: 묻힘길이 앞쪽 절반의 수직철근량, en: Vertical bars in the first half of the embedment}
    kind: detailing
    clause: C12.2.8.2(2)
    require: A_vertical_front >= 2/3*A_vertical_min
  development:
    name:
      ko: 수직철근을 플랜지 위아래로 인장 정착길이 이상 연장한다
      en: The vertical bars run a tension development length above and below the flanges
    kind: manual
    clause: C12.2.8.2(2)
  stiffness:
    name:
      ko: 벽과 연결보의 부재력은 매입형 단면의 강성으로 구한다
      en: Forces in the wall and the beam come from the encased stiffness
    kind: manual
    clause: C12.2.8.3(3)
    when: beam_kind == "encased"
examples:
  - source: computed from the text
    given: {section: H-500x200x10x16, grade: SHN490, beam_kind: steel, F_y_vertical: 400 MPa}
    cases:
      - given: {A_vertical: 2440 mm^2, A_vertical_front: 1630 mm^2}
        expect: {V_n_beam: 975 kN, A_vertical_min: 2437.5 mm^2, wall_bars: pass, front_bars: pass, kind_of_beam: pass,
                 stiffness: not-applicable}
      - {given: {A_vertical: 2430 mm^2, A_vertical_front: 1620 mm^2}, expect: {wall_bars: fail, front_bars: fail}}
      - {given: {beam_kind: encased}, expect: {V_n_beam: incomplete, stiffness: manual}}
      - {given: {beam_kind: filled}, expect: {kind_of_beam: out-of-scope}}
