# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: cover_plate
clause: 6.2.1.1.13(3)
title: {ko: 커버플레이트, en: Cover plates}
quantities:
  b_cover: {name: {ko: 커버플레이트의 폭, en: Width of the cover plate}, unit: mm}
  t_cover: {name: {ko: 커버플레이트의 두께, en: Thickness of the cover plate}, unit: mm}
  attached: {name: {ko: 커버플레이트의 접합 방법, en: How the cover plate is attached}, choices: [welded, bolted]}
  end_weld:
    name: {ko: 단부면의 용접치수, en: Size of the weld across its end}
    help: {ko: 용접하지 않으면 0이다., en: It is 0 with no weld.}
    unit: mm
    min: 0
  extension: {name: {ko: 이론상의 절단점을 넘는 연장길이, en: Length beyond the theoretical cut-off}, unit: mm, min: 0}
  lambda: b_cover/t_cover
  cover_class:
    name: {ko: 커버플레이트의 분류, en: Class of the cover plate}
    choices: [compact, noncompact, slender]
    table: 6.2.1.1.1-2
    cases:
      - {when: lambda <= 1.12*sqrt(E/F_y), value: compact}
      - {when: 1.12*sqrt(E/F_y) < lambda <= 1.40*sqrt(E/F_y), value: noncompact}
      - {when: lambda > 1.40*sqrt(E/F_y), value: slender}
  least_extension:
    name: {ko: 소요 연장길이, en: Length needed beyond the cut-off}
    unit: mm
    when: attached == "welded"
    cases:
      - {when: end_weld >= 3/4*t_cover, eq: 6.2.1.1.13-5, value: b_cover}
      - {when: 0 < end_weld < 3/4*t_cover, eq: 6.2.1.1.13-6, value: 1.5*b_cover, jump: 34%}
      - when: end_weld == 0
        value: 2*b_cover
        erratum:
          ko: 단부를 용접하지 않는 경우가 빠져 있어 2024년판을 따랐다.
          en: The text lacks the case of an unwelded end; it is as the 2024 edition has it.
requirements:
  share:
    name: {ko: 볼트접합한 커버플레이트의 단면적, en: Area of a bolted cover plate}
    kind: detailing
    when: attached == "bolted"
    require: b_cover*t_cover <= 0.7*(b_cover*t_cover + min(b_f_top*t_f_top, b_f_bot*t_f_bot))
    reading:
      ko: 전체 플랜지는 작은 쪽 플랜지와 커버플레이트의 합으로 보았다.
      en: The whole flange is taken as the smaller flange with its cover plate.
  anchorage:
    name: {ko: 커버플레이트의 연장길이, en: Length beyond the cut-off}
    kind: detailing
    when: attached == "welded"
    require: extension >= least_extension
  shear_transfer:
    name:
      ko: 볼트나 용접은 수평전단력과 절단점의 힘을 전달하고, 그 간격은 4.4와 5.6.2를 따른다
      en: The bolts or welds carry the horizontal shear and the force at the cut-off, spaced by 4.4 and 5.6.2
    kind: manual
check:
  needs: [least_extension]
  results: [cover_class, least_extension]
  job: {section: H-500x200x10x16, grade: SM490, b_cover: 160 mm, t_cover: 12 mm, attached: welded, end_weld: 9 mm,
        extension: 200 mm}
examples:
  - source: computed from the text; the limits of b/t are 28.57 and 35.71
    tolerance: 0.0001
    given: {F_y: 315 MPa, t_cover: 10 mm}
    cases:
      - {given: {b_cover: 282 mm}, expect: {lambda: 28.2, cover_class: compact}}
      - {given: {b_cover: 290 mm}, expect: {lambda: 29, cover_class: noncompact}}
      - {given: {b_cover: 354 mm}, expect: {lambda: 35.4, cover_class: noncompact}}
      - {given: {b_cover: 362 mm}, expect: {lambda: 36.2, cover_class: slender}}
  - source: computed from the text; an end without a weld takes twice the width, as in the 2024 edition
    tolerance: 0.0001
    given: {section: H-400x200x8x13, F_y: 315 MPa, attached: welded, b_cover: 160 mm, t_cover: 12 mm}
    cases:
      - given: {end_weld: 9 mm, extension: 160 mm}
        expect: {least_extension: 160 mm, anchorage: pass, share: not-applicable, shear_transfer: manual}
      - given: {end_weld: 8.9 mm, extension: 238 mm}
        expect: {least_extension: 240 mm, anchorage: fail, verdict: fail}
      - {given: {end_weld: 0 mm, extension: 325 mm}, expect: {least_extension: 320 mm, anchorage: pass}}
  - source: computed from the text; the plate is 69.8% and 70.4% of the flange and plate together
    tolerance: 0.0001
    given: {section: H-400x200x8x13, F_y: 315 MPa, attached: bolted, b_cover: 200 mm}
    cases:
      - {given: {t_cover: 30 mm}, expect: {share: pass, anchorage: not-applicable}}
      - {given: {t_cover: 31 mm}, expect: {share: fail}}
  - source: computed from the text # 12000 of 16000 mm^2 on the smaller flange
    given: {section: BH-800x400x12x20, b_f_bot: 200 mm, attached: bolted, b_cover: 200 mm, t_cover: 60 mm}
    expect: {share: fail}
