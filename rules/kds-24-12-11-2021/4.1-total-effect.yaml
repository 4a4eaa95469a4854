# yaml-language-server: $schema=../../grammar/clause.schema.json
id: total
clause: 4.1(1)
title: {ko: 하중계수를 고려한 총 설계하중, en: Total factored effect}
quantities:
  eta:
    name: {ko: 불리한 하중의 하중수정계수, en: Load modifier of adverse loads}
    help: {ko: 이 한계상태의 값을 KDS 24 10 11의 1.3.2에서 구한다., en: 'From KDS 24 10 11, 1.3.2, for this limit state.'}
    default: 1
    shared: true
  eta_min:
    name: {ko: 유리한 상시하중의 하중수정계수, en: Load modifier of relieving permanent loads}
    help: {ko: 주지 않으면 eta와 그 역수 가운데 작은 값이다., en: 'Left out, it is the lesser of eta and its inverse.'}
    default: min(eta, 1/eta)
    shared: true
  Q_p:
    name: {ko: 상시하중의 효과, en: Effect of permanent loads}
    signed: true
    cases:
      - {when: word == "fatigue", value: 0, overrides: true}
      - {when: limit_state == "service" or word == "extreme-III", value: adverse.Q_1}
      - value: permanent.Q_p
  live:
    name: {ko: 활하중 열의 하중, en: Loads of the live load column}
    min: 0
    cases:
      - when: bridge == "road" and word != "fatigue"
        value: adverse.traffic + adverse.surcharge + adverse.BR + adverse.CF
      - {when: bridge == "road" and word == "fatigue", value: adverse.traffic + adverse.CF}
      - {when: bridge == "rail" and word != "fatigue", value: adverse.traffic + adverse.surcharge}
      - {when: bridge == "rail" and word == "fatigue", value: adverse.traffic}
  Q_LL:
    name: {ko: 계수를 곱한 활하중, en: Factored live loads}
    min: 0
    cases: [{when: live == 0, value: 0}, {value: factors.f_LL*live}]
  Q_SD:
    name: {ko: 계수를 곱한 GD와 SD, en: Factored GD and SD}
    min: 0
    cases: [{when: adverse.settlement == 0, value: 0}, {value: factors.f_SD*adverse.settlement}]
  LF_column:
    name: {ko: 표에서 LF와 같은 열에 있는 하중, en: Load whose column LF shares}
    help: {ko: 인쇄된 표 4.1(철)-1을 보고 준다., en: Read it from the printed table for railways.}
    choices: [CF, LR]
    shared: true
  Q_LF:
    name: {ko: 계수를 곱한 LF, en: Factored LF}
    min: 0
    cases:
      - when: adverse.LF == 0 or word in ["fatigue", "service-I-no-live", "service-III-no-live"]
        value: 0
        overrides: true
      - when: factors.f_CF == factors.f_LR or LF_column == "CF"
        value: factors.f_CF*adverse.LF
      - value: factors.f_LR*adverse.LF
  SB_column:
    name: {ko: 표에서 SB와 같은 열에 있는 하중, en: Load whose column SB shares}
    help: {ko: 인쇄된 표 4.1(철)-1을 보고 준다., en: Read it from the printed table for railways.}
    choices: [CF, LR]
    shared: true
  Q_SB:
    name: {ko: 계수를 곱한 SB, en: Factored SB}
    min: 0
    cases:
      - when: adverse.SB == 0 or word in ["fatigue", "service-I-no-live", "service-III-no-live"]
        value: 0
        overrides: true
      - when: factors.f_CF == factors.f_LR or SB_column == "CF"
        value: factors.f_CF*adverse.SB
      - value: factors.f_LR*adverse.SB
  Q_own:
    name: {ko: 도로교나 철도교에만 있는 열의 효과, en: Effect of the columns of road or rail alone}
    min: 0
    cases:
      - {when: bridge == "road", value: factors.f_FR*adverse.FR}
      - when: bridge == "rail"
        value: factors.f_CF*adverse.CF + Q_LF + Q_SB + factors.f_LR*adverse.LR
        reading:
          ko: 표의 CF, LF, SB, LR은 두 열을 이루는데 구한 원문에는 그 경계가 없다. CF는 앞 열, LR은 뒤 열로 보고 나머지는 묻는다.
          en: >-
            CF, LF, SB and LR head two columns, whose boundary the available text has lost. CF is taken in the first
            and LR in the second; the others are asked for.
  Q_x: {name: {ko: 극단상황의 하중, en: Load of the extreme event}, min: 0}
  Q_t:
    name: {ko: 일시하중의 효과, en: Effect of transient loads}
    min: 0
    value: >-
      Q_LL + factors.f_WA*adverse.water + factors.f_WS*abs(WS) + factors.f_WL*abs(WL) + factors.f_TU*adverse.TU
      + factors.f_TG*adverse.TG + Q_SD + Q_own + Q_x
  Q:
    name: {ko: 총 설계하중효과, en: Total factored effect}
    signed: true
    cases:
      - {when: word == "construction", value: construction.Q}
      - {when: word == "service-segmental", value: segmental.Q}
      - {eq: 4.1-1, value: Q_p + eta*Q_t}
tables:
  - by: [word]
    gives: [Q_x]
    overrides: true
    rows:
      - [extreme-I, 1.00*abs(EQ)]
      - [extreme-II-IC, 1.00*adverse.IC]
      - [extreme-II-CT, 1.00*adverse.CT]
      - [extreme-II-CV, 1.00*adverse.CV]
      - [extreme-III, 1.00*adverse.DR]
      - [any, 0]
