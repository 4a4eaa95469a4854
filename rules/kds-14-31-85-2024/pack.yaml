# yaml-language-server: $schema=../../grammar/pack.schema.json
format: 1
id: kds-14-31-85-2024
title:
  ko: KDS 14 31 85:2024 합성구조 내진 설계기준
  en: KDS 14 31 85:2024 Seismic design of composite structures
cite_as: KDS 14 31 85
