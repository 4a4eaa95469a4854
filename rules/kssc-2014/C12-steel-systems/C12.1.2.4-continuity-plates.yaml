# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: imf_continuity
clause: "C12.1.2.4"
title: {ko: 연속판의 두께, en: Thickness of continuity plates}
quantities:
  t_continuity: {name: {ko: 연속판의 두께, en: Thickness of the continuity plates}, unit: mm, typical: [9, 40]}
  t_continuity_min:
    name: {ko: 연속판의 최소 두께, en: Least thickness of the continuity plates}
    unit: mm
    cases:
      - {when: frame_joint.two_sided, value: frame_joint.t_bf}
      - {value: frame_joint.t_bf/2}
  plates_certified:
    name: {ko: 연속판이 인증 접합부를 따르는지 여부, en: The continuity plates are those of a certified connection}
    type: flag
    default: false
requirements:
  provided:
    name: {ko: 연속판을 설치한다, en: There are continuity plates}
    kind: detailing
    when: not plates_certified
    require: frame_joint.continuity_plates
  thickness:
    name: {ko: 연속판의 두께, en: Thickness of the continuity plates}
    kind: detailing
    when: frame_joint.continuity_plates and not plates_certified
    require: t_continuity >= t_continuity_min
  certified:
    name: {ko: 연속판은 인증 접합부와 같다, en: The continuity plates match the certified connection}
    kind: manual
    when: plates_certified
examples:
  - source: computed from the text
    given: {two_sided: false, beam: BH-600x200x11x17, continuity_plates: true}
    cases:
      - {given: {t_continuity: 8.5 mm}, expect: {t_continuity_min: 8.5 mm, provided: pass, thickness: pass}}
      - given: {two_sided: true, beam_2: BH-500x220x10x19, t_continuity: 18 mm}
        expect: {t_continuity_min: 19 mm, thickness: fail}
      - {given: {continuity_plates: false}, expect: {provided: fail}}
      - {given: {plates_certified: true}, expect: {thickness: not-applicable, certified: manual}}
