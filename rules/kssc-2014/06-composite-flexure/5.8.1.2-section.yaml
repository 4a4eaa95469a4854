# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: composite_section
clause: "5.8.1.2"
title: {ko: 합성단면의 공칭강도, en: Nominal strength of a composite section}
quantities:
  # The clauses that apply this one hand these two in.
  axis: {name: {ko: 휨축, en: Axis of bending}, choices: [x, y], value: '"x"'}
  P:
    name: {ko: 단면의 축력 (압축이 양), en: 'Axial force on the section, compression positive'}
    unit: N
    signed: true
    value: 0
  distribution:
    name: {ko: 합성단면 강도의 산정법, en: Method for the strength of the section}
    choices: [plastic, strain-compatibility]
    default: plastic
  depth: {name: {ko: 휨평면의 콘크리트 치수, en: Size of the concrete in the plane of bending}, unit: mm}
  width: {name: {ko: 휨축 방향의 콘크리트 치수, en: Size of the concrete along the axis}, unit: mm}
  steel_part: {name: {ko: 강재 단면, en: Steel section}, type: figure}
  bars:
    name: {ko: 길이방향 철근, en: Longitudinal bars}
    type: figure
    value: bar_ring(encased_section.bars_per_face, depth - 2*encased_section.bar_inset, A_bar)
  A_bar:
    name: {ko: 철근 1개의 단면적, en: Area of one bar}
    unit: mm^2
    value: encased_section.A_sr/(4*(encased_section.bars_per_face - 1))
  concrete_part:
    name: {ko: 콘크리트 단면, en: Concrete section}
    type: figure
    cases:
      - {when: is_H, value: 'without(without(block(depth, width, 0*mm), steel_part), bars)'}
      - {when: not is_H and axis == "x", value: figures.hollow}
      - value: turned(figures.hollow)
  top:
    name: {ko: 도심에서 압축연단까지의 거리, en: Centroid to the extreme fibre}
    unit: mm
    value: 'max(steel_part.top, concrete_part.top)'
  M_n:
    one_of: [{when: distribution == "plastic", value: plastic_stresses.M_p}, strain_compatibility.M_n]
tables:
  - by: [axis]
    gives: [steel_part, depth, width]
    rows:
      - [x, figures.steel_figure, encased_section.h, encased_section.b]
      - [y, turned(figures.steel_figure), encased_section.b, encased_section.h]
