# yaml-language-server: $schema=../../grammar/pack.schema.json
format: 1
id: kds-14-31-10-2024
title:
  ko: KDS 14 31 10:2024 강구조 부재 설계기준
  en: KDS 14 31 10:2024 Design of steel members
cite_as: KDS 14 31 10
withdraw: [unstiffened_reduction, stiffened_reduction]
