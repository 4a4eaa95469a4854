# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: composite_bridge_column
clause: "5.8.1.3"
title: {ko: 교량 합성기둥의 제한, en: Limits on composite columns of bridges}
applies: structure == "bridge"
quantities:
  rho_s: {name: {ko: 총단면적에 대한 강재 단면적의 비, en: Share of steel in the whole section}}
requirements:
  composite:
    name: {ko: 합성기둥으로 보는 최소 강재비, en: Least steel for a composite column of a bridge}
    kind: scope
    require: rho_s >= 0.04
    reading:
      ko: 강재비가 꼭 4%이면 원문의 두 경우에 모두 해당한다. 합성기둥으로 보았다.
      en: Exactly 4% of steel falls under both cases of the text; it is taken as composite.
  concrete:
    name: {ko: 교량 합성기둥의 콘크리트 강도, en: Concrete strength in a bridge column}
    kind: scope
    require: 21*MPa <= f_ck <= 55*MPa
  steel:
    name: {ko: 교량 합성기둥의 강재 항복강도, en: Yield strength of the steel in a bridge column}
    kind: scope
    require: F_y <= 420*MPa
    reading:
      ko: 420 MPa의 상한은 철근만의 것으로도 읽히나, 강재에도 적용하였다.
      en: The limit of 420 MPa may be read as for the bars alone; it is applied to the steel too.
  bars:
    name: {ko: 교량 합성기둥의 철근 항복강도, en: Yield strength of the bars in a bridge column}
    kind: scope
    when: given(F_yr)
    require: F_yr <= 420*MPa
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {structure: bridge}
    cases:
      - given: {rho_s: 0.04, f_ck: 21 MPa, F_y: 420 MPa, F_yr: 420 MPa}
        expect: {composite: pass, concrete: pass, steel: pass, bars: pass}
      - given: {rho_s: 0.039, f_ck: 20.5 MPa, F_y: 430 MPa, F_yr: 430 MPa}
        expect: {composite: out-of-scope, concrete: out-of-scope, steel: out-of-scope, bars: out-of-scope}
      - {given: {f_ck: 55 MPa}, expect: {applies: true, concrete: pass, bars: not-applicable}}
      - {given: {f_ck: 56 MPa}, expect: {concrete: out-of-scope}}
      - {given: {structure: building}, expect: {applies: false}}
