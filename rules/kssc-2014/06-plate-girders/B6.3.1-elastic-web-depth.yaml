# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_web_depth
clause: B6.3.1
title: {ko: 탄성범위에서 압축을 받는 웨브의 높이, en: Depth of the web in elastic compression}
quantities:
  f_c: girder_stresses.f_c
  f_t: girder_stresses.f_t
  t_fc: girder_stresses.t_fc
  acting: girder_stresses.acting
  top_compressed: girder_stresses.top_compressed
  D_c:
    name: {ko: 탄성범위에서 웨브의 압축 측 높이, en: Depth of the web in elastic compression}
    unit: mm
    min: 0
    at_least: 0
    at_most: girder.D
    cases:
      - {when: girder_stresses.both_compressed, value: girder.D, overrides: true, jump: 100%}
      - {when: top_compressed and girder_stresses.f_top < 0, value: 0, overrides: true}
      - when: not top_compressed and acting != "composite"
        value: girder_stresses.y_short - t_fc
        overrides: true
        jump: 100%
      - {when: acting == "steel" or f_c + f_t == 0, value: girder.d - girder_stresses.y_short - t_fc}
      - {eq: B6.3.1-1, value: f_c/(f_c + f_t)*girder.d - t_fc}
