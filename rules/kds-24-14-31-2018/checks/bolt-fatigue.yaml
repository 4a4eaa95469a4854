# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: bolt_fatigue
# The text now cites the rules for bolts in place of a clause that did not exist.
requirements:
  bolt_rules:
    name:
      ko: 볼트는 KDS 14 31 25(4.1.3)도 만족한다. bolt-prying과 bolted-joint로 따로 검토한다
      en: The bolts also meet KDS 14 31 25 (4.1.3), as checked by bolt-prying and bolted-joint
    kind: manual
examples:
  - source: computed from the text
    given: {bolt: M22, bolt_grade: F10T, a: 45 mm, b: 50 mm, t: 25 mm, gamma: 0.75}
    cases:
      - {given: {Delta_P: 20 kN}, expect: {Delta_f: 72.029 MPa, ratio: 0.98221, bolt_rules: manual, verdict: pass}}
      - {given: {Delta_P: 5 kN, bolt_grade: "4.6"}, expect: {high_strength: fail, verdict: fail}}
