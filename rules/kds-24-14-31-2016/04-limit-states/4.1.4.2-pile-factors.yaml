# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: bridge_pile_factors
clause: "4.1.4.2"
title: {ko: 말뚝의 저항계수, en: Resistance factors of piles}
quantities:
  extreme: factors.extreme
  driven: pile_factors.driven
  driving:
    name: {ko: 관입상태, en: Driving conditions}
    help: {ko: severe는 관입이 불량하여 말뚝이 손상될 수 있는 지반이다., en: Severe ground may damage the pile as it is driven.}
    choices: [good, severe]
  is_pipe: {name: {ko: 강관 말뚝인지 여부, en: It is a pipe pile}, type: flag, value: shape == "P"}
  phi_c_axial:
    name: {ko: 축방향력만 받는 말뚝의 저항계수, en: Resistance factor for axial force alone}
    max: 1
    cases:
      - {when: extreme, value: factors.phi_extreme, overrides: true}
      - {when: not driven, value: factors.phi_c}
      - {when: driven and driving == "severe" and not is_pipe, value: 0.50}
      - {when: driven and driving == "severe" and is_pipe, value: 0.60}
      - {when: driven and driving == "good" and not is_pipe, value: 0.60}
      - {when: driven and driving == "good" and is_pipe, value: 0.70}
  phi_c_combined:
    name: {ko: 휨과 조합되는 축방향력의 저항계수, en: Resistance factor for axial force with flexure}
    max: 1
    reading:
      ko: 원문은 비항타말뚝의 값만 준다. 항타말뚝에도 쓰고 축방향력만의 검토를 함께 한다.
      en: The text gives it for undriven piles. It serves driven ones too, which are also checked for axial force alone.
    cases:
      - {when: extreme, value: factors.phi_extreme, overrides: true}
      - {when: not is_pipe, value: 0.70}
      - {when: is_pipe, value: 0.80}
  phi_drive: {name: {ko: 항타 시의 저항계수, en: Resistance factor during driving}, max: 1, value: 1.00}
examples:
  - source: read from the text
    cases:
      - given: {section: H-300x300x10x15, driving: severe}
        expect: {phi_c_axial: 0.5, phi_c_combined: 0.7, phi_drive: 1}
      - {given: {section: H-300x300x10x15, driving: good}, expect: {phi_c_axial: 0.6}}
      - {given: {section: P-508x12, driving: severe}, expect: {phi_c_axial: 0.6, phi_c_combined: 0.8}}
      - {given: {section: P-508x12, driving: good}, expect: {phi_c_axial: 0.7}}
      - {given: {section: P-508x12, limit_state: extreme-event}, expect: {phi_c_axial: 1, phi_c_combined: 1}}
      - {given: {driven: false}, expect: {phi_c_axial: 0.9}}
