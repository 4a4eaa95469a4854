# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: seismic_filled_wall
clause: "12.3.1.5(3)"
title: {ko: 충전형 합성부재의 내진 폭두께비, en: Seismic limit on the wall of a filled member}
quantities:
  limited:
    name: {ko: 강관 두께의 내진 제한을 받는지 여부, en: A seismic limit applies to the wall}
    type: flag
    value: >-
      composite_seismic.system == "special-moment-frame" and composite_seismic.member_kind == "column" and shape == "B"
  b: {name: {ko: 넓은 쪽 면의 평평한 폭, en: Flat width of the wider face}, unit: mm, value: 'max(b_flat, h)'}
  t_min:
    name: {ko: 각형강관의 최소 두께, en: Least thickness of the box}
    unit: mm
    eq: 12.3.1.5-1
    when: limited
    value: b*sqrt(F_y/(2*E))
    erratum: {ko: 정의되지 않은 E_s는 강재의 탄성계수이다., en: The undefined E_s is the modulus of the steel.}
requirements:
  wall: {name: {ko: 강관의 두께, en: Thickness of the wall}, kind: detailing, when: limited, require: t_des >= t_min}
examples:
  - source: computed from the text
    given: {composite_seismic.system: special-moment-frame, grade: SN490}
    cases:
      - {given: {section: B-400x400x16}, expect: {t_min: 10.005 mm, wall: pass}}
      - {given: {section: B-400x300x10.5, t_des: 10.5 mm}, expect: {t_min: 10.375 mm, wall: pass}}
      - {given: {section: B-300x400x10.2, t_des: 10.2 mm}, expect: {t_min: 10.4003 mm, wall: fail}}
      - {given: {section: P-400x9}, expect: {wall: not-applicable}}
      - {given: {section: B-400x400x9, composite_seismic.member_kind: beam}, expect: {wall: not-applicable}}
      - {given: {section: B-400x400x9, composite_seismic.system: special-braced-frame}, expect: {wall: not-applicable}}
