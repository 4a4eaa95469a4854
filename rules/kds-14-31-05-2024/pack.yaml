# yaml-language-server: $schema=../../grammar/pack.schema.json
format: 1
id: kds-14-31-05-2024
title:
  ko: KDS 14 31 05:2024 강구조 설계 일반사항
  en: KDS 14 31 05:2024 General provisions for steel structures
cite_as: KDS 14 31 05
