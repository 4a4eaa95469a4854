# yaml-language-server: $schema=../../grammar/clause.schema.json
id: permanent
clause: 4.1(4)
title: {ko: 상시하중의 하중계수, en: Factors on permanent loads}
quantities:
  earth_pressure:
    name: {ko: 수평토압의 종류, en: Kind of horizontal earth pressure}
    choices: [active, at-rest]
    default: active
    shared: true
  earth_structure:
    name: {ko: 연직토압을 받는 구조물, en: What bears the vertical earth pressure}
    choices: [overall-stability, wall-or-abutment, rigid-culvert, rigid-frame, flexible-culvert, flexible-steel-box]
    default: flexible-culvert
    shared: true
  structure:
    name: {ko: PS·CR·SH를 받는 구조, en: 'Structure under PS, CR and SH'}
    help:
      ko: >-
        superstructure와 substructure는 비세그멘탈 콘크리트교량의 것이고, gross와 effective는 해석에 쓴 단면2차모멘트이다.
        unknown은 모든 경우의 최대와 최소를 쓴다.
      en: >-
        Superstructure and substructure are of a concrete bridge that is not segmental; gross and effective say which
        moment of inertia the analysis used. Unknown takes the greatest and least of all.
    choices: [segmental, superstructure, substructure-gross, substructure-effective, steel-substructure, unknown]
    default: unknown
    shared: true
  DC_max:
    name: {ko: DC의 최대 계수, en: Greatest factor on DC}
    table: 4.1-2
    cases: [{when: word == "strength-IV", value: 1.50}, {value: 1.25}]
  EH_max: {name: {ko: EH의 최대 계수, en: Greatest factor on EH}}
  EV_max: {name: {ko: EV의 최대 계수, en: Greatest factor on EV}}
  EV_min: {name: {ko: EV의 최소 계수, en: Least factor on EV}, min: 0}
  PS_max: {name: {ko: PS의 최대 계수, en: Greatest factor on PS}}
  PS_min: {name: {ko: PS의 최소 계수, en: Least factor on PS}, min: 0}
  CR_max: {name: {ko: CR의 최대 계수, en: Greatest factor on CR}}
  CR_min: {name: {ko: CR의 최소 계수, en: Least factor on CR}, min: 0}
  relief:
    name: {ko: DD·EL·PS·CR·SH의 유리한 효과를 넣는 비율, en: 'Share of the relief by DD, EL, PS, CR and SH that counts'}
    min: 0
    cases:
      - when: word == "strength-IV"
        value: 0
        reading:
          ko: 극한 IV의 행은 EH, EV, ES, DW, DC만 든다. 나머지 상시하중은 불리할 때만 넣었다.
          en: The row of strength IV names only EH, EV, ES, DW and DC. Other permanent loads count only where adverse.
      - value: 1
  Q_DC:
    name: {ko: 계수를 곱한 DC, en: Factored DC}
    signed: true
    table: 4.1-2
    cases:
      - {when: sense*DC >= 0, value: eta*DC_max*sense*DC}
      - {value: eta_min*0.90*sense*DC}
  Q_DD:
    name: {ko: 계수를 곱한 DD, en: Factored DD}
    signed: true
    table: 4.1-2
    cases:
      - {when: sense*DD >= 0, value: eta*1.80*sense*DD}
      - {value: eta_min*relief*0.45*sense*DD}
  Q_DW:
    name: {ko: 계수를 곱한 DW, en: Factored DW}
    signed: true
    table: 4.1-2
    cases:
      - {when: sense*DW >= 0, value: eta*1.50*sense*DW}
      - {value: eta_min*0.65*sense*DW}
  Q_EH:
    name: {ko: 계수를 곱한 EH, en: Factored EH}
    signed: true
    table: 4.1-2
    cases:
      - {when: sense*EH >= 0, value: eta*EH_max*sense*EH}
      - {value: eta_min*0.90*sense*EH}
  Q_EV:
    name: {ko: 계수를 곱한 EV, en: Factored EV}
    signed: true
    table: 4.1-2
    cases:
      - {when: sense*EV >= 0, value: eta*EV_max*sense*EV}
      - {value: eta_min*EV_min*sense*EV}
  Q_ES:
    name: {ko: 계수를 곱한 ES, en: Factored ES}
    signed: true
    table: 4.1-2
    cases:
      - {when: sense*ES >= 0, value: eta*1.50*sense*ES}
      - {value: eta_min*0.75*sense*ES}
  Q_EL:
    name: {ko: 계수를 곱한 EL, en: Factored EL}
    signed: true
    table: 4.1-2
    cases:
      - {when: sense*EL >= 0, value: eta*1.0*sense*EL}
      - {value: eta_min*relief*1.0*sense*EL}
  Q_PS:
    name: {ko: 계수를 곱한 PS, en: Factored PS}
    signed: true
    table: 4.1-2
    cases:
      - {when: sense*PS >= 0, value: eta*PS_max*sense*PS}
      - {value: eta_min*relief*PS_min*sense*PS}
  Q_CR:
    name: {ko: 계수를 곱한 CR, en: Factored CR}
    signed: true
    table: 4.1-2
    cases:
      - {when: sense*CR >= 0, value: eta*CR_max*sense*CR}
      - {value: eta_min*relief*CR_min*sense*CR}
  Q_SH:
    name: {ko: 계수를 곱한 SH, en: Factored SH}
    signed: true
    table: 4.1-2
    cases:
      - {when: sense*SH >= 0, value: eta*CR_max*sense*SH}
      - {value: eta_min*relief*CR_min*sense*SH}
  Q_p:
    name: {ko: γ_p를 곱한 상시하중, en: Permanent loads with their factors}
    signed: true
    value: Q_DC + Q_DD + Q_DW + Q_EH + Q_EV + Q_ES + Q_EL + Q_PS + Q_CR + Q_SH
tables:
  - table: 4.1-2
    by: [earth_pressure]
    gives: [EH_max]
    rows: [[active, 1.50], [at-rest, 1.35]]
  - table: 4.1-2
    by: [earth_structure]
    gives: [EV_max, EV_min]
    rows:
      - [overall-stability, 1.00, ask]  # No least factor is printed.
      - [wall-or-abutment, 1.35, 1.00]
      - [rigid-culvert, 1.30, 0.90]
      - [rigid-frame, 1.35, 0.90]
      - [flexible-culvert, 1.95, 0.90]
      - [flexible-steel-box, 1.50, 0.90]
  - table: 4.1-2
    by: [structure]
    gives: [PS_max, PS_min, CR_max, CR_min]
    rows:
      - [segmental, 1.0, 1.0, DC_max, 0.90]
      - [[superstructure, substructure-effective, steel-substructure], 1.0, 1.0, 1.0, 1.0]
      - [substructure-gross, 0.5, 0.5, 0.5, 0.5]
      - [unknown, 1.0, 0.5, DC_max, 0.5]
