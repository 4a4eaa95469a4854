# yaml-language-server: $schema=../../grammar/pack.schema.json
format: 1
id: kds-14-31-25-2024
title:
  ko: KDS 14 31 25:2024 강구조 연결 설계기준
  en: KDS 14 31 25:2024 Design of steel connections
cite_as: KDS 14 31 25
