# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: effective_length_method
clause: "3.3"
title: {ko: 유효좌굴길이법, en: Effective length method}
applies: method == "effective-length"
quantities:
  needs_sway_buckling:
    name: {ko: 횡변위 좌굴해석으로 K를 구해야 하는지 여부, en: K must come from a sway buckling analysis}
    clause: "3.3.3"
    type: flag
    value: drift_known and drift_ratio > 1.1
    erratum: {ko: (2)의 F_c는 F_e이다., en: The F_c of (2) is F_e.}
requirements:
  drift:
    name: {ko: 유효좌굴길이법을 쓸 수 있는 횡변위 비, en: Drift ratio for the effective length method}
    kind: scope
    clause: "3.3.1"
    when: drift_known
    require: drift_ratio <= 1.5
  drift_unknown:
    name:
      ko: 모든 층에서 2차횡변위가 1차횡변위의 1.5배 이하이다
      en: In every storey the second-order drift is at most 1.5 times the first-order
    kind: manual
    clause: "3.3.1"
    when: not drift_known
  analysis:
    name:
      ko: 중력하중을 주로 수직부재가 지지하며, 부재력은 공칭강성과 가상하중으로 구한 것이다
      en: Vertical members carry the gravity load, and the forces come from nominal stiffness with notional loads
    kind: manual
    clause: "3.3.2"
  factor:
    name:
      ko: 횡하중에 저항하는 모멘트골조 기둥의 K는 횡변위 좌굴해석으로, 1보다 작은 K는 합리적인 해석으로 확인한다
      en: K of a column in a moment frame comes from a sway buckling analysis, and a K below 1 from a rational one
    kind: manual
    clause: "3.3.3"
examples:
  - source: read from the text
    cases:
      - {given: {method: direct}, expect: {applies: false}}
      - {given: {method: effective-length}, expect: {applies: true}}
  - source: read from the text
    given: {method: effective-length}
    cases:
      - {expect: {analysis: manual, drift_unknown: manual}}
      - {given: {drift_ratio: 1.5}, expect: {drift: pass, drift_unknown: not-applicable}}
      - {given: {drift_ratio: 1.51}, expect: {drift: out-of-scope}}
      - {given: {drift_ratio: 1.1}, expect: {needs_sway_buckling: false}}
      - {given: {drift_ratio: 1.11}, expect: {needs_sway_buckling: true}}
