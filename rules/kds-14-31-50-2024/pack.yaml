# yaml-language-server: $schema=../../grammar/pack.schema.json
format: 1
id: kds-14-31-50-2024
title:
  ko: KDS 14 31 50:2024 강구조 내화 설계기준
  en: KDS 14 31 50:2024 Fire design of steel structures
cite_as: KDS 14 31 50
