# yaml-language-server: $schema=../../grammar/pack.schema.json
format: 1
id: kds-24-14-31-2018
title:
  ko: KDS 24 14 31:2018 강교 설계기준 (한계상태설계법)
  en: KDS 24 14 31:2018 Design of steel bridges (limit state design)
revises: kds-24-14-31-2016
refers: {steel: kds-14-31-2024}
notice:
  ko: 이 기준은 KDS 14 31을 연도 없이 인용한다. 여기서는 2024년판을 적용한다.
  en: This standard cites KDS 14 31 without a year. It is run with the 2024 edition.
