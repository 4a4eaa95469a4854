# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: eccentric_braced_frame
title: {ko: 편심 가새골조의 링크 검토, en: Link of an eccentrically braced frame}
includes:
  - dimensions
  - steel_strengths
  - link_general
  - link_strength
  - link_rotation
  - link_stiffeners
  - link_to_column
  - link_bracing
  - steels
  - seismic_scope
  - seismic_steel
requirements:
  frame:
    name:
      ko: 가새, 외부보와 기둥은 탄성에 머물도록 eccentric-brace, beam-outside-link, braced-frame-column으로 검토한다
      en: >-
        Braces, beams and columns stay elastic, as checked by eccentric-brace, beam-outside-link and braced-frame-column
    kind: manual
    clause: C12.1.6.1.1
check:
  needs: [link_strength.phi_V_n, {use: V_u, when: given(link_rotation.gamma_p)}]
  results:
    - link_strength.V_p
    - link_strength.M_p
    - link_strength.length_ratio
    - link_strength.V_n
    - link_strength.phi_V_n
    - link_strength.e_max
    - link_rotation.gamma_max
    - link_stiffeners.a_max
    - link_stiffeners.a_hinge
    - {use: link_stiffeners.R_end_web, when: given(link_stiffeners.b_end) and given(link_stiffeners.t_end)}
    - {use: link_stiffeners.R_end_flange, when: given(link_stiffeners.b_end) and given(link_stiffeners.t_end)}
    - {use: link_stiffeners.R_inner_web, when: given(link_stiffeners.b_inner) and given(link_stiffeners.t_inner)}
    - {use: link_stiffeners.R_inner_flange, when: given(link_stiffeners.b_inner) and given(link_stiffeners.t_inner)}
    - link_to_column.V_connection
    - link_bracing.P_b
    - link_bracing.beta_b
    - link_strength.V_expected
    - eccentric_brace.V_link_brace
    - beam_outside_link.V_link_beam
  job: {section: H-500x200x10x16, grade: SN490, e: 1 m, link_end: beam, V_u: 650 kN, P_u: 200 kN, gamma_p: 0.05,
        a: 250 mm, b_end: 95 mm, t_end: 12 mm, b_inner: 95 mm, t_inner: 10 mm, F_yst: 325 MPa}
examples:
  - source: computed from the text
    given: {section: BH-500x200x12x20, grade: SN490B, e: 1 m, link_end: beam, V_u: 900 kN, P_u: 200 kN, gamma_p: 0.05,
            a: 380 mm}
    cases:
      - expect: {verdict: pass, ratio: 0.929023, a_max: 392 mm, P_b: 114.168 kN, V_link_brace: 1480.05 kN,
                 V_link_beam: 1302.44 kN}
      - {given: {V_u: 990 kN}, expect: {verdict: fail}}
      - {given: {a: 400 mm}, expect: {verdict: fail}}
      - {given: {e: 2.2 m, V_u: 600 kN}, expect: {verdict: fail, ratio: 2.5}}
      - {given: {link_end: column, phi_V_connection: 1050 kN}, expect: {verdict: fail}}
      - {given: {phi_R_n_brace: 100 kN}, expect: {verdict: fail}}
      - {given: {section: BH-500x340x12x20}, expect: {verdict: pass}}
      - {given: {section: BH-500x340x12x20, e: 2.2 m, gamma_p: 0.02}, expect: {verdict: fail}}
      - given: {b_end: 90 mm, t_inner: 12 mm}
        expect: {R_end_web: not-applicable, R_end_flange: not-applicable, R_inner_web: not-applicable,
                 R_inner_flange: not-applicable}
  - source: a link is never checked without its shear
    given: {section: BH-500x200x12x20, grade: SN490B, e: 1 m, link_end: beam, gamma_p: 0.05, a: 380 mm}
    expect: {verdict: incomplete}
