# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: stud_details
clause: "6.2.2.2.2(5)"
title: {ko: 합성보 스터드의 상세, en: Details of the studs in a composite beam}
quantities:
  deck: slab.deck
  studs_per_rib: stud_strength.studs_per_rib
  stud_height: {name: {ko: 용접 후 스터드의 길이, en: Height of the stud as welded}, unit: mm, typical: [70, 150]}
  t_base: {name: {ko: 스터드를 용접하는 판의 두께, en: Plate that the stud is welded to}, unit: mm, value: t_f_top}
  over_web: {name: {ko: 스터드가 모두 웨브 바로 위에 있는지 여부, en: Every stud stands over the web}, type: flag}
  stud_spacing: {name: {ko: 보 길이방향의 스터드 간격, en: Spacing of the studs along the beam}, unit: mm}
  stud_gauge: {name: {ko: 보 직각방향의 스터드 간격, en: Spacing of the studs across the beam}, unit: mm}
  thickest_stud: {name: {ko: 판두께가 허용하는 스터드 지름, en: Largest stud for the plate}, unit: mm, value: 2.5*t_base}
requirements:
  diameter:
    name: {ko: 플랜지 두께에 대한 스터드 지름, en: Diameter of the stud against the flange}
    kind: detailing
    clause: "6.2.2.2.2(5)④나"
    when: studs_per_rib > 1 or (given(over_web) and not over_web)
    require: stud_diameter <= thickest_stud
  thick_stud:
    name: {ko: 플랜지에 비해 굵은 스터드는 웨브 바로 위에 용접한다, en: A stud too thick for the flange stands over the web}
    kind: manual
    clause: "6.2.2.2.2(5)④나"
    when: studs_per_rib == 1 and not given(over_web) and stud_diameter > thickest_stud
  height: {name: {ko: 스터드의 길이, en: Height of the stud}, kind: detailing, require: stud_height >= 4*stud_diameter}
  diameter_in_deck:
    name: {ko: 데크 슬래브의 스터드 지름, en: Diameter of a stud in a deck}
    kind: detailing
    clause: "6.2.2.2.2(3)"
    when: deck != "none"
    require: stud_diameter <= 19*mm
  projection:
    name: {ko: 데크 위로 돌출하는 스터드 길이, en: Height of the stud above the deck}
    kind: detailing
    clause: "6.2.2.2.2(3)"
    when: deck != "none"
    require: stud_height >= slab.h_r + 38*mm
  top_cover:
    name: {ko: 스터드 위의 콘크리트 피복, en: Cover over the stud}
    kind: detailing
    clause: "6.2.2.2.2(3)"
    when: deck != "none"
    require: stud_height <= slab.t_slab - 13*mm
  haunch:
    name: {ko: 스터드를 나란히 두는 골의 폭, en: Width of a rib with studs side by side}
    kind: detailing
    clause: "6.2.2.2.2(3)"
    when: deck == "parallel" and slab.h_r >= 40*mm and studs_per_rib > 1
    require: slab.w_r >= 50*mm + 4*stud_diameter*(studs_per_rib - 1)
  least_spacing:
    name: {ko: 길이방향의 최소 간격, en: Least spacing along the beam}
    kind: detailing
    clause: "6.2.2.2.2(5)④"
    cases:
      - {when: deck == "perpendicular", require: stud_spacing >= 4*stud_diameter}
      - {when: deck != "perpendicular", require: stud_spacing >= 6*stud_diameter}
  least_gauge:
    name: {ko: 직각방향의 최소 간격, en: Least spacing across the beam}
    kind: detailing
    clause: "6.2.2.2.2(5)④"
    when: studs_per_rib > 1
    require: stud_gauge >= 4*stud_diameter
  side_by_side:
    name: {ko: stud_gauge를 입력하면 studs_per_rib은 2 이상이다, en: stud_gauge needs a studs_per_rib of 2 or more}
    kind: input
    when: given(stud_gauge)
    require: studs_per_rib > 1
includes: [stud_material]
examples:
  - source: computed from the text
    given: {section: H-200x100x5.5x8, deck: none, slab.t_c: 120 mm, stud_diameter: 20 mm}
    cases:
      - given: {stud_height: 80 mm, stud_spacing: 120 mm, studs_per_rib: 2, stud_gauge: 80 mm}
        expect: {diameter: pass, height: pass, least_spacing: pass, least_gauge: pass, diameter_in_deck: not-applicable}
      - given: {stud_diameter: 20.5 mm, stud_height: 80 mm, stud_spacing: 120 mm, studs_per_rib: 2, stud_gauge: 80 mm}
        expect: {diameter: fail, height: fail, least_spacing: fail, least_gauge: fail}
      - {given: {over_web: true, stud_diameter: 22 mm}, expect: {diameter: not-applicable, thick_stud: not-applicable}}
      - {given: {over_web: false, stud_diameter: 22 mm}, expect: {diameter: fail}}
      - {given: {studs_per_rib: 2, stud_diameter: 22 mm}, expect: {diameter: fail, thick_stud: not-applicable}}
      - given: {stud_diameter: 20.5 mm}
        expect: {thick_stud: manual, diameter: not-applicable, least_gauge: not-applicable}
      - {expect: {thick_stud: not-applicable}}
      - {given: {stud_gauge: 60 mm}, expect: {side_by_side: refuse}}
      - {given: {stud_gauge: 80 mm, studs_per_rib: 2}, expect: {side_by_side: pass}}
  - source: computed from the text
    given: {section: H-400x200x8x13, deck: perpendicular, slab.t_c: 51 mm, slab.h_r: 50 mm, stud_diameter: 19 mm}
    cases:
      - given: {stud_height: 88 mm, stud_spacing: 76 mm}
        expect: {diameter_in_deck: pass, projection: pass, top_cover: pass, least_spacing: pass}
      - given: {stud_height: 87.5 mm, stud_diameter: 19.5 mm, stud_spacing: 76 mm}
        expect: {diameter_in_deck: fail, projection: fail, least_spacing: fail}
      - {given: {stud_height: 88.3 mm}, expect: {top_cover: fail}}
      - {given: {deck: parallel, slab.h_r: 40 mm, studs_per_rib: 2, slab.w_r: 126 mm}, expect: {haunch: pass}}
      - {given: {deck: parallel, slab.h_r: 40 mm, studs_per_rib: 3, slab.w_r: 201 mm}, expect: {haunch: fail}}
      - {given: {deck: parallel, slab.h_r: 39 mm, studs_per_rib: 2, slab.w_r: 100 mm}, expect: {haunch: not-applicable}}
