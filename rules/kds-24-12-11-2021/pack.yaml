# yaml-language-server: $schema=../../grammar/pack.schema.json
format: 1
id: kds-24-12-11-2021
title:
  ko: KDS 24 12 11:2021 교량 설계하중조합 (한계상태설계법)
  en: KDS 24 12 11:2021 Load combinations for bridges (limit state design)
