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
examples:
  - source: computed from the text, by strips
    given: {section: H-300x300x10x15, F_y: 315 MPa, f_ck: 27 MPa, encased_section.b: 500 mm, encased_section.h: 600 mm,
            encased_section.bar: D25, encased_section.bars_per_face: 3, encased_section.bar_inset: 60 mm, F_yr: 400 MPa}
    cases:
      - {expect: {depth: 600 mm, width: 500 mm, top: 300 mm, M_n: 1028.54 kN*m}}
      - {given: {axis: y}, expect: {depth: 500 mm, width: 600 mm, M_n: 799.506 kN*m}}
      - given: {distribution: strain-compatibility, strain_compatibility.alpha_1: 0.85,
                strain_compatibility.beta_1: 0.8}
        expect: {M_n: 995.896 kN*m}
  - source: computed from the text, by strips
    given: {section: B-400x300x12, F_y: 315 MPa, f_ck: 27 MPa}
    cases:
      - {expect: {top: 200 mm, M_n: 716.761 kN*m}}
      - {given: {axis: y}, expect: {top: 150 mm, M_n: 576.768 kN*m}}
      - {given: {section: P-400x9}, expect: {top: 200 mm, M_n: 471.076 kN*m}}
