# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: slab
clause: "6.2.2.2.2(3)"
title: {ko: 슬래브와 골데크플레이트, en: The slab and its ribbed deck}
quantities:
  t_c:
    name: {ko: 데크 위 또는 충실 슬래브의 콘크리트 두께, en: 'Concrete above the deck, or the solid slab'}
    draws: slab-thickness
    unit: mm
    typical: [50, 250]
  deck: {name: {ko: 보에 대한 데크 골의 방향, en: Ribs of the deck against the beam}, choices: [perpendicular, parallel, none]}
  h_r:
    name: {ko: 데크의 공칭 골깊이, en: Nominal height of a rib}
    draws: slab-gap
    unit: mm
    min: 0
    typical: [38, 75]
    cases:
      - {when: deck == "none", value: 0}
      - value: ask
  w_r:
    name: {ko: 골 또는 헌치의 평균폭, en: Mean width of a rib or haunch}
    help: {ko: 데크 상단의 최소 순폭 이하로 입력한다., en: Give no more than the least clear width at the top of the deck.}
    unit: mm
    typical: [50, 200]
  rib_spacing: {name: {ko: 골의 중심 간격, en: Spacing of the ribs}, unit: mm, typical: [200, 400]}
  deck_fixing: {name: {ko: 데크를 보에 고정하는 간격, en: Spacing at which the deck is fixed to the beam}, unit: mm}
  t_slab: {name: {ko: 슬래브의 총두께, en: Whole thickness of the slab}, unit: mm, value: t_c + h_r}
  b_e: slab_width.b_e
  b_ribs:
    name: {ko: 유효폭 안에서 산입하는 골의 폭, en: Width of ribs that is counted}
    unit: mm
    min: 0
    cases:
      - {when: deck != "parallel", value: 0}
      - {when: deck == "parallel" and given(rib_spacing), value: b_e*w_r/rib_spacing, at_most: b_e}
      - value: 0
        reading:
          ko: rib_spacing이 없어 보에 평행한 골의 콘크리트는 산입하지 않았다.
          en: With no rib_spacing, the concrete in ribs along the beam is not counted.
  A_c: {name: {ko: 유효폭 안의 콘크리트 단면적, en: Concrete within the effective width}, unit: mm^2, value: b_e*t_c + b_ribs*h_r}
requirements:
  no_ribs:
    name: {ko: 데크가 없는 슬래브에는 h_r을 입력하지 않는다, en: Give no h_r for a slab without a deck}
    kind: input
    when: deck == "none"
    require: h_r == 0
  rib_height:
    name: {ko: 데크의 골깊이, en: Height of the ribs}
    kind: detailing
    when: deck != "none"
    require: h_r <= 75*mm
  rib_width:
    name: {ko: 골의 평균폭, en: Mean width of the ribs}
    kind: detailing
    when: deck != "none"
    require: w_r >= 50*mm
  topping:
    name: {ko: 데크 위 콘크리트의 두께, en: Concrete above the deck}
    kind: detailing
    when: deck != "none"
    require: t_c >= 50*mm
  fixing:
    name: {ko: 데크의 고정 간격, en: Fixing of the deck}
    kind: detailing
    when: deck != "none"
    require: deck_fixing <= 450*mm
examples:
  - source: computed from the text
    given: {b_e: 2000 mm, t_c: 75 mm}
    cases:
      - given: {deck: none}
        expect: {no_ribs: pass, t_slab: 75 mm, A_c: 150000 mm^2, topping: not-applicable, rib_height: not-applicable}
      - {given: {deck: none, h_r: 75 mm}, expect: {no_ribs: refuse}}
      - {given: {deck: perpendicular}, expect: {t_slab: incomplete}}
      - given: {deck: perpendicular, h_r: 75 mm, w_r: 50 mm, t_c: 50 mm, deck_fixing: 450 mm}
        expect: {t_slab: 125 mm, A_c: 100000 mm^2, rib_height: pass, rib_width: pass, topping: pass, fixing: pass}
      - given: {deck: perpendicular, h_r: 76 mm, w_r: 49 mm, t_c: 49 mm, deck_fixing: 455 mm}
        expect: {rib_height: fail, rib_width: fail, topping: fail, fixing: fail}
      - given: {deck: parallel, h_r: 50 mm, w_r: 150 mm, rib_spacing: 300 mm}
        expect: {b_ribs: 1000 mm, A_c: 200000 mm^2}
      - {given: {deck: parallel, h_r: 50 mm, w_r: 150 mm}, expect: {b_ribs: 0 mm, A_c: 150000 mm^2}}
