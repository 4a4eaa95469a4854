# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: lap_welds
clause: 9.1.1.10(1)
title: {ko: 필릿용접과 겹침이음의 세칙, en: Details of fillet welds and laps}
quantities:
  s: {name: {ko: 공칭용접치수, en: Leg size of the weld}, unit: mm}
  l_e: {name: {ko: 필릿용접의 유효길이, en: Effective length of the weld}, unit: mm}
  lap: {name: {ko: 겹침길이, en: Length of the lap}, unit: mm}
  weld_lines: {name: {ko: 겹침이음의 필릿용접 열 수, en: Lines of weld in the lap}, type: count}
  t_thin: {name: {ko: 얇은 판의 두께, en: Thickness of the thinner plate}, unit: mm}
requirements:
  weld_length:
    name: {ko: 필릿용접의 최소유효길이, en: Least effective length of a fillet weld}
    kind: detailing
    require: l_e >= max(10*s, 30*mm)
  two_lines:
    name: {ko: 겹침이음의 용접 열 수, en: Lines of weld in a lap}
    kind: detailing
    clause: 9.1.1.10(2)
    require: weld_lines >= 2
  lap_length:
    name: {ko: 최소 겹침길이, en: Least length of a lap}
    kind: detailing
    clause: 9.1.1.10(2)
    require: lap >= max(5*t_thin, 25*mm)
    erratum:
      ko: 원문은 20 mm이나 9.1.2.2.2(7)의 25 mm를 따른다.
      en: 'The text has 20 mm, and 9.1.2.2.2(7) has 25 mm; the larger is taken.'
examples:
  - source: read from the text, with the 25 mm of 9.1.2.2.2(7)
    cases:
      - {given: {s: 6 mm, l_e: 60 mm}, expect: {weld_length: pass}}
      - {given: {s: 6 mm, l_e: 59 mm}, expect: {weld_length: fail}}
      - {given: {s: 2 mm, l_e: 30 mm}, expect: {weld_length: pass}}
      - {given: {s: 2 mm, l_e: 29 mm}, expect: {weld_length: fail}}
      - {given: {t_thin: 10 mm, lap: 50 mm, weld_lines: 2}, expect: {lap_length: pass, two_lines: pass}}
      - {given: {t_thin: 10 mm, lap: 49 mm, weld_lines: 1}, expect: {lap_length: fail, two_lines: fail}}
      - {given: {t_thin: 4 mm, lap: 25 mm}, expect: {lap_length: pass}}
      - {given: {t_thin: 4 mm, lap: 24 mm}, expect: {lap_length: fail}}
