# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: fillet_weld_length
clause: 9.1.2.2.2(5)
title: {ko: 필릿용접의 유효길이, en: Effective length of a fillet weld}
quantities:
  s: fillet_weld_strength.s
  l: fillet_weld_strength.l
  end_loaded: {name: {ko: 부재 단부의 용접인지 여부, en: The weld is at the end of a member}, type: flag, default: true}
  l_net:
    name: {ko: 양 끝을 공제한 길이, en: Length less its two ends}
    clause: 9.1.2.2.1(2)
    unit: mm
    value: l - 2*s
    guards:
      - require: l > 2*s
        else: fail
        why: {ko: 용접이 짧아 유효길이가 없다, en: The weld is too short to have an effective length}
  beta:
    name: {ko: 긴 용접의 감소계수, en: Reduction for a long weld}
    eq: 9.1.2.2.2-1
    when: l <= 300*s
    value: 1.2 - 0.002*l/s
    at_most: 1.0
  l_e:
    name: {ko: 필릿용접의 유효길이, en: Effective length of the weld}
    unit: mm
    cases:
      - {when: not end_loaded or l <= 100*s, value: l_net}
      - when: end_loaded and 100*s < l <= 300*s
        value: beta*l_net
        reading:
          ko: 감소계수는 양 끝을 공제한 길이에 곱하였다.
          en: The factor is applied to the length less its two ends.
      - {when: end_loaded and l > 300*s, value: 180*s, jump: 0.7%}
examples:
  - source: computed from the text, with the factor applied to the length less its two ends
    given: {s: 6 mm}
    cases:
      - {given: {l: 200 mm}, expect: {l_e: 188 mm}}
      - {given: {l: 600 mm}, expect: {l_e: 588 mm}}
      - {given: {l: 620 mm}, expect: {l_e: 603.947 mm}}
      - {given: {l: 1200 mm}, expect: {l_e: 950.4 mm}}
      - {given: {l: 1790 mm}, expect: {l_e: 1072.73 mm}}
      - {given: {l: 1830 mm}, expect: {l_e: 1080 mm}}
      - {given: {l: 2400 mm}, expect: {l_e: 1080 mm}}
      - {given: {l: 1200 mm}, expect: {beta: 0.8}}
      - {given: {l: 300 mm}, expect: {beta: 1}}
      - {given: {l: 1200 mm, end_loaded: false}, expect: {l_e: 1188 mm}}
      - {given: {l: 12 mm}, expect: {l_e: fail}}
      - {given: {l: 12.3 mm}, expect: {l_e: 0.3 mm}}
      - {given: {l: 1830 mm}, expect: {beta: not-applicable}}
