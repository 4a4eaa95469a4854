# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_unstiffened_web
clause: "6.3.1.9.2"
title: {ko: 비보강 웨브의 공칭전단강도, en: Nominal shear strength of an unstiffened web}
applies: not girder_shear.stiffened
quantities:
  V_n: {eq: 6.3.1.9.2-1, value: girder_shear.V_cr}
