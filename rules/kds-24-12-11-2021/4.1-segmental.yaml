# yaml-language-server: $schema=../../grammar/clause.schema.json
id: segmental
clause: 4.1(8)
title: {ko: 세그먼트방식 교량의 사용하중조합, en: Service combination of a segmental bridge}
quantities:
  adding:
    name: {ko: 불리한 상시하중의 합, en: Sum of adverse permanent loads}
    min: 0
    value: >-
      max(sense*DC, 0) + max(sense*DW, 0) + max(sense*EH, 0) + max(sense*EV, 0) + max(sense*ES, 0)
      + max(sense*CR, 0) + max(sense*SH, 0) + max(sense*PS, 0)
  Q:
    name: {ko: 조합하중효과, en: Combined effect}
    signed: true
    eq: 4.1-2
    value: >-
      eta*(adding + max(sense*WA, 0) + adverse.TG)
      + eta_min*(sense*(DC + DW + EH + EV + ES + CR + SH + PS) - adding)
