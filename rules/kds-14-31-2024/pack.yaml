# yaml-language-server: $schema=../../grammar/pack.schema.json
format: 1
id: kds-14-31-2024
title:
  ko: KDS 14 31:2024 강구조 설계기준 (하중저항계수설계법)
  en: KDS 14 31:2024 Design of steel structures (LRFD)
revises: kssc-2014
parts:
  "05": kds-14-31-05-2024
  "10": kds-14-31-10-2024
  "15": kds-14-31-15-2024
  "20": kds-14-31-20-2024
  "25": kds-14-31-25-2024
  "50": kds-14-31-50-2024
  "55": kds-14-31-55-2024
  "60": kds-14-31-60-2024
  "70": kds-14-31-70-2024
  "80": kds-14-31-80-2024
  "85": kds-14-31-85-2024
