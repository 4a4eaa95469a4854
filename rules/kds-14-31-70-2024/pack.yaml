# yaml-language-server: $schema=../../grammar/pack.schema.json
format: 1
id: kds-14-31-70-2024
title:
  ko: KDS 14 31 70:2024 강구조 성능기반 설계기준
  en: KDS 14 31 70:2024 Evaluation of existing steel structures
cite_as: KDS 14 31 70
