# yaml-language-server: $schema=../../grammar/pack.schema.json
format: 1
id: kds-14-31-80-2024
title:
  ko: KDS 14 31 80:2024 합성구조 부재 설계기준
  en: KDS 14 31 80:2024 Design of composite members
cite_as: KDS 14 31 80
# One only pointed to 4.4.1.3 and 4.4.2.3, and the other repeated 4.8.3.
withdraw: [composite_tension_pointer, embedded_anchor_length]
