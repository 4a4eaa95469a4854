# yaml-language-server: $schema=../../grammar/clause.schema.json
id: adverse
clause: 4.1(4)
title: {ko: 불리하게 작용하는 하중, en: Loads as they act adversely}
# Each effect is measured in the adverse direction. A transient load that would relieve it is absent.
quantities:
  traffic:
    name: {ko: 불리한 LL과 IM, en: Adverse LL and IM}
    min: 0
    value: max(sense*LL, 0) + max(sense*IM, 0)
  surcharge:
    name: {ko: 불리한 PL과 LS, en: Adverse PL and LS}
    min: 0
    value: max(sense*PL, 0) + max(sense*LS, 0)
  water:
    name: {ko: 불리한 WA·BP·WP, en: Adverse water loads}
    min: 0
    value: max(sense*WA, 0) + max(sense*BP, 0) + max(sense*WP, 0)
  settlement:
    name: {ko: 불리한 GD와 SD, en: Adverse GD and SD}
    min: 0
    value: max(sense*GD, 0) + max(sense*SD, 0)
  BR: {name: {ko: 불리한 BR, en: Adverse BR}, min: 0, value: 'max(sense*BR, 0)'}
  CF: {name: {ko: 불리한 CF, en: Adverse CF}, min: 0, value: 'max(sense*CF, 0)'}
  LF: {name: {ko: 불리한 LF, en: Adverse LF}, min: 0, value: 'max(sense*LF, 0)'}
  SB: {name: {ko: 불리한 SB, en: Adverse SB}, min: 0, value: 'max(sense*SB, 0)'}
  LR: {name: {ko: 불리한 LR, en: Adverse LR}, min: 0, value: 'max(sense*LR, 0)'}
  FR: {name: {ko: 불리한 FR, en: Adverse FR}, min: 0, value: 'max(sense*FR, 0)'}
  TU: {name: {ko: 불리한 TU, en: Adverse TU}, min: 0, value: 'max(sense*TU, 0)'}
  TG: {name: {ko: 불리한 TG, en: Adverse TG}, min: 0, value: 'max(sense*TG, 0)'}
  IC: {name: {ko: 불리한 IC, en: Adverse IC}, min: 0, value: 'max(sense*IC, 0)'}
  CT: {name: {ko: 불리한 CT, en: Adverse CT}, min: 0, value: 'max(sense*CT, 0)'}
  CV: {name: {ko: 불리한 CV, en: Adverse CV}, min: 0, value: 'max(sense*CV, 0)'}
  DR: {name: {ko: 불리한 DR, en: Adverse DR}, min: 0, value: 'max(sense*DR, 0)'}
  Q_c: {name: {ko: 불리한 Q_c, en: Adverse Q_c}, min: 0, value: 'max(sense*Q_c, 0)'}
  adding:
    name: {ko: 불리한 상시하중의 합, en: Sum of adverse permanent loads}
    min: 0
    value: >-
      max(sense*DC, 0) + max(sense*DD, 0) + max(sense*DW, 0) + max(sense*EH, 0) + max(sense*EV, 0)
      + max(sense*ES, 0) + max(sense*EL, 0) + max(sense*PS, 0) + max(sense*CR, 0) + max(sense*SH, 0)
  Q_1:
    name: {ko: 계수가 1.00인 상시하중, en: Permanent loads at a factor of 1.00}
    signed: true
    value: eta*adding + eta_min*(sense*(DC + DD + DW + EH + EV + ES + EL + PS + CR + SH) - adding)
