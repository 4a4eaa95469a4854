# yaml-language-server: $schema=../../grammar/clause.schema.json
carries: composite_connection
renumber: {12.3.2.3: 4.2.3, 12.3.2.3(1): 4.2.3(1), 12.3.2.3(3): 4.2.3(3), 12.3.2.1: 4.2.1, 12.3.2.2: 4.2.2,
           12.3.2.3(2): 4.2.3(2), 12.3.2.3(4): 4.2.3(4), 12.3.2.3(5): 4.2.3(5)}
quantities:
  V_n_panel:
    erratum:
      ko: 강재 패널존에 대해 원문이 가리키는 4.4.3은 보의 조항이다. KDS 14 31 60의 4.3.2.1을 따른다.
      en: For the steel panel the text cites 4.4.3, which is on beams. It means 4.3.2.1 of KDS 14 31 60.
examples:
  - source: computed from the text
    given: {system: special-moment-frame, V_n_steel: 1100 kN, V_n_confined: 1600 kN, phi_panel: 0.75}
    cases:
      - {given: {V_u_panel: 1800 kN}, expect: {V_n_panel: 2700 kN, panel: 0.888889}}
      - {given: {V_u_panel: 2050 kN}, expect: {panel: fail}}
