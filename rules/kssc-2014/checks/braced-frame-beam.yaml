# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: braced_frame_beam
title: {ko: 중심 및 좌굴방지 가새골조의 보 검토, en: Beam of a concentrically braced or buckling-restrained frame}
apply:
  material: {clause: seismic_steel, with: {ductile_system: system != "ordinary"}}
quantities:
  M_ux_reverse: member.M_ux_reverse
  system: braced_frame.system
  carries_braces:
    name: {ko: 가새의 불균형력을 받는지 여부, en: The beam takes the unbalanced force of the braces}
    type: flag
    value: braced_frame.is_V and not (system == "ordinary" and isolated_brace.isolated)
  length_limited:
    name: {ko: L_pd를 적용하는지 여부, en: The limit L_pd applies}
    type: flag
    value: carries_braces and system != "buckling-restrained"
includes:
  - member
  - seismic_scope
  - material
  - {use: unbalanced_braces, when: carries_braces}
  - {use: v_beam_length, when: length_limited}
  - {use: frame_beam_bracing, when: carries_braces and L_b > 0}
  - {use: restrained_frame_members, when: system == "buckling-restrained"}
  - {use: restrained_layout, when: system == "buckling-restrained"}
  - {use: special_brace.no_K, when: system == "special"}
  - {use: isolated_brace.no_K, when: system == "ordinary" and isolated_brace.isolated}
  - {use: isolated_brace.continuous, when: system == "ordinary" and isolated_brace.isolated}
requirements:
  concentric:
    name:
      ko: 편심 가새골조와 전단벽의 보는 beam-outside-link와 shear-wall-beam으로 검토한다
      en: Beams of eccentric frames and of walls are checked by beam-outside-link and shear-wall-beam
    kind: input
    require: system in ["special", "ordinary", "buckling-restrained"]
check:
  needs:
    - {use: unbalanced_braces.Q_across, when: carries_braces}
  results:
    - {use: unbalanced_braces.F_y_brace, when: length_limited}
    - {use: unbalanced_braces.R_y_brace, when: length_limited}
    - {use: unbalanced_braces.T_brace, when: carries_braces}
    - {use: unbalanced_braces.C_brace, when: carries_braces}
    - {use: unbalanced_braces.Q_across, when: carries_braces}
    - {use: unbalanced_braces.Q_along, when: carries_braces}
    - {use: v_beam_length.L_pd, when: length_limited}
    - {use: frame_beam_bracing.P_b, when: carries_braces and L_b > 0}
    - {use: frame_beam_bracing.beta_b, when: carries_braces and L_b > 0}
    - member
  job: {system: special, layout: inverted-V, section: H-800x300x14x26, grade: SN490, L: 8 m, L_y: 1.6 m, L_z: 1.6 m,
        L_b: 1.6 m, brace_section: P-165.2x7, brace_grade: STKN400B, L_brace: 5 m, theta: 45 deg, P_uc: 420 kN,
        M_ux: 1450 kN*m, V_u: 420 kN}
examples:
  - source: computed from the text
    given: {section: BH-700x300x20x30, grade: SN490B, L: 1.8 m, L_x: 8 m, layout: inverted-V, system: special,
            brace_section: BH-200x200x10x16, brace_grade: SN400B, L_brace: 4 m, theta: 40 deg, P_uc: 900 kN,
            M_ux: 1900 kN*m, V_u: 500 kN}
    cases:
      - expect: {verdict: pass, ratio: 0.856842, T_brace: 2088.68 kN, C_brace: 424.366 kN, Q_across: 1069.8 kN,
                 Q_along: 1925.11 kN, L_pd: 1840.35 mm, P_b: 86.2055 kN}
      - {given: {M_ux: 2300 kN*m}, expect: {verdict: fail, ratio: 1.02613}}
      - {given: {L_b: 2 m}, expect: {verdict: fail, v_beam_length.length: fail}}
      - {given: {V_u: 0 kN}, expect: {verdict: out-of-scope}}
      - {given: {grade: SM490}, expect: {verdict: fail}}
      - {given: {grade: SM490, system: ordinary}, expect: {verdict: pass}}
  - source: computed from the text
    given: {section: BH-700x300x20x30, grade: SN490B, L: 1.8 m, L_x: 8 m, P_uc: 900 kN, M_ux: 1900 kN*m, V_u: 500 kN}
    cases:
      - given: {system: buckling-restrained, layout: V, T_adjusted: 1500 kN, C_adjusted: 1700 kN, theta: 40 deg,
                L_b: 2 m}
        expect: {verdict: pass, length_limited: false, Q_across: -128.558 kN}
      - {given: {system: ordinary, layout: V, isolated: true}, expect: {verdict: pass, carries_braces: false}}
      - {given: {system: special, layout: X}, expect: {verdict: pass, carries_braces: false}}
      - {given: {system: special, layout: K}, expect: {verdict: fail}}
      - {given: {system: ordinary, layout: K, isolated: true}, expect: {verdict: fail}}
      - {given: {system: buckling-restrained, layout: K}, expect: {verdict: fail}}
      - {given: {system: eccentric, layout: V}, expect: {concentric: refuse}}
      - given: {system: ordinary, layout: V, phi_R_n_brace: 50 kN, brace_section: BH-200x200x10x16, brace_grade: SN400B,
                L_brace: 4 m, theta: 40 deg}
        expect: {verdict: fail, beta_b: 31928 N/mm}
      - given: {system: special, layout: X, phi_R_n_brace: 50 kN}
        expect: {frame_beam_bracing.strength: not-applicable, P_b: not-applicable, beta_b: not-applicable}
      - {given: {system: ordinary, layout: K}, expect: {verdict: pass}}
      - {given: {system: ordinary, layout: V, isolated: true}, expect: {isolated_brace.continuous: manual}}
      - {given: {system: ordinary, layout: V}, expect: {isolated_brace.continuous: not-applicable}}
      - {given: {system: buckling-restrained, layout: X, section: BH-700x480x20x30}, expect: {verdict: fail}}
