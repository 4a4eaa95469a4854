# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: transfer_mechanisms
clause: "4.1.6.3"
renumber: {5.8.2.4.3-1: 4.1-29}
quantities:
  R_c:
    eq: 4.1-30
    value: anchors*embedded_anchors.Q_cv
    erratum:
      ko: 원문이 가리키는 4.1.8.3의 (1), (4), (5)는 각각 (2), (5), (6)이다.
      en: For strength and spacing the text points to (1), (4) and (5) of 4.1.8.3; they are (2), (5) and (6).
