# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: imf_beam
renumber: {C12.1.2.3: 4.4.3, C12.1.2.1.2: 4.4.1.2, C12.1.2.3.1: 4.4.3.1, C12.1.2.1.1: 4.4.1.1, C12.1.2.7: 4.4.7,
  C12.1.3: 4.5(2)}
# A connection with welded flanges is now accepted without tests.
apply:
  connection:
    clause: smf_connection
    with: {drift_angle_min: drift_angle_min, V_u_connection: reduced_connection_shear.V_u_connection,
           needs_tests: not accepted_untested}
  braces: {clause: smf_beam_bracing, with: {L_b_max: L_b_max}}
quantities:
  prescribed_connection:
    name:
      ko: 플랜지는 완전용입용접, 웨브는 용접이나 고장력볼트로 접합하는지 여부
      en: The flanges have complete-penetration welds, and the web welds or high-strength bolts
    type: flag
    default: false
  accepted_untested:
    name: {ko: 실험 없이 인정되는 접합부인지 여부, en: The connection is accepted without tests}
    clause: 4.4.1.2(1)
    type: flag
    value: prescribed_connection and d <= 750*mm
    erratum: {ko: 4.4.1.2가 인용한 4.4.2.1은 4.4.1.1이다., en: 'Clause 4.4.1.2 cites 4.4.2.1 for 4.4.1.1.'}
requirements:
  untested_plates:
    name:
      ko: 실험 없이 인정되는 접합부에는 인증된 연속판(plates_certified)이 없다
      en: A connection that is accepted without tests has no certified continuity plates (plates_certified)
    kind: input
    clause: 4.4.4
    when: accepted_untested
    require: not imf_continuity.plates_certified
examples:
  - source: read from the text
    given: {grade: SN275B}
    cases:
      - {given: {section: BH-750x300x13x24, prescribed_connection: true}, expect: {accepted_untested: true}}
      - {given: {section: BH-760x300x13x24, prescribed_connection: true}, expect: {accepted_untested: false}}
      - {given: {section: BH-750x300x13x24}, expect: {accepted_untested: false, untested_plates: not-applicable}}
      - given: {accepted_untested: true}
        expect: {untested_plates: pass, smf_connection.drift: not-applicable, smf_connection.as_prescribed: manual}
      - {given: {accepted_untested: true, plates_certified: true}, expect: {untested_plates: refuse}}
