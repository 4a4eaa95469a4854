# yaml-language-server: $schema=../../grammar/pack.schema.json
format: 1
id: kds-14-31-55-2024
title:
  ko: KDS 14 31 55:2024 강구조 사용성 및 물고임 설계기준
  en: KDS 14 31 55:2024 Serviceability and ponding of steel structures
cite_as: KDS 14 31 55
