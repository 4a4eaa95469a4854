# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_splice_steel
clause: "9.2.1"
title: {ko: 이음판의 강재, en: Steel of the splice plates}
apply:
  plate:
    clause: steel_strengths
    name: {ko: 이음판, en: splice plates}
    separate: true
    with: {grade: splice_grade, t_max: t_splice, structure: '"bridge"'}
quantities:
  splice_grade: {name: {ko: 이음판의 강종, en: Grade of the splice plates}, type: text, default: grade}
  t_splice: {name: {ko: 가장 두꺼운 이음판의 두께, en: Thickest splice plate}, unit: mm, typical: [9, 40]}
  F_y_splice: plate.F_y
  F_u_splice: plate.F_u
