# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: unbalanced_braces
renumber: {C12.1.4.3.1(1): 4.6.3.1(1), C12.1.5.2: 4.7.2, C12.1.4.3.1(4): 4.6.3.1(4)}
mended: [braced_at_apex]
# The adjusted strengths are asked for: worked out here, they would take the beam's steel for the core's.
quantities:
  T_adjusted:
    name: {ko: 조정가새 인장강도, en: Adjusted brace strength in tension}
    help: {ko: buckling-restrained-frame의 결과이다., en: It is a result of the check buckling-restrained-frame.}
    unit: N
  C_adjusted:
    name: {ko: 조정가새 압축강도, en: Adjusted brace strength in compression}
    help: {ko: buckling-restrained-frame의 결과이다., en: It is a result of the check buckling-restrained-frame.}
    unit: N
  T_brace:
    cases:
      - {when: system == "buckling-restrained", value: T_adjusted}
      - {when: system == "ordinary" and braced_frame.is_V, value: brace.P_capacity}
      - {when: system == "special" or (system == "ordinary" and not braced_frame.is_V), value: P_ye}
    uncovered: true
  C_brace:
    cases:
      - {when: system == "buckling-restrained", value: C_adjusted}
      - {when: 'system in ["special", "ordinary"]', value: 0.3*P_n_brace}
    uncovered: true
requirements:
  plausible:
    name: {ko: β가 1.0 이상이므로 C_adjusted는 T_adjusted 이상이다, en: C_adjusted cannot be less than T_adjusted}
    kind: input
    clause: 4.9.1.4(3)
    when: system == "buckling-restrained"
    require: C_adjusted >= T_adjusted
examples:
  - source: computed from the text
    given: {section: BH-500x200x12x20, grade: SN355B, brace_section: BH-200x200x10x16, brace_grade: SN275B,
            L_brace: 4 m, theta: 40 deg, layout: inverted-V}
    cases:
      - {given: {system: special, P_system: 1500 kN}, expect: {T_brace: 2444.2 kN, C_brace: 476.217 kN}}
      - {given: {system: ordinary, P_system: 1500 kN}, expect: {T_brace: 1500 kN, C_brace: 476.217 kN}}
      - {given: {system: ordinary, layout: K, P_system: 1500 kN}, expect: {T_brace: 2444.2 kN}}
      - given: {system: buckling-restrained, T_adjusted: 1500 kN, C_adjusted: 1700 kN}
        expect: {T_brace: 1500 kN, C_brace: 1700 kN, Q_across: -128.558 kN, plausible: pass}
      - {given: {system: buckling-restrained, T_adjusted: 1500 kN, C_adjusted: 1480 kN}, expect: {plausible: refuse}}
