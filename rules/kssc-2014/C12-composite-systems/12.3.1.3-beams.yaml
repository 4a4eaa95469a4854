# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: seismic_beam
clause: "12.3.1.3"
title: {ko: 합성 지진력 저항시스템의 보, en: Beams of composite seismic systems}
apply:
  with_slab: {clause: composite_beam, with: {composite_beam_strength.M_u: M_ux}}
  tube: {clause: seismic_filled_wall, with: {composite_seismic.member_kind: beam}}
quantities:
  beam_kind:
    name: {ko: 보의 종류, en: Kind of beam}
    help: {ko: composite는 슬래브와 합성된 노출형 보이다., en: A composite beam is a bare one that acts with its slab.}
    choices: [steel, composite, encased, filled]
  M_n_beam:
    name: {ko: 보의 공칭휨강도, en: Nominal flexural strength of the beam}
    help:
      ko: 합성작용을 포함한 정부 모멘트 강도 중 큰 값이다.
      en: 'The larger of its two senses, with composite action.'
    unit: N*mm
    cases:
      - {when: beam_kind == "steel", value: F_y*Z_x}
      - {value: ask}
  phi_M_n:
    name: {ko: 보의 설계휨강도, en: Design flexural strength of the beam}
    unit: N*mm
    one_of:
      - {when: beam_kind == "steel", value: phi_M_nx}
      - {when: beam_kind == "composite", value: with_slab.composite_beam_strength.phi_M_n}
      - composite_interaction.phi_M_nx
includes:
  - composite_seismic
  - {use: flexure, when: beam_kind == "steel"}
  - {use: shear, when: beam_kind == "steel" and V_u != 0}
  - {use: with_slab, when: beam_kind == "composite"}
  - {use: encased_beam_column, when: beam_kind == "encased"}
  - {use: filled_beam_column, when: beam_kind == "filled"}
  - {use: tube, when: beam_kind == "filled"}
requirements:
  no_axial_force:
    name:
      ko: 노출형 보에는 축력이 없다. 있으면 강재만으로 member 검토를 한다
      en: A bare beam has no axial force; if it has, check the steel alone with member
    kind: scope
    when: beam_kind in ["steel", "composite"]
    require: composite_interaction.P_axial == 0
examples:
  - source: computed from the text
    given: {section: H-500x200x10x16, grade: SHN490}
    cases:
      - given: {beam_kind: steel, L_b: 1 m}
        expect: {M_n_beam: 706.931 kN*m, phi_M_n: 636.238 kN*m, no_axial_force: pass}
      - {given: {beam_kind: steel, composite_interaction.P_uc: 10 kN}, expect: {no_axial_force: out-of-scope}}
      - given: {beam_kind: composite, f_ck: 27 MPa, E_c: 28000 MPa, L: 9 m, slab_width.spacing: 3 m, slab.t_c: 150 mm,
                slab.deck: none, stud_diameter: 19 mm, stud_height: 100 mm, F_u_stud: 400 MPa,
                slab_shear.sum_Q_n: 5000 kN}
        expect: {M_n_beam: incomplete, phi_M_n: 1216.42 kN*m}
  - source: computed from the text
    given: {section: B-400x400x16, t_des: 16 mm, r_corner: 0 mm, grade: SN490, f_ck: 27 MPa, E_c: 28000 MPa, L: 4 m}
    cases:
      - {given: {beam_kind: filled}, expect: {phi_M_n: 1127.25 kN*m, no_axial_force: not-applicable}}
