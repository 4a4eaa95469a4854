# yaml-language-server: $schema=../../grammar/clause.schema.json
carries: ponding
reword: {"11.1": 4.2.1, "11.2": 4.2.2}
drops: [simplified_ponding.framing, improved_ponding, simplified_ponding.deck_stiffness, simplified_ponding.C_p,
        simplified_ponding.C_s, simplified_ponding.I_d_min, improved_ponding.U_p, improved_ponding.U_s]
quantities:
  exempt: ponding_exemption.exempt
includes:
  - ponding_exemption
  - {use: simplified_ponding.framing, when: not exempt and procedure == "simplified"}
  - {use: improved_ponding, when: not exempt and procedure == "improved"}
  - {use: simplified_ponding.deck_stiffness, when: not exempt}
check:
  results:
    - exempt
    - {use: simplified_ponding.C_p, when: not exempt}
    - {use: simplified_ponding.C_s, when: not exempt}
    - {use: simplified_ponding.I_d_min, when: not exempt}
    - {use: improved_ponding.U_p, when: not exempt and procedure == "improved"}
    - {use: improved_ponding.U_s, when: not exempt and procedure == "improved"}
