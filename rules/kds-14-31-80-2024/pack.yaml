# yaml-language-server: $schema=../../grammar/pack.schema.json
format: 1
id: kds-14-31-80-2024
title:
  ko: KDS 14 31 80:2024 합성구조 부재 설계기준
  en: KDS 14 31 80:2024 Design of composite members
cite_as: KDS 14 31 80
