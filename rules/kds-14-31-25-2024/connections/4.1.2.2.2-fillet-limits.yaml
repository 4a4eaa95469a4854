# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: fillet_weld_limits
renumber: {9.1.2.2.2: 4.1.2.2.2, table 9.1.2.2-1: 4.1-6a}
drops: [s_min]
quantities:
  t_thick: {name: {ko: 두꺼운 쪽 판의 두께, en: Thickness of the thicker part}, unit: mm, typical: [10, 100]}
  l_return:
    name: {ko: 유연해야 하는 돌출요소의 단부돌림용접 길이, en: End return on an outstanding part that must stay flexible}
    unit: mm
    min: 0
  b_return: {name: {ko: 돌림용접되는 부분의 폭, en: Width of the part with the end return}, unit: mm}
  s_min_building: {name: {ko: 건축구조물의 최소치수, en: Least size in a building}, unit: mm}
  s_min_civil:
    name: {ko: 토목구조물의 최소치수, en: Least size in a civil structure}
    unit: mm
    table: 4.1-6b
    cases:
      - {when: (given(t_thick) and t_thick > 20*mm) or (t_known and t > 20*mm), value: 8}
      - {value: 6, jump: 34%}
  s_min:
    name: {ko: 필릿용접의 최소치수, en: Least size of the weld}
    unit: mm
    cases:
      - {when: structure == "building", value: s_min_building}
      - {when: structure != "building", value: s_min_civil}
tables:
  - table: 4.1-6a
    by: [t]
    gives: [s_min_building]
    jump: 67%
    rows:
      - [t < 6, 3]
      - [6 <= t < 13, 5]
      - [13 <= t < 20, 6]
      - [t >= 20, 8]
requirements:
  least_size:
    when: t_known or structure != "building"
  least_size_open:
    name:
      ko: 용접치수는 건축은 얇은 쪽 두께 t, 토목은 두꺼운 쪽 두께 t_thick에 따른 최소치수 이상이다
      en: The weld has the least size for the thinner part t, or in a civil structure for the thicker part t_thick
    when: >-
      (structure == "building" and not t_known) or (structure != "building" and not given(t_thick) and s < 8*mm)
  segment:
    require: l >= max(4*s, 38*mm)
  end_return:
    name: {ko: 유연해야 하는 돌출요소의 단부돌림용접 길이, en: End return on an outstanding part that must stay flexible}
    kind: detailing
    clause: 4.1.2.2.2(9)
    when: structure == "building"
    require: l_return <= min(4*s, b_return/2)
examples:
  - source: read from the table
    cases:
      - {given: {t: 5.9 mm}, expect: {s_min: 3 mm}}
      - {given: {t: 6 mm}, expect: {s_min: 5 mm}}
      - {given: {t: 12.9 mm}, expect: {s_min: 5 mm}}
      - {given: {t: 13 mm}, expect: {s_min: 6 mm}}
      - {given: {t: 19.9 mm}, expect: {s_min: 6 mm}}
      - {given: {t: 20 mm}, expect: {s_min: 8 mm}}
      - {given: {structure: bridge, t: 10 mm, t_thick: 20 mm, s: 6 mm}, expect: {s_min: 6 mm, least_size: pass}}
      - {given: {structure: bridge, t: 10 mm, t_thick: 20.5 mm, s: 6 mm}, expect: {s_min: 8 mm, least_size: fail}}
      - {given: {structure: bridge, t: 10 mm, s: 5 mm}, expect: {least_size: fail}}
      - {given: {structure: bridge, t: 20.5 mm, s: 6 mm}, expect: {least_size: fail}}
      - {given: {s: 6 mm}, expect: {least_size_open: manual}}
      - {given: {t: 10 mm, s: 6 mm}, expect: {least_size_open: not-applicable}}
      - {given: {structure: bridge, s: 8 mm}, expect: {least_size_open: not-applicable}}
      - {given: {structure: bridge, t: 10 mm, s: 6 mm}, expect: {least_size_open: manual}}
  - source: computed from the text
    cases:
      - {given: {intermittent: true, s: 5 mm, l: 38 mm}, expect: {segment: pass}}
      - {given: {intermittent: true, s: 5 mm, l: 37.9 mm}, expect: {segment: fail}}
      - {given: {intermittent: true, s: 10 mm, l: 40 mm}, expect: {segment: pass}}
      - {given: {intermittent: true, s: 10 mm, l: 39.9 mm}, expect: {segment: fail}}
      - {given: {s: 6 mm, l_return: 24 mm, b_return: 48 mm}, expect: {end_return: pass}}
      - {given: {s: 6 mm, l_return: 24.1 mm, b_return: 90 mm}, expect: {end_return: fail}}
      - {given: {s: 6 mm, l_return: 20 mm, b_return: 39.9 mm}, expect: {end_return: fail}}
