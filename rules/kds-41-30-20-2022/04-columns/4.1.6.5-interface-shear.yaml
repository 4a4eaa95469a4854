# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: interface_shear
clause: "4.1.6.5"
quantities:
  phi:
    name: {ko: 부착의 강도저항계수, en: Resistance factor for bond}
    max: 1
    value: direct_bond.phi
    reading:
      ko: 원문은 0.5이나 식 4.1-31과 2014년판, 2024년판은 0.45이다. 작은 값을 쓴다.
      en: The text has 0.5, but eq. 4.1-31 and the editions of 2014 and 2024 have 0.45. The lower is used.
