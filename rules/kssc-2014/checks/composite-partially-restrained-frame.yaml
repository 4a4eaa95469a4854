# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: composite_partially_restrained_frame
clause: "C12.2.1"
covers: [12.3.3]
title: {ko: 합성 부분강접 모멘트골조, en: Composite partially restrained moment frame}
apply:
  frame:
    clause: composite_seismic
    with:
      system: partially-restrained-frame
      member_kind: column
      composite_moment_connection.beam_hinges: false
quantities:
  part:
    name: {ko: 검토할 부분, en: Part that is checked}
    help:
      ko: 한 번에 한 부분을 검토하며 section은 그 부재의 강재이다.
      en: 'A job checks one part, whose steel is the section.'
    choices: [beam, connection]
  b: encased_section.b
  h: encased_section.h
  P_uc: composite_interaction.P_uc
  P_ut: composite_interaction.P_ut
  M_n_min:
    name: {ko: 강재보 소성모멘트의 절반, en: Half the plastic moment of the steel beam}
    clause: C12.2.1.3
    unit: N*mm
    value: 0.50*F_y*Z_x
includes:
  - frame
  - {use: frame.seismic_beam, when: part == "beam"}
  - {use: frame.composite_moment_connection, when: part == "connection"}
requirements:
  analysis:
    name:
      ko: 항복은 주로 접합부의 연성요소에서 일어나며, 해석에 접합부의 유연성과 합성작용, 2차효과를 고려한다
      en: >-
        Yielding is mainly in ductile parts of the connections; the analysis allows for their flexibility, composite
        action and second-order effects
    kind: manual
    clause: C12.2.1
  steel_columns:
    name:
      ko: 강재 기둥은 강구조 내진 규정(seismic-member, seismic-column)을 만족한다
      en: The steel columns meet the seismic rules for steel (seismic-member, seismic-column)
    kind: manual
    clause: C12.2.1.1
  bare_beam:
    name: {ko: 보는 노출형 합성보이다, en: The beam is composite and not encased}
    kind: scope
    clause: C12.2.1.2
    when: part == "beam"
    require: seismic_beam.beam_kind == "composite"
  full_action:
    name: {ko: 완전합성에 필요한 강재앵커의 수, en: Anchors for full composite action}
    kind: detailing
    clause: C12.2.1.2
    when: part == "beam"
    require: slab_shear.studs >= seismic_beam.with_slab.slab_shear.studs_full
  stiffness:
    name:
      ko: 보의 강성은 합성단면의 유효단면2차모멘트로 구한다
      en: The beam's stiffness is the effective inertia of the composite section
    kind: manual
    clause: C12.2.1.2
    when: part == "beam"
  least_moment:
    name: {ko: 접합부의 최소 공칭휨강도, en: Least nominal flexural strength of the connection}
    clause: C12.2.1.3
    when: part == "connection"
    require: M_n_min <= omf_connection.M_n_connection
  drift:
    name: {ko: 접합부의 층간변위각 성능, en: Drift angle that the connection sustains}
    kind: detailing
    clause: C12.2.1.3
    when: part == "connection"
    require: composite_moment_connection.drift_angle >= 0.04
  tests:
    name:
      ko: 층간변위각은 반복하중 실험으로 입증한다
      en: Cyclic tests prove the drift angle
    kind: manual
    clause: C12.2.1.3
    when: part == "connection"
check:
  results:
    - {use: frame.seismic_beam.phi_M_n, when: part == "beam"}
    - {use: M_n_min, when: part == "connection"}
  job: {part: connection, section: H-500x200x10x16, grade: SHN490, M_ux: 300 kN*m, V_u: 200 kN,
        M_n_connection: 420 kN*m, phi_M_n_connection: 360 kN*m, phi_V_n_connection: 400 kN, drift_angle: 0.04}
examples:
  - source: computed from the text
    given: {part: connection, section: H-500x200x10x16, grade: SHN490, M_ux: 200 kN*m, phi_M_n_connection: 300 kN*m,
            M_n_connection: 360 kN*m, drift_angle: 0.04}
    cases:
      - {expect: {verdict: pass, ratio: 0.981849, M_n_min: 353.466 kN*m, tests: manual}}
      - {given: {M_n_connection: 350 kN*m}, expect: {verdict: fail, least_moment: fail}}
      - {given: {drift_angle: 0.039}, expect: {verdict: fail, drift: fail}}
      - {given: {M_ux: 305 kN*m}, expect: {verdict: fail}}
      - {given: {grade: SM490}, expect: {verdict: fail}}
      - {given: {R_u: 990 kN, phi_R_n_concrete: 1000 kN}, expect: {verdict: pass, ratio: 0.99}}
  - source: computed from the text
    given: {part: beam, beam_kind: composite, section: H-500x200x10x16, grade: SHN490, f_ck: 27 MPa, E_c: 28000 MPa,
            L: 9 m, spacing: 3 m, t_c: 150 mm, deck: none, stud_diameter: 19 mm, stud_height: 100 mm, F_u_stud: 400 MPa,
            M_ux: 1000 kN*m}
    cases:
      - {given: {studs: 44}, expect: {verdict: pass, phi_M_n: 1216.42 kN*m, stiffness: manual}}
      - {given: {studs: 43}, expect: {verdict: fail, full_action: fail}}
      - {given: {beam_kind: steel, studs: 44, M_ux: 50 kN*m}, expect: {bare_beam: out-of-scope}}
