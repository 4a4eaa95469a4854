# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_unstiffened_web
clause: "6.3.1.9.2"
title: {ko: 비보강 웨브의 공칭전단강도, en: Nominal shear strength of an unstiffened web}
applies: not girder_shear.stiffened
quantities:
  V_n: {eq: 6.3.1.9.2-1, value: girder_shear.V_cr}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {girder.D: 1600 mm, girder.t_w: 12 mm, girder.F_yw: 355 MPa}
    cases:
      - {expect: {applies: true, V_n: 1008.03 kN}}
      - {given: {girder.t_w: 28 mm}, expect: {V_n: 9224.32 kN}}
      - {given: {girder_shear.d_0: 2 m, girder_shear.panel: interior}, expect: {applies: false}}
