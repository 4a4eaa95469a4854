# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_web_fatigue
clause: "6.3.1.5.3"
title: {ko: 웨브의 피로요구조건, en: Fatigue requirement for the web}
applies: loaded
quantities:
  V_permanent:
    name: {ko: 하중계수 없는 영구하중의 전단력, en: Shear from unfactored permanent load}
    unit: N
    signed: true
    demand: true
  V_fatigue:
    name: {ko: 피로하중조합의 최대 전단력, en: Greatest shear in the fatigue combination}
    help: {ko: 하중계수를 포함하되 2배 하지 않은 값이다., en: 'With its load factor, but not doubled.'}
    unit: N
    signed: true
    demand: true
  loaded:
    name: {ko: 피로 전단력이 있는지 여부, en: The fatigue shears are given}
    type: flag
    value: given(V_permanent) or given(V_fatigue)
  V_u_fatigue:
    name: {ko: 영구하중과 설계피로하중의 전단력, en: Shear from permanent and doubled fatigue load}
    printed: V_u
    unit: N
    min: 0
    value: abs(V_permanent) + 2*abs(V_fatigue)
  V_cr:
    name: {ko: 전단좌굴강도, en: Shear-buckling strength}
    unit: N
    value: girder_shear.V_cr
    erratum:
      ko: 원문은 비보강 웨브의 식 6.3.1.9.2-1을 가리키나, 보강 패널이므로 식 6.3.1.9.3-7의 k를 쓴다.
      en: The text cites Eq. 6.3.1.9.2-1, for unstiffened webs; a stiffened panel takes k from Eq. 6.3.1.9.3-7.
requirements:
  web_flexing:
    name: {ko: 반복하중에 의한 웨브의 전단좌굴, en: Shear buckling of the web under repeated load}
    eq: 6.3.1.5.3-1
    require: V_u_fatigue <= V_cr
    reading:
      ko: 보강된 내측 패널의 규정이지만, 전단력을 입력하면 어느 패널에나 적용한다.
      en: The rule is for stiffened interior panels; it is applied to any panel whose shears are given.
examples:
  - source: computed from the text, with k of Eq. 6.3.1.9.3-7
    tolerance: 0.0001
    given: {girder.D: 1600 mm, girder.t_w: 12 mm, girder.F_yw: 355 MPa, girder_shear.d_0: 2400 mm,
            girder_shear.panel: interior}
    cases:
      - given: {V_permanent: 700 kN, V_fatigue: 300 kN}
        expect: {applies: true, V_u_fatigue: 1300 kN, V_cr: 1456.05 kN, web_flexing: 0.892827}
      - {given: {V_permanent: -900 kN, V_fatigue: -300 kN}, expect: {V_u_fatigue: 1500 kN, web_flexing: fail}}
      - {given: {V_permanent: 700 kN}, expect: {applies: true, V_u_fatigue: incomplete}}
      - {expect: {applies: false}}
