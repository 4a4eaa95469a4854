# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: tension_slenderness
clause: "4.1"
covers: ["4"]
title: {ko: 인장부재의 세장비 제한, en: Slenderness limits in tension}
quantities:
  stress_reversal: {name: {ko: 교번응력을 받는지 여부, en: The stress reverses}, type: flag, default: true}
  hanger: {name: {ko: 매달린 부재인지 여부, en: The member is a hanger}, type: flag}
  slenderness:
    name: {ko: 세장비 L/r, en: Slenderness L/r}
    cases:
      - when: shape == "L"
        value: max(L_x, L_y)/r_z
      - value: max(L_x/r_x, L_y/r_y)
requirements:
  recommended:
    name: {ko: 인장부재의 권장 세장비, en: Recommended slenderness in tension}
    kind: advice
    when: structure != "bridge" and shape != "RB" and not (given(hanger) and hanger)
    require: slenderness <= 300
  bridge:
    name: {ko: 교량 인장부재의 세장비, en: Slenderness of a bridge member in tension}
    kind: detailing
    when: structure == "bridge" and shape not in ["RB", "PL"]
    cases:
      - {when: role == "secondary", require: slenderness <= 240, overrides: true}
      - {when: stress_reversal, require: slenderness <= 140}
      - {require: slenderness <= 200}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {section: BH-300x200x8x12}
    cases:
      - {given: {L: 14 m}, expect: {slenderness: 292.891, recommended: pass, bridge: not-applicable}}
      - {given: {L: 14.7 m}, expect: {slenderness: 307.535, recommended: exceeded}}
      - {given: {L: 14.7 m, hanger: true}, expect: {recommended: not-applicable}}
      - {given: {L_x: 12 m, L_y: 3 m}, expect: {slenderness: 94.2489}}
  - source: computed from the text
    tolerance: 0.0001
    cases:
      - {given: {shape: L, b_l: 100 mm, b_s: 100 mm, t: 10 mm, L_x: 3 m, L_y: 1.5 m}, expect: {slenderness: 152.607}}
      - {given: {section: RB-25, L: 6 m}, expect: {recommended: not-applicable}}
      - {given: {section: RB-25, L: 6 m, structure: bridge}, expect: {bridge: not-applicable}}
      - {given: {section: PL-12x100, L: 6 m, structure: bridge}, expect: {bridge: not-applicable}}
  - source: computed from the text; the stress is taken to reverse unless the job says otherwise
    tolerance: 0.0001
    given: {section: BH-300x200x8x12, structure: bridge}
    cases:
      - {given: {role: main, L: 6.6 m}, expect: {slenderness: 138.077, bridge: pass}}
      - {given: {role: main, L: 6.8 m}, expect: {slenderness: 142.261, bridge: fail}}
      - {given: {role: main, stress_reversal: false, L: 9.4 m}, expect: {slenderness: 196.655, bridge: pass}}
      - {given: {role: main, stress_reversal: false, L: 9.7 m}, expect: {slenderness: 202.931, bridge: fail}}
      - {given: {role: secondary, L: 11.3 m}, expect: {slenderness: 236.404, bridge: pass}}
      - {given: {role: secondary, L: 11.7 m}, expect: {slenderness: 244.773, bridge: fail}}
