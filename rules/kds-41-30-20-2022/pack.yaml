# yaml-language-server: $schema=../../grammar/pack.schema.json
format: 1
id: kds-41-30-20-2022
title:
  ko: KDS 41 30 20:2022 건축물 강합성구조 설계기준
  en: KDS 41 30 20:2022 Design of steel and concrete composite buildings
# The edition of the steel standard that this one hands over to.
refers: {steel: kds-14-31-2024}
# Most of this standard repeats what are now parts 80 and 85 of that edition.
carries_from: kds-14-31-2024
