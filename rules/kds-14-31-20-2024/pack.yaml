# yaml-language-server: $schema=../../grammar/pack.schema.json
format: 1
id: kds-14-31-20-2024
title:
  ko: KDS 14 31 20:2024 강구조 피로 및 파단 설계기준
  en: KDS 14 31 20:2024 Fatigue and fracture of steel structures
cite_as: KDS 14 31 20
