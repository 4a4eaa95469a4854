# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: composite_materials
clause: "5.8.1.3"
title: {ko: 합성부재의 재료강도 제한, en: Limits on the materials of composite members}
requirements:
  concrete:
    name: {ko: 콘크리트 강도의 범위, en: Range of concrete strength}
    kind: scope
    cases:
      - {when: aggregate == "normal", require: 21*MPa <= f_ck <= 70*MPa}
      - {when: aggregate == "lightweight", require: 21*MPa <= f_ck <= 42*MPa}
  steel: {name: {ko: 강재 항복강도의 상한, en: Greatest yield strength of the steel}, kind: scope, require: F_y <= 650*MPa}
  bars:
    name: {ko: 철근 항복강도의 상한, en: Greatest yield strength of the bars}
    kind: scope
    when: given(F_yr)
    require: F_yr <= 650*MPa
examples:
  - source: computed from the text
    tolerance: 0.0001
    cases:
      - {given: {f_ck: 21 MPa, F_y: 650 MPa, F_yr: 650 MPa}, expect: {concrete: pass, steel: pass, bars: pass}}
      - given: {f_ck: 20.5 MPa, F_y: 660 MPa, F_yr: 660 MPa}
        expect: {concrete: out-of-scope, steel: out-of-scope, bars: out-of-scope}
      - {given: {f_ck: 70 MPa}, expect: {concrete: pass, bars: not-applicable}}
      - {given: {f_ck: 71 MPa}, expect: {concrete: out-of-scope}}
      - {given: {aggregate: lightweight, f_ck: 20.5 MPa}, expect: {concrete: out-of-scope}}
      - {given: {aggregate: lightweight, f_ck: 21 MPa}, expect: {concrete: pass}}
      - {given: {aggregate: lightweight, f_ck: 42 MPa}, expect: {concrete: pass}}
      - {given: {aggregate: lightweight, f_ck: 43 MPa}, expect: {concrete: out-of-scope}}
