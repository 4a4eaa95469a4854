# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: ponding
title: {ko: 지붕의 물고임 검토, en: Ponding of a roof}
quantities:
  procedure:
    name: {ko: 물고임 설계법, en: Procedure for ponding}
    help: {ko: 'simplified는 11.1, improved는 11.2이다.', en: 'Simplified is 11.1, and improved is 11.2.'}
    choices: [simplified, improved]
    default: simplified
includes:
  - {use: simplified_ponding.framing, when: procedure == "simplified"}
  - {use: improved_ponding, when: procedure == "improved"}
  - simplified_ponding.deck_stiffness
check:
  results:
    - simplified_ponding.C_p
    - simplified_ponding.C_s
    - simplified_ponding.I_d_min
    - {use: improved_ponding.U_p, when: procedure == "improved"}
    - {use: improved_ponding.U_s, when: procedure == "improved"}
  job: {L_p: 9 m, L_s: 7.5 m, S: 2.25 m, secondary: beam, I_p: 4.78e8 mm^4, I_s: 1.36e8 mm^4, I_d: 400000 mm^4/m}
