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
