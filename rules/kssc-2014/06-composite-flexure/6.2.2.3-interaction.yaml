# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: composite_interaction
clause: "6.2.2.3"
title: {ko: 합성부재의 휨과 축력의 조합, en: Composite members under flexure and axial force}
erratum:
  ko: 원문은 식 (7.1.1-1)과 (7.1.1-2)를 서로 다른 방법처럼 적는다. 두 식은 축력비로 나뉘는 한 쌍이고, 다른 방법은 5.8.1.2이다.
  en: >-
    The text offers eqs. 7.1.1-1 and -2 as two methods; they are one pair, chosen by the axial ratio, and the other
    method is 5.8.1.2.
apply:
  about_x: {clause: composite_bending, name: {ko: x축, en: about x}, with: {composite_section.axis: '"x"'}}
  about_y: {clause: composite_bending, name: {ko: y축, en: about y}, with: {composite_section.axis: '"y"'}}
  equations:
    clause: beam_column
    with: {P_u: P_axial, P_r: phi_P_n, M_ux: abs(M_ux), M_uy: abs(M_uy), M_rx: phi_M_nx, M_ry: phi_M_ny}
quantities:
  P_uc: {name: {ko: 소요압축강도, en: Required compressive strength}, unit: N, min: 0, demand: true, default: 0}
  P_ut: {name: {ko: 소요인장강도, en: Required tensile strength}, unit: N, min: 0, demand: true, default: 0}
  P_axial: {name: {ko: 소요축강도, en: Required axial strength}, unit: N, min: 0, value: 'max(P_uc, P_ut)'}
  interaction_by:
    name: {ko: 축력과 휨의 상호관계, en: Method for the interaction}
    help:
      ko: section은 distribution이 정하는 단면 해석이다.
      en: '`section` analyses the section, by the method of `distribution`.'
    choices: [equations, section]
    default: equations
  phi_P_n:
    one_of:
      - {when: is_H and P_ut > 0, value: encased_tension.phi_P_n}
      - {when: is_H and P_ut == 0, value: encased_strength.phi_P_n, jump: 100%}
      - {when: not is_H and P_ut > 0, value: filled_tension.phi_P_n}
      - {value: filled_strength.phi_P_n, jump: 100%}
  phi_M_nx: about_x.phi_M_n
  phi_M_ny: about_y.phi_M_n
  is_combined:
    name: {ko: 두 가지 이상의 힘이 작용하는지 여부, en: At least two of the axial force and the moments act}
    type: flag
    value: (P_axial > 0 and (M_ux != 0 or M_uy != 0)) or (M_ux != 0 and M_uy != 0)
  interaction:
    name: {ko: 조합력 상관식의 값, en: Interaction of axial force and flexure}
    min: 0
    uncovered: true
    one_of: [{when: interaction_by == "equations", value: equations.interaction}, on_section]
requirements:
  axial: {name: {ko: 축력, en: Axial force}, when: P_axial > 0, require: P_axial <= phi_P_n}
  bending_x: {name: {ko: x축 휨, en: Flexure about x}, when: M_ux != 0, require: abs(M_ux) <= phi_M_nx}
  bending_y: {name: {ko: y축 휨, en: Flexure about y}, when: M_uy != 0, require: abs(M_uy) <= phi_M_ny}
  on_section:
    name: {ko: 축력을 받는 단면의 휨, en: Flexure of the section under its axial force}
    when: is_combined and interaction_by == "section"
    require: ratio(abs(M_ux), about_x.phi_M_n_loaded) + ratio(abs(M_uy), about_y.phi_M_n_loaded) <= 1
    reading:
      ko: 두 축의 휨은 선형으로 더하였다.
      en: The moments about the two axes are added linearly.
  second_order:
    name: {ko: 모멘트는 안정성 해석으로 구한 2차모멘트이다, en: The moments are second-order ones from a stability analysis}
    kind: manual
    when: P_uc > 0
  one_axial_force:
    name: {ko: 압축과 인장은 별도의 검토로 나눈다, en: Give P_uc or P_ut; compression and tension are two jobs}
    kind: input
    require: P_uc == 0 or P_ut == 0
includes:
  - {use: equations, when: is_combined and interaction_by == "equations"}
examples:
  - source: computed from the text, by strips
    given: {section: B-400x300x12, F_y: 315 MPa, f_ck: 27 MPa, E_c: 28000 MPa, L: 4 m}
    cases:
      - given: {P_uc: 2000 kN, M_ux: 200 kN*m, M_uy: -80 kN*m}
        expect: {phi_P_n: 4891.28 kN, phi_M_nx: 645.085 kN*m, phi_M_ny: 519.091 kN*m, interaction: 0.82147,
                 axial: 0.408891, bending_x: 0.310037, bending_y: 0.154116, on_section: not-applicable,
                 second_order: manual, one_axial_force: pass}
      - given: {P_ut: 500 kN, M_ux: -400 kN*m}
        expect: {phi_P_n: 4188.12 kN, interaction: 0.679766, bending_x: 0.620073, is_combined: true,
                 second_order: not-applicable}
      - given: {M_ux: 300 kN*m, M_uy: 200 kN*m}
        expect: {is_combined: true, interaction: 0.850344, axial: not-applicable}
      - {given: {M_uy: 200 kN*m}, expect: {is_combined: false}}
      - {given: {M_ux: 300 kN*m}, expect: {is_combined: false, bending_y: not-applicable}}
      - {given: {P_uc: 2000 kN}, expect: {is_combined: false, bending_x: not-applicable}}
      - {given: {P_uc: 1 kN, P_ut: 1 kN}, expect: {one_axial_force: refuse}}
  - source: computed from the text, by strips
    given: {section: H-300x300x10x15, F_y: 315 MPa, f_ck: 27 MPa, encased_section.b: 500 mm, encased_section.h: 600 mm,
            encased_section.bar: D25, encased_section.bars_per_face: 3, encased_section.bar_inset: 60 mm, F_yr: 400 MPa,
            E_c: 28000 MPa, L: 4 m, encased_flexure.flexure_basis: composite}
    cases:
      - {given: {P_uc: 4000 kN, M_ux: 250 kN*m}, expect: {phi_P_n: 7725.15 kN, interaction: 0.757851}}
      - {given: {P_ut: 2000 kN, M_uy: 250 kN*m}, expect: {phi_P_n: 4855.1 kN, is_combined: true, interaction: 0.720771}}
  - source: >-
      computed from the text, by strips; the axial forces of the curve are scaled by phi P_n/P_no, and the two moments
      add linearly
    given: {section: B-400x300x12, F_y: 315 MPa, f_ck: 27 MPa, E_c: 28000 MPa, L: 4 m, interaction_by: section}
    cases:
      - {given: {P_uc: 3000 kN, M_ux: 200 kN*m, M_uy: -80 kN*m}, expect: {interaction: 0.659127, on_section: pass}}
      - {given: {P_uc: 3000 kN, M_ux: -471 kN*m}, expect: {on_section: fail}}
