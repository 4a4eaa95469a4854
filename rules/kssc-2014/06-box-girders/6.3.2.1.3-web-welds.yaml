# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: box_web_welds
clause: 6.3.2.1.3
title: {ko: 플랜지와 웨브의 연결, en: Joint of flange and web}
quantities:
  web_weld:
    name: {ko: 플랜지-웨브 용접의 종류, en: Weld between flange and web}
    choices: [groove, fillet-both-sides, fillet-one-side]
  web_weld_throat: {name: {ko: 플랜지-웨브 용접의 총 유효두께, en: Total effective throat of that weld}, unit: mm}
  diaphragms: {name: {ko: 지간 내 중간 내측 다이아프램의 수, en: Intermediate internal diaphragms in the span}, type: count, min: 0}
  filleted:
    name: {ko: 필릿용접을 쓴다, en: Fillet welds are used}
    type: flag
    value: given(web_weld) and web_weld != "groove"
requirements:
  throat:
    name: {ko: 플랜지-웨브 용접의 유효두께, en: Throat of the weld between flange and web}
    kind: detailing
    when: not filleted
    require: web_weld_throat >= min(girder.t_w, max(girder.t_f_top, girder.t_f_bot))
    reading: {ko: 웨브와 플랜지 중 얇은 쪽의 두께로 본다., en: The limit is the thinner of the web and the flange.}
  fillets_allowed:
    name: {ko: 필릿용접에 필요한 다이아프램, en: Diaphragms that allow fillet welds}
    kind: detailing
    when: filleted
    require: diaphragms >= 2
    reading:
      ko: 이 조건의 필릿용접을 유효두께 규정의 예외로 본다.
      en: Fillet welds on this condition are the exception to the limit on the throat.
  fillet_size:
    name: {ko: 필릿용접의 치수는 제9장에 따라 정한다, en: Size the fillet welds to chapter 9}
    kind: manual
    when: filleted
  both_sides:
    name: {ko: 필릿용접은 양측에 한다, en: Fillet welds are on both sides}
    kind: detailing
    when: filleted
    require: web_weld == "fillet-both-sides"
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {girder.t_w: 16 mm, girder.t_f_top: 28 mm, girder.t_f_bot: 14 mm}
    cases:
      - given: {web_weld: groove, web_weld_throat: 16 mm}
        expect: {throat: pass, fillets_allowed: not-applicable, both_sides: not-applicable}
      - {given: {web_weld_throat: 15.5 mm}, expect: {throat: fail}}
      - {given: {web_weld_throat: 15 mm, girder.t_f_top: 15 mm}, expect: {throat: pass}}
      - given: {web_weld: fillet-both-sides, diaphragms: 2}
        expect: {throat: not-applicable, fillets_allowed: pass, both_sides: pass, fillet_size: manual}
      - {given: {web_weld: fillet-one-side, diaphragms: 1}, expect: {fillets_allowed: fail, both_sides: fail}}
