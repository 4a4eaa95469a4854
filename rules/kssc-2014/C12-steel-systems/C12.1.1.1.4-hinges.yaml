# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: beam_hinge
clause: "C12.1.1.1.4"
covers: ["C12.1.2.1.4", "C12.1.2.3.2"]
title: {ko: 보의 소성힌지 영역, en: Hinge region of a beam}
quantities:
  protected_length:
    name: {ko: 비보강 접합부에서 기둥면부터의 보호영역 길이, en: Protected length from the column face of an unreinforced connection}
    unit: mm
    value: frame_beam.s_h + d/2
includes: [protected_zone]
requirements:
  flanges:
    name:
      ko: 소성힌지 영역의 플랜지는 급변하지 않으며, 천공이나 절취는 실험이나 인증을 거친 형상으로 한다
      en: At the hinge the flange does not change abruptly, and is drilled or trimmed only as tested or certified
    kind: manual
    clause: "C12.1.1.3.2"
examples:
  - source: computed from the text
    given: {section: BH-600x200x11x17, s_h: 250 mm}
    cases:
      - {expect: {protected_length: 550 mm}}
