# yaml-language-server: $schema=../../grammar/pack.schema.json
format: 1
id: kds-14-31-15-2024
title:
  ko: KDS 14 31 15:2024 강구조 골조의 안정성 설계기준
  en: KDS 14 31 15:2024 Stability of steel frames
cite_as: KDS 14 31 15
