# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: improved_ponding
clause: "11.2"
title: {ko: 물고임에 대한 개선된 설계, en: Improved design for ponding}
quantities:
  has_primary:
    name: {ko: 주부재가 있는지 여부, en: There are primary members}
    type: flag
    value: simplified_ponding.roof != "on-walls"
  F_yp: {name: {ko: 주부재의 항복강도, en: Yield strength of the primary members}, unit: MPa, typical: [235, 460]}
  F_ys: {name: {ko: 보조부재의 항복강도, en: Yield strength of the secondary members}, unit: MPa, typical: [235, 460]}
  f_0p:
    name: {ko: D + R에 의한 주부재의 응력, en: Stress in the primary members under D + R}
    help: {ko: 공칭 고정하중과 빗물 또는 눈이며 물고임은 뺀다., en: 'Nominal dead load and rain or snow, without ponding.'}
    unit: MPa
    demand: true
    typical: [50, 180]
  f_0s:
    name: {ko: D + R에 의한 보조부재의 응력, en: Stress in the secondary members under D + R}
    help: {ko: 데크가 주부재에 바로 놓이면 데크의 응력이다., en: A deck that rests on the primary members is the secondary member.}
    unit: MPa
    demand: true
    typical: [50, 180]
  U_p:
    name: {ko: 주부재의 응력지표, en: Stress index of the primary members}
    eq: 11.2-1
    signed: true
    when: has_primary
    value: (0.8*F_yp - f_0p)/f_0p
  U_s:
    name: {ko: 보조부재의 응력지표, en: Stress index of the secondary members}
    eq: 11.2-2
    signed: true
    value: (0.8*F_ys - f_0s)/f_0s
  C_p_limit:
    name: {ko: 그림 11.2-1에서 읽은 C_p의 상한, en: Limit on C_p read from Figure 11.2-1}
    help:
      ko: >-
        이 값 없이 먼저 실행하면 U_p와 C_s가 나온다. 그림 11.2-1(주부재)의 세로축에서 U_p를 찾아 그 C_s의 곡선까지 수평으로
        이동한 뒤 가로축의 눈금을 읽는다. 부재나 하중이 바뀌면 다시 읽는다.
      en: >-
        Run the job without it to get U_p and C_s. In Figure 11.2-1 (primary members), find U_p on the vertical axis,
        go across to the curve for that C_s, and read the horizontal axis. Read it again if a member or a load changes.
    max: 0.7 # the end of the chart
  C_s_limit:
    name: {ko: 그림 11.2-2에서 읽은 C_s의 상한, en: Limit on C_s read from Figure 11.2-2}
    help:
      ko: >-
        이 값 없이 먼저 실행하면 U_s와 C_p가 나온다. 그림 11.2-2(보조부재)의 세로축에서 U_s를 찾아 그 C_p의 곡선(벽에 놓인 보는
        C_p = 0)까지 수평으로 이동한 뒤 가로축의 눈금을 읽는다. 부재나 하중이 바뀌면 다시 읽는다.
      en: >-
        Run the job without it to get U_s and C_p. In Figure 11.2-2 (secondary members), find U_s on the vertical axis,
        go across to the curve for that C_p (0 for beams on walls), and read the horizontal axis. Read it again if a
        member or a load changes.
    max: 0.7
requirements:
  primary_stress:
    name: {ko: 주부재의 응력 여유, en: Reserve of stress in the primary members}
    clause: 11.2(1)
    when: has_primary
    require: f_0p < 0.8*F_yp
  secondary_stress:
    name: {ko: 보조부재의 응력 여유, en: Reserve of stress in the secondary members}
    clause: 11.2(1)
    require: f_0s < 0.8*F_ys
    reading:
      ko: 응력지표가 0 이하이면 그림에 상한치가 없으므로 부적합으로 보았다.
      en: The charts give no limit for a stress index of 0 or less, so such a roof fails.
  primary_flexibility:
    name: {ko: 주부재의 유연도, en: Flexibility of the primary members}
    clause: 11.2(2)
    when: has_primary
    require: simplified_ponding.C_p < C_p_limit
  secondary_flexibility:
    name: {ko: 보조부재의 유연도, en: Flexibility of the secondary members}
    clause: 11.2(2)
    require: simplified_ponding.C_s < C_s_limit
    reading:
      ko: 주부재가 있으면 두 그림을 모두 검토하고, 데크의 조건인 식 11.1-2도 그대로 적용하였다.
      en: Both charts are checked wherever there are primary members, and eq. 11.1-2 still holds for the deck.
  charts:
    name:
      ko: 유연도상수의 상한은 이 계산의 응력지표와 유연도상수로 그림에서 읽은 값이다
      en: The limits were read from the charts at the stress indices and flexibilities of this sheet
    kind: manual
examples:
  - source: computed from the text
    given: {F_yp: 325 MPa, F_ys: 235 MPa, f_0p: 130 MPa, f_0s: 110 MPa}
    cases:
      - {expect: {U_p: 1, U_s: 0.709091, primary_stress: 0.5, secondary_stress: 0.585106}}
      - given: {f_0p: 265 MPa, f_0s: 192 MPa}
        expect: {U_p: -0.0188679, U_s: -0.0208333, primary_stress: fail, secondary_stress: fail}
      - given: {simplified_ponding.roof: on-walls}
        expect: {U_p: not-applicable, primary_stress: not-applicable, primary_flexibility: not-applicable}
  - source: computed from the text; the limits stand for readings and are not taken from the charts
    given: {simplified_ponding.C_p: 0.3, simplified_ponding.C_s: 0.2}
    cases:
      - {given: {C_p_limit: 0.31, C_s_limit: 0.205}, expect: {primary_flexibility: pass, secondary_flexibility: pass}}
      - {given: {C_p_limit: 0.3, C_s_limit: 0.2}, expect: {primary_flexibility: fail, secondary_flexibility: fail}}
