# yaml-language-server: $schema=../../grammar/pack.schema.json
format: 1
id: kds-41-12-00-2022
title:
  ko: KDS 41 12 00:2022 건축물 설계하중 (하중조합)
  en: KDS 41 12 00:2022 Design loads for buildings (load combinations)
