# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: brace_connection_compression
clause: C12.1.4.2.3
title: {ko: 가새접합부의 소요압축강도, en: Required compressive strength of a brace connection}
quantities:
  R_uc:
    name: {ko: 접합부의 소요압축강도, en: Required compressive strength of the connection}
    unit: N
    value: 1.1*R_y*compressive_strength.P_n
requirements:
  compression:
    name: {ko: 접합부의 압축강도, en: Connection in compression}
    kind: detailing
    require: braced_frame.phi_R_nc >= R_uc
examples:
  - source: computed from the text
    given: {section: BH-200x200x10x16, grade: SN490B, L: 4 m}
    cases:
      - {given: {phi_R_nc: 2160 kN}, expect: {R_uc: 2114.72 kN, compression: pass}}
      - {given: {phi_R_nc: 2070 kN}, expect: {compression: fail}}
