# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: gross_area
clause: "4.2.1"
title: {ko: 총단면적, en: Gross area}
quantities:
  A_g:
    name: {ko: 총단면적, en: Gross area}
    unit: mm^2
    shared: true
    cases:
      - {when: shape == "other", value: ask}
      - {value: geometry.A}
