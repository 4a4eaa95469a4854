# yaml-language-server: $schema=../../grammar/pack.schema.json
format: 1
id: kds-24-14-31-2016
title:
  ko: KDS 24 14 31:2016 강교 설계기준 (한계상태설계법)
  en: KDS 24 14 31:2016 Design of steel bridges (limit state design)
# The edition of the steel standard that this one hands over to.
refers: {steel: kssc-2014}
