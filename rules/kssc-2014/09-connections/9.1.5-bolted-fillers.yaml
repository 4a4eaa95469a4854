# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: bolted_fillers
clause: "9.1.5"
title: {ko: 볼트접합의 끼움재, en: Fillers in bolted joints}
quantities:
  t_filler:
    name: {ko: 끼움재의 전체두께, en: Total thickness of the fillers}
    unit: mm
    min: 0
    typical: [2, 19]
    cases:
      - {when: given(bolt_slip.fillers) and bolt_slip.fillers > 0, value: ask}
      - default: 0
  k_filler:
    name: {ko: 끼움재에 따른 전단강도의 감소계수, en: Reduction of bolt shear for fillers}
    units: {t_filler: mm}
    guards:
      - require: t_filler <= 19*mm
        else: out-of-scope
        why: {ko: 19 mm보다 두꺼운 끼움재는 규정이 없다, en: There is no rule for fillers thicker than 19 mm}
    cases:
      - {when: t_filler <= 6*mm, value: 1}
      - {when: t_filler > 6*mm, value: 1 - 0.0154*(t_filler - 6)}
examples:
  - source: computed from the text
    cases:
      - {expect: {k_filler: 1}}
      - {given: {fillers: 1}, expect: {k_filler: incomplete}}
      - {given: {t_filler: 6 mm}, expect: {k_filler: 1}}
      - {given: {t_filler: 6.2 mm}, expect: {k_filler: 0.99692}}
      - {given: {t_filler: 19 mm}, expect: {k_filler: 0.7998}}
      - {given: {t_filler: 19.5 mm}, expect: {k_filler: out-of-scope}}
