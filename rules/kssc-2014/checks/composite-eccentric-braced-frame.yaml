# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: composite_eccentric_braced_frame
clause: "C12.2.7"
covers: [12.3.9]
title: {ko: 합성 편심 가새골조, en: Composite eccentrically braced frame}
apply:
  frame:
    clause: composite_seismic
    with:
      system: eccentric-frame
      member_kind: column
  link: {clause: eccentric_braced_frame, with: {P_u: P_uc}}
  column_plates: {clause: seismic_compactness, with: {use: ebf-column, P_u: P_uc}}
quantities:
  part:
    name: {ko: 검토할 부분, en: Part that is checked}
    help:
      ko: 한 번에 한 부분을 검토하며 section은 그 부재의 강재이다.
      en: 'A job checks one part, whose steel is the section.'
    choices: [column, link, connection]
  b: encased_section.b
  h: encased_section.h
  P_uc: composite_interaction.P_uc
  P_ut: composite_interaction.P_ut
  plates_limited:
    name: {ko: 강재 기둥의 폭두께비 제한을 받는지 여부, en: The plate limits of a steel column apply}
    clause: C12.2.7.1
    type: flag
    value: true
    reading:
      ko: 모든 기둥이 강구조 규정을 따르므로 그 폭두께비 제한을 매입된 코어와 충전된 강관에도 전체 축력으로 적용했다.
      en: All columns follow the steel rule, so its plate limits are applied to a core or a tube, under the whole force.
includes:
  - frame
  - {use: frame.seismic_encased_column, when: part == "column" and is_H}
  - {use: frame.seismic_filled_column, when: part == "column" and not is_H}
  - {use: eccentric_column.combination, when: part == "column"}
  - {use: column_plates, when: part == "column" and plates_limited}
  - {use: link, when: part == "link"}
  - {use: frame.composite_connection, when: part == "connection"}
requirements:
  shear_link:
    name: {ko: 전단으로 항복하는 링크의 길이, en: Length of a link that yields in shear}
    kind: detailing
    clause: 12.3.9
    when: part == "link"
    require: link_strength.e <= link_strength.e_shear
    reading:
      ko: 링크의 전단항복만 허용하므로 링크 길이를 1.6 M_p/V_p 이하로 보았다.
      en: Only shear yielding is allowed, so the link is taken to be at most 1.6 M_p/V_p long.
  concrete_columns:
    name:
      ko: 철근콘크리트 기둥은 콘크리트구조기준의 내진 트러스 부재 규정을 만족한다
      en: Reinforced concrete columns meet the concrete code's rules for seismic truss members
    kind: manual
    clause: C12.2.7.1
  hoops_at_link:
    name:
      ko: 링크에 접한 철근콘크리트나 매입형 기둥은 접합부 위아래에 밀실한 후프를 둔다
      en: A concrete or encased column next to a link has close hoops above and below the connection
    kind: manual
    clause: C12.2.7.1
  bare_link:
    name:
      ko: 링크는 매입하지 않으며, 슬래브와 합성하면 그 효과를 링크의 강도에 고려한다
      en: The link is not encased, and any composite action with the slab is counted in its strength
    kind: manual
    clause: C12.2.7.2
    when: part == "link"
  braces:
    name:
      ko: 가새는 강재이며 가새와 링크 밖의 보는 탄성에 머문다(eccentric-brace, beam-outside-link)
      en: The braces are of steel; they and the beam outside the link stay elastic (eccentric-brace, beam-outside-link)
    kind: manual
    clause: C12.2.7.3
  connections:
    name:
      ko: 접합부는 강구조 편심 가새골조의 규정도 만족한다
      en: Connections also meet the rules for steel eccentrically braced frames
    kind: manual
    clause: C12.2.7.4
check:
  results:
    - {use: composite_interaction.phi_P_n, when: part == "column"}
    - {use: eccentric_column.V_links, when: part == "column" and given(eccentric_column.links)}
    - {use: link, when: part == "link"}
    - {use: frame.composite_connection.phi_R_n, when: part == "connection"}
  job: {part: column, section: B-400x400x25, grade: SN490, f_ck: 27 MPa, E_c: 28000 MPa, L: 4 m, P_uc: 2500 kN}
examples:
  - source: computed from the text
    given: {part: column, section: B-400x400x25, t_des: 25 mm, r_corner: 0 mm, grade: SN490, f_ck: 27 MPa,
            E_c: 28000 MPa, L: 4 m}
    cases:
      - {given: {P_uc: 3217 kN}, expect: {verdict: pass, ratio: 0.300007, phi_P_n: 10723.1 kN}}
      - given: {P_uc: 1000 kN, links: [{V_expected: 1000 kN}, {V_expected: 800 kN}]}
        expect: {V_links: 1980 kN, eccentric_column.combination: manual}
      - {given: {section: B-400x400x10, t_des: 10 mm, P_uc: 1000 kN}, expect: {verdict: fail}}
  - source: computed from the text; the plate limits of a steel column hold for the core, whose flange must be 15.7 mm
    given: {part: column, section: H-300x300x10x15, grade: SHN490, f_ck: 27 MPa, E_c: 28000 MPa, b: 600 mm, h: 600 mm,
            bar: D25, bars_per_face: 4, bar_inset: 65 mm, F_yr: 400 MPa, tie: D13, L: 4 m, tie_spacing: 100 mm,
            clear_height: 3.4 m, F_yh: 400 MPa, tie_legs: 3, under_discontinuity: false, next_to_link: true,
            P_uc: 1000 kN}
    cases:
      - {given: {section: BH-300x300x10x16}, expect: {verdict: pass}}
      - {given: {section: BH-300x300x10x16, tie_spacing: 105 mm}, expect: {verdict: fail}}
      - {expect: {verdict: fail}}
  - source: computed from the text; a link that yields in shear is at most 1.6 M_p/V_p long
    given: {part: link, section: H-500x200x10x16, grade: SHN490, link_end: beam, V_u: 800 kN, gamma_p: 0.05, a: 200 mm,
            b_end: 95 mm, t_end: 12 mm, b_inner: 95 mm, t_inner: 10 mm, F_yst: 325 MPa}
    cases:
      - {given: {e: 1230 mm}, expect: {verdict: pass, ratio: 0.974018, V_p: 912.6 kN, bare_link: manual}}
      - {given: {e: 1250 mm}, expect: {verdict: fail, shear_link: fail}}
  - source: computed from the text
    given: {part: connection, R_u: 900 kN, phi_R_n_concrete: 1100 kN}
    cases:
      - {expect: {verdict: fail, phi_R_n: 825 kN}}
      - {given: {R_u: 820 kN}, expect: {verdict: pass}}
