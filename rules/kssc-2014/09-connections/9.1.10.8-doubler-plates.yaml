# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: doubler_plate
clause: "9.1.10.8"
title: {ko: 2중플레이트, en: Doubler plates}
apply:
  as_web:
    clause: web_shear
    with: {h: h, t_w: t, A_w: h*t, F_y: F_y_doubler, stiffened: false, stocky_rolled: false}
quantities:
  t: {name: {ko: 2중플레이트의 두께, en: Thickness of the doubler plate}, unit: mm}
  F_y_doubler: {name: {ko: 2중플레이트의 항복강도, en: Yield strength of the doubler plate}, unit: MPa, min: 100, max: 2000}
  h: {name: {ko: 플랜지 사이의 2중플레이트 폭, en: Width of the doubler between the flanges}, unit: mm, value: h}
  phi_V_n:
    name: {ko: 2중플레이트의 설계전단강도, en: Design shear strength of the doubler plate}
    unit: N
    value: shear_strength.phi_v_general*as_web.V_n
    reading:
      ko: 2중플레이트는 웨브의 순높이만큼 넓은 별개의 무보강 웨브로 보았다.
      en: The doubler is taken as an unstiffened web of its own, as wide as the clear depth of the web.
requirements:
  welds:
    name: {ko: 2중플레이트의 용접이 그 분담력을 전달한다, en: The welds of the doubler pass on its share of the force}
    kind: manual
  direct_force:
    name:
      ko: 집중하중도 받는 2중플레이트는 압축은 제5장, 인장은 제4장으로 검토한다
      en: A doubler that also takes a concentrated force meets chapter 5 in compression and chapter 4 in tension
    kind: manual
examples:
  - source: computed from the text, with the doubler as wide as the clear depth of the web
    given: {section: BH-400x400x13x21, F_y: 325 MPa, F_y_doubler: 235 MPa}
    cases:
      - {given: {t: 9 mm}, expect: {phi_V_n: 408.87 kN}}
      - {given: {t: 4.5 mm}, expect: {phi_V_n: 186.68 kN}}
      - {given: {t: 3.2 mm}, expect: {phi_V_n: 76.5 kN}}
