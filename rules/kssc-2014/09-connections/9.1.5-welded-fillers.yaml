# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: welded_filler
clause: 9.1.5(1)
title: {ko: 용접접합의 끼움재, en: Fillers in welded joints}
quantities:
  t_filler: {name: {ko: 끼움재의 두께, en: Thickness of the filler}, unit: mm, typical: [2, 20]}
  filler_edge:
    name: {ko: 이음판에 대한 끼움재의 연단, en: Edge of the filler against the splice plate}
    choices: [projecting, flush]
  s: {name: {ko: 이음판의 용접치수, en: Leg size of the weld of the splice plate}, unit: mm}
  s_load: {name: {ko: 이음판의 하중에 필요한 용접치수, en: Leg size that the load in the splice plate needs}, unit: mm}
  thick:
    name: {ko: 두꺼운 끼움재인지 여부, en: The filler is thick}
    type: flag
    value: t_filler >= 6*mm
    reading: {ko: 6 mm는 (1)과 (2)에 모두 해당하며 (1)로 보았다., en: Both (1) and (2) claim 6 mm; it is given to (1).}
  s_req:
    name: {ko: 소요 용접치수, en: Leg size needed}
    clause: 9.1.5(2)
    unit: mm
    cases:
      - {when: thick, value: s_load}
      - when: not thick
        value: s_load + t_filler
        jump: 100%
        reading:
          ko: (2)는 하중에 필요한 용접치수에 끼움재의 두께를 더하는 것으로 보았다.
          en: Paragraph (2) is read as adding the thickness of the filler to the size that the load needs.
requirements:
  edge:
    name: {ko: 두꺼운 끼움재는 돌출시키고 얇은 끼움재는 이음판에 맞춘다, en: A thick filler projects and a thin one is flush}
    kind: detailing
    cases:
      - {when: thick, require: filler_edge == "projecting"}
      - {when: not thick, require: filler_edge == "flush"}
  size:
    name: {ko: 이음판의 용접치수, en: Size of the weld of the splice plate}
    when: given(s)
    require: s_req <= s
  filler_welds:
    name: {ko: 돌출한 끼움재의 용접은 이음판의 하중을 전달한다, en: The welds of the projecting filler carry the load of the splice plate}
    kind: manual
    when: thick
check:
  needs: [s_req]
  results: [s_req]
  job: {t_filler: 3 mm, filler_edge: flush, s_load: 6 mm, s: 10 mm}
examples:
  - source: computed from the text
    given: {s_load: 6 mm}
    cases:
      - {given: {t_filler: 4 mm, filler_edge: flush, s: 10 mm}, expect: {s_req: 10 mm, verdict: pass}}
      - {given: {t_filler: 5.9 mm, filler_edge: flush, s: 11 mm}, expect: {ratio: 1.08182, verdict: fail}}
      - {given: {t_filler: 6 mm, filler_edge: projecting, s: 6 mm}, expect: {s_req: 6 mm, verdict: pass}}
      - {given: {t_filler: 3 mm}, expect: {s_req: 9 mm, verdict: computed}}
      - {given: {t_filler: 6 mm, filler_edge: flush}, expect: {edge: fail}}
      - {given: {t_filler: 4 mm, filler_edge: projecting}, expect: {edge: fail}}
