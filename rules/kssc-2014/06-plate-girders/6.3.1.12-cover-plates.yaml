# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_cover_plates
clause: "6.3.1.12"
covers: ["6.3.1.12.1", "6.3.1.12.2"]
title: {ko: 거더의 덮개판, en: Cover plates of a girder}
applies: given(L_cp) or given(t_cp) or given(b_cp_end) or given(covered_flange)
quantities:
  d: girder.d
  L_cp: {name: {ko: 덮개판의 길이, en: Length of the cover plate}, unit: mm, typical: [3000, 20000]}
  t_cp: {name: {ko: 덮개판의 두께, en: Thickness of the cover plate}, unit: mm, typical: [10, 50]}
  b_cp_end: {name: {ko: 폭을 줄인 덮개판 끝의 폭, en: Width at the end of a tapered cover plate}, unit: mm}
  covered_flange: {name: {ko: 덮개판이 붙는 플랜지, en: Flange that has the cover plate}, choices: [bottom, top]}
  cover_ends: {name: {ko: 덮개판 단부의 접합, en: Joint at the ends of the cover plate}, choices: [welded, bolted]}
  nonredundant_tension:
    name:
      ko: 단재하경로 구조에서 반복 인장 또는 교번응력을 받는 플랜지의 일부 길이에 용접한 덮개판인지 여부
      en: It is welded to part of the length of a flange in repeated tension or reversal, on a single load path
    type: flag
    default: true
  t_f:
    name: {ko: 덮개판이 붙는 플랜지의 두께, en: Thickness of the covered flange}
    unit: mm
    cases:
      - {when: covered_flange == "bottom", value: girder.t_f_bot}
      - {when: covered_flange == "top", value: girder.t_f_top}
requirements:
  cover_length:
    name: {ko: 덮개판의 길이, en: Length of the cover plate}
    kind: detailing
    eq: 6.3.1.12.1-1
    require: L_cp >= 2*d + 900*mm
  cover_thickness:
    name: {ko: 덮개판의 두께, en: Thickness of the cover plate}
    kind: detailing
    clause: "6.3.1.12.1"
    require: t_cp <= 2*t_f
  single_load_path:
    name: {ko: 단재하경로 구조에서 덮개판을 용접할 수 있는 플랜지 두께, en: Flange that may take a welded cover plate on a single load path}
    kind: detailing
    clause: "6.3.1.12.1"
    when: nonredundant_tension
    require: 20*mm > t_f # this way round, covered_flange must be given
    erratum:
      ko: 원문의 "부분용접"은 부분용입이 아니라 일부 길이에만 용접한 덮개판을 뜻한다.
      en: The text's "partly welded" means a welded plate of partial length, not partial penetration.
  tapered_end:
    name: {ko: 덮개판 끝의 폭, en: Width at the end of the cover plate}
    kind: detailing
    clause: "6.3.1.12.2"
    require: b_cp_end >= 75*mm
  one_layer:
    name: {ko: 덮개판을 여러 겹으로 용접하지 않는다, en: Cover plates are not welded in layers}
    kind: manual
    clause: "6.3.1.12.1"
  cut_off:
    name:
      ko: 덮개판은 단면 성질에 넣지 않았다. 이론적 끝단에서는 덮개판 없는 단면의 휨강도를, 실제 끝단에서는 피로를 검토한다
      en: >-
        The section here omits the cover plate. Check the bare section for flexure at the theoretical end, and for
        fatigue at the actual end
    kind: manual
    clause: "6.3.1.12.2"
  welded_end:
    name:
      ko: 이론적 끝단 너머의 용접이 덮개판의 힘을 전달하고, 플랜지보다 넓은 덮개판은 끝돌림용접하지 않는다
      en: The welds past the theoretical end develop the plate's force, and do not wrap a plate wider than the flange
    kind: manual
    clause: "6.3.1.12.2"
    when: not given(cover_ends) or cover_ends == "welded"
  bolted_end:
    name:
      ko: 이론적 끝단 너머의 볼트가 덮개판의 힘을 미끄럼 없이(9.1.3.6) 전달하고, 연속 용접은 첫 볼트열의 한 간격 앞에서 끝낸다
      en: >-
        The bolts past the theoretical end develop the plate's force without slip (9.1.3.6), and the continuous welds
        stop one bolt spacing before the first row
    kind: manual
    clause: "6.3.1.12.2"
    when: not given(cover_ends) or cover_ends == "bolted"
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {girder.D: 1600 mm, girder.t_f_top: 19.5 mm, girder.t_f_bot: 20 mm}
    cases:
      - given: {L_cp: 4179 mm, t_cp: 40 mm, b_cp_end: 75 mm, covered_flange: bottom, cover_ends: welded}
        expect: {cover_length: pass, cover_thickness: pass, tapered_end: pass, single_load_path: fail,
                 welded_end: manual, bolted_end: not-applicable}
      - given: {L_cp: 4170 mm, t_cp: 40 mm, b_cp_end: 74 mm, covered_flange: top, cover_ends: bolted}
        expect: {cover_length: fail, cover_thickness: fail, tapered_end: fail, single_load_path: pass,
                 welded_end: not-applicable, bolted_end: manual}
      - given: {L_cp: 5 m, nonredundant_tension: false}
        expect: {applies: true, single_load_path: not-applicable, welded_end: manual, bolted_end: manual}
      - {given: {t_cp: 20 mm}, expect: {applies: true, single_load_path: incomplete}}
      - {given: {covered_flange: top}, expect: {applies: true}}
      - {given: {b_cp_end: 75 mm}, expect: {applies: true}}
      - {expect: {applies: false}}
