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
