# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: stiffener_clips
clause: "12.2.2.5"
title: {ko: 연속판과 보강재의 모서리, en: Corners of continuity plates and stiffeners}
quantities:
  clip_web: {name: {ko: 웨브 방향의 클립치수, en: Clip along the web}, unit: mm, typical: [50, 120]}
  clip_flange: {name: {ko: 플랜지 방향의 클립치수, en: Clip along the flange}, unit: mm, typical: [15, 50]}
  clip_radius: {name: {ko: 원형 클립의 반경, en: Radius of a curved clip}, unit: mm, typical: [10, 40]}
  k:
    name: {ko: 플랜지 외면에서 필릿 끝까지의 거리, en: Outside of the flange to the toe of the fillet}
    unit: mm
    value: t_f + r_fillet
  k_1:
    name: {ko: 웨브 중심에서 필릿 끝까지의 거리, en: Centre of the web to the toe of the fillet}
    unit: mm
    value: t_w/2 + r_fillet
  clip_web_min:
    name: {ko: 웨브 방향의 최소 클립치수, en: Least clip along the web}
    unit: mm
    value: k + 38*mm
  clip_flange_max:
    name: {ko: 플랜지 방향의 최대 클립치수, en: Greatest clip along the flange}
    unit: mm
    value: k_1 + 13*mm - t_w/2
    reading:
      ko: 클립치수는 판의 모서리에서 재고, 안전측으로 클립의 끝이 k_1의 위치를 넘는 거리를 제한하였다.
      en: A clip is measured from the corner of the plate. The stricter reading limits how far it ends beyond k_1.
  rolled: {name: {ko: 압연형강 여부, en: The section is rolled}, type: flag, value: 'shape in ["H", "C", "T"]'}
requirements:
  along_web:
    name: {ko: 웨브 방향의 클립, en: Clip along the web}
    kind: detailing
    when: rolled
    require: clip_web >= clip_web_min
  along_flange:
    name: {ko: 플랜지 방향의 클립, en: Clip along the flange}
    kind: detailing
    when: rolled
    require: clip_flange <= clip_flange_max
  radius:
    name: {ko: 원형 클립의 반경, en: Radius of a curved clip}
    kind: detailing
    when: rolled
    require: clip_radius >= 13*mm
  weld_tabs:
    name:
      ko: 기둥 웨브와 플랜지가 만나는 곳의 엔드탭은 책임구조기술자의 지시가 있을 때에만 쓰거나 제거한다
      en: Where the column's web meets its flange, weld tabs are used or removed only as the engineer directs
    kind: manual
examples:
  - source: computed from the text
    given: {section: H-400x400x13x21, r_fillet: 22 mm}
    cases:
      - given: {clip_web: 81 mm, clip_flange: 35 mm, clip_radius: 13 mm}
        expect: {k: 43 mm, k_1: 28.5 mm, clip_web_min: 81 mm, clip_flange_max: 35 mm, along_web: pass,
                 along_flange: pass, radius: pass}
      - given: {clip_web: 80 mm, clip_flange: 35.5 mm, clip_radius: 12.8 mm}
        expect: {along_web: fail, along_flange: fail, radius: fail}
