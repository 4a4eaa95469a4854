# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: braced_frame_column
covers: [C12.1.4.1.4, C12.1.8.3.5]
title: {ko: 가새골조와 강판 전단벽의 기둥 검토, en: Column of a braced frame or a plate shear wall}
apply:
  material: {clause: seismic_steel, with: {ductile_system: system != "ordinary"}}
  amplified: {clause: seismic_column, with: {P_u: member.P_uc}}
  plates: {clause: seismic_compactness, with: {use: column, P_u: member.P_uc}}
quantities:
  M_ux_reverse: member.M_ux_reverse
  system: braced_frame.system
  carries_braces:
    name: {ko: K형 가새의 불균형력을 받는지 여부, en: The column takes the unbalanced force of K braces}
    type: flag
    value: system == "ordinary" and braced_frame.layout == "K" and not isolated_brace.isolated
includes:
  - member
  - seismic_scope
  - material
  - amplified
  - {use: plates, when: 'system not in ["ordinary", "eccentric"]'}
  - {use: unbalanced_braces, when: carries_braces}
  - {use: special_brace.no_K, when: system == "special"}
  - {use: isolated_brace.no_K, when: system == "ordinary" and isolated_brace.isolated}
  - {use: eccentric_column, when: system == "eccentric"}
  - {use: restrained_frame_members.combination, when: system == "buckling-restrained"}
  - {use: restrained_layout.no_K, when: system == "buckling-restrained"}
requirements:
  all_effects:
    name:
      ko: 웨브가 당겨 생기는 축력, 휨모멘트와 전단력을 모두 입력한다
      en: The axial force, the moment and the shear from the pull of the webs are all given
    kind: scope
    clause: C12.1.8.3.1
    when: system == "plate-wall" and (member.P_axial > 0 or member.bends or V_u != 0)
    require: member.P_axial > 0 and member.bends and (V_u != 0 or V_u_flange != 0)
  yielded_webs:
    name:
      ko: 기둥의 부재력은 웨브의 예상 인장항복강도로 구한다
      en: The forces in the column come from the webs at their expected yield strength
    kind: manual
    clause: C12.1.8.3.1
    when: system == "plate-wall"
  splices:
    name:
      ko: 기둥이음은 12.2.1.4를 만족하고, 특수중심 및 좌굴방지 가새골조에서는 braced-frame-splice로 검토한다
      en: Splices meet 12.2.1.4; in special and buckling-restrained frames they are checked by braced-frame-splice
    kind: manual
    clause: "12.2.1.4.1"
check:
  needs: [F_y]
  results:
    - {use: unbalanced_braces.Q_across, when: carries_braces}
    - {use: unbalanced_braces.Q_along, when: carries_braces}
    - {use: eccentric_column.V_links, when: given(eccentric_column.links)}
    - amplified.axial_ratio
    - member
  job: {system: special, layout: X, section: H-428x407x20x35, grade: SN490, L: 4 m, P_uc: 4500 kN,
        P_uc_amplified: 7000 kN, P_ut_amplified: 2000 kN}
examples:
  - source: computed from the text
    given: {section: BH-400x400x20x30, grade: SN490B, L: 4 m, P_uc: 2000 kN}
    cases:
      - {given: {system: special, layout: X}, expect: {verdict: pass, ratio: 0.2462, carries_braces: false}}
      - given: {system: special, layout: X, P_uc: 4000 kN, P_ut_amplified: 1000 kN, P_uc_amplified: 7500 kN}
        expect: {verdict: pass, ratio: 0.923249}
      - given: {system: special, layout: X, P_uc: 4000 kN, P_ut_amplified: 1000 kN, P_uc_amplified: 8300 kN}
        expect: {verdict: fail, ratio: 1.02173}
      - {given: {system: special, layout: X, P_uc: 4000 kN}, expect: {verdict: incomplete}}
      - {given: {system: special, layout: K}, expect: {verdict: fail}}
      - {given: {system: buckling-restrained, layout: K}, expect: {verdict: fail}}
      - {given: {system: ordinary, layout: K, isolated: true}, expect: {verdict: fail}}
      - {given: {section: BH-400x400x20x24, system: special, layout: X}, expect: {verdict: fail}}
      - {given: {section: BH-400x400x20x24, system: eccentric}, expect: {verdict: pass}}
      - {given: {section: BH-400x400x20x24, system: ordinary, layout: X, grade: SM490}, expect: {verdict: pass}}
      - given: {system: ordinary, layout: K, M_ux: 900 kN*m, V_u: 500 kN, brace_section: BH-200x200x10x16,
                brace_grade: SN400B, L_brace: 4 m, theta: 40 deg}
        expect: {verdict: pass, ratio: 0.791246, Q_across: 1069.8 kN}
      - {given: {system: plate-wall, M_ux: 900 kN*m, V_u: 500 kN}, expect: {verdict: pass, yielded_webs: manual}}
      - {given: {system: plate-wall}, expect: {verdict: out-of-scope}}
      - {given: {system: plate-wall, M_ux: 900 kN*m}, expect: {all_effects: out-of-scope}}
      - {given: {system: plate-wall, P_uc: 0 kN, M_ux: 900 kN*m, V_u: 500 kN}, expect: {all_effects: out-of-scope}}
      - {given: {system: plate-wall, P_uc: 0 kN}, expect: {all_effects: not-applicable}}
      - {given: {system: special, layout: X, P_uc: 500 kN, section: BH-700x400x10x30}, expect: {verdict: pass}}
      - {given: {system: eccentric, section: BH-400x400x20x20}, expect: {verdict: fail}}
      - {given: {system: buckling-restrained, layout: X}, expect: {restrained_frame_members.combination: manual}}
