# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: braced_beam
clause: "8.1.3"
title: {ko: 가새로 지지되는 보, en: The beam that is braced}
quantities:
  M_u: # not marked as a demand, so that a job may ask only for what the brace needs
    name: {ko: 보의 소요휨강도, en: Required flexural strength of the beam}
    help: {ko: 부호 없이 크기를 입력한다., en: 'Give its size, with no sign.'}
    unit: N*mm
    typical: [50000000, 2000000000]
  L_b: {name: {ko: 가새 사이의 길이, en: Distance between braces}, unit: mm, typical: [1000, 8000]}
  L_q:
    name: {ko: 보가 M_u를 받을 수 있는 최대 비지지길이, en: Longest unbraced length that carries M_u}
    help: {ko: 절점가새에서 생략하면 L_b를 쓴다., en: 'If it is left out for a nodal brace, L_b is used.'}
    unit: mm
    typical: [1000, 8000]
requirements:
  no_twist:
    name:
      ko: 지점과 가새 위치에서 단면의 비틀림이 구속되며, 변곡점을 가새 지점으로 보지 않았다
      en: The section cannot twist at supports and braces, and no inflection point is counted as a brace
    kind: manual
