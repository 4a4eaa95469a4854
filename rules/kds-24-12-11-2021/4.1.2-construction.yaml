# yaml-language-server: $schema=../../grammar/clause.schema.json
id: construction
clause: "4.1.2"
title: {ko: 가설 시 하중에 대한 하중계수, en: Load factors during construction}
quantities:
  Q_w:
    name: {ko: 계수를 곱한 구조물과 부속물의 중량, en: Factored weight of the structure and its fittings}
    clause: 4.1.2(1)
    signed: true
    value: >-
      eta*1.25*(max(sense*DC, 0) + max(sense*DW, 0)) + eta_min*(0.90*min(sense*DC, 0) + 0.65*min(sense*DW, 0))
    reading:
      ko: 중량이 유리하게 작용하면 1.25 대신 표 4.1-2의 최소 계수를 썼다.
      en: Weight that relieves takes the least factor of table 4.1-2, not 1.25.
  adding:
    name: {ko: 그 밖의 불리한 상시하중, en: Other adverse permanent loads}
    min: 0
    value: >-
      max(sense*DD, 0) + max(sense*EH, 0) + max(sense*EV, 0) + max(sense*ES, 0) + max(sense*EL, 0)
      + max(sense*PS, 0) + max(sense*CR, 0) + max(sense*SH, 0)
  others:
    name: {ko: 그 밖의 일시하중, en: Other transient loads}
    min: 0
    value: >-
      adverse.traffic + adverse.surcharge + adverse.BR + adverse.CF + adverse.LF + adverse.SB + adverse.LR
      + adverse.water + adverse.FR + adverse.TU + adverse.TG + adverse.settlement
      + abs(EQ) + adverse.IC + adverse.CT + adverse.CV + adverse.DR
    reading:
      ko: 주어진 그 밖의 하중은 극단상황의 것까지 모두 함께 작용한다고 보았다.
      en: All other loads that are given act together, those of extreme events too.
  Q:
    name: {ko: 조합하중효과, en: Combined effect}
    clause: 4.1.2(2)
    signed: true
    value: >-
      Q_w + eta*(1.5*adverse.Q_c + 1.25*(abs(WS) + abs(WL)) + adding + others)
      + eta_min*(sense*(DD + EH + EV + ES + EL + PS + CR + SH) - adding)
