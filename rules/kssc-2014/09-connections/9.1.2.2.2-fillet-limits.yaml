# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: fillet_weld_limits
clause: "9.1.2.2.2"
title: {ko: 필릿용접의 제한사항, en: Limits on fillet welds}
apply:
  laps: {clause: lap_welds, with: {s: s, l_e: l_e, t_thin: t, weld_lines: fillet_weld_strength.welds}}
quantities:
  s: fillet_weld_strength.s
  l: fillet_weld_strength.l
  l_e: fillet_weld_strength.l_e
  t_edge: {name: {ko: 연단이 용접되는 판의 두께, en: Thickness of the part welded along its edge}, unit: mm, typical: [3, 25]}
  weld_spacing:
    name: {ko: 평판 인장재 단부의 길이방향 용접 사이의 거리, en: Distance between the side welds at the end of a flat tie}
    unit: mm
  intermittent: {name: {ko: 단속용접인지 여부, en: The welds are intermittent}, type: flag, default: false}
  t_known:
    name: {ko: 얇은 쪽 판의 두께를 아는지 여부, en: The thickness of the thinner part is known}
    type: flag
    value: given(t) or (given(section) and shape in ["L", "2L", "B", "P", "PL"])
  s_min: {name: {ko: 필릿용접의 최소치수, en: Least size of the weld}, unit: mm}
  s_max:
    name: {ko: 필릿용접의 최대치수, en: Greatest size of the weld}
    unit: mm
    cases:
      - {when: t_edge < 6*mm, value: t_edge}
      - {when: t_edge >= 6*mm, value: t_edge - 2*mm, jump: 50%}
tables:
  - table: 9.1.2.2-1
    by: [t]
    gives: [s_min]
    jump: 67%
    rows:
      - [t < 6, 3]
      - [6 <= t < 13, 5]
      - [13 <= t < 20, 6]
      - [t >= 20, 8]
includes:
  - laps.weld_length
  - {use: laps.two_lines, when: given(lap_welds.lap)}
  - {use: laps.lap_length, when: given(lap_welds.lap)}
requirements:
  least_size:
    name: {ko: 필릿용접의 최소치수, en: Least size of the weld}
    kind: detailing
    when: t_known
    require: s >= s_min
  least_size_open:
    name: {ko: 용접치수는 얇은 쪽 판의 두께 t에 따른 최소치수 이상이다, en: The weld has the least size for the thinner part t}
    kind: manual
    when: not t_known
  greatest_size:
    name: {ko: 필릿용접의 최대치수, en: Greatest size of the weld}
    kind: detailing
    when: given(t_edge)
    require: fillet_weld_strength.s_long <= s_max
  greatest_size_open:
    name: {ko: 겹침이음의 용접치수는 연단 두께 t_edge에 따른 최대치수 이하이다, en: 'In a lap, the weld is not too large for the edge t_edge'}
    kind: manual
    when: not given(t_edge)
  least_length:
    name: {ko: 치수에 대한 용접의 최소길이, en: Least length of the weld for its size}
    kind: detailing
    require: l_e >= 4*s
  side_welds:
    name: {ko: 평판 인장재의 길이방향 용접은 그 간격보다 길다, en: Side welds of a flat tie are longer than their spacing}
    kind: detailing
    require: weld_spacing < l
  segment:
    name: {ko: 단속용접 한 토막의 길이, en: Length of an intermittent weld}
    kind: detailing
    when: intermittent
    require: l >= max(4*s, 40*mm)
  lap_joint:
    name: {ko: 겹침이음이면 겹침길이 lap과 용접 열 수를 확인한다, en: 'In a lap joint, the length lap and the lines of weld suffice'}
    kind: manual
    when: not given(lap_welds.lap)
  both_ends:
    name:
      ko: 횡방향 용접만으로 된 겹침이음은 벌어짐이 구속되지 않으면 양쪽 단부를 용접한다
      en: A lap with transverse welds alone is welded at both ends, unless it is kept from opening
    kind: manual
examples:
  - source: read from the text
    cases:
      - {given: {t: 5.9 mm}, expect: {s_min: 3 mm}}
      - {given: {t: 6 mm}, expect: {s_min: 5 mm}}
      - {given: {t: 12.9 mm}, expect: {s_min: 5 mm}}
      - {given: {t: 13 mm}, expect: {s_min: 6 mm}}
      - {given: {t: 19.9 mm}, expect: {s_min: 6 mm}}
      - {given: {t: 20 mm}, expect: {s_min: 8 mm}}
      - {given: {t_edge: 5.9 mm}, expect: {s_max: 5.9 mm}}
      - {given: {t_edge: 6 mm}, expect: {s_max: 4 mm}}
  - source: computed from the text
    given: {s: 6 mm, l: 200 mm}
    cases:
      - {given: {t: 13 mm, t_edge: 8 mm}, expect: {least_size: pass, greatest_size: pass}}
      - {given: {t: 20 mm, t_edge: 7.9 mm}, expect: {least_size: fail, greatest_size: fail}}
      - {given: {l: 36 mm}, expect: {least_length: pass}}
      - {given: {lap: 60 mm, t: 10 mm}, expect: {lap_joint: not-applicable}}
      - {given: {l: 35.5 mm}, expect: {least_length: fail}}
      - given: {weld_spacing: 195 mm}
        expect: {side_welds: pass, segment: not-applicable, least_size_open: manual, greatest_size_open: manual}
      - {given: {section: L-100x100x13, s: 5 mm}, expect: {least_size: fail}}
      - {given: {section: H-400x200x8x13}, expect: {least_size: not-applicable}}
      - {given: {weld_spacing: 200 mm}, expect: {side_welds: fail}}
      - {given: {intermittent: true, l: 40 mm}, expect: {segment: pass}}
      - {given: {intermittent: true, l: 39 mm}, expect: {segment: fail}}
      - {given: {intermittent: true, s: 12 mm, l: 48 mm}, expect: {segment: pass}}
      - {given: {intermittent: true, s: 12 mm, l: 47 mm}, expect: {segment: fail}}
