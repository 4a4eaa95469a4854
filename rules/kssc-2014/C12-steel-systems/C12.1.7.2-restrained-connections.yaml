# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: restrained_brace_connection
clause: C12.1.7.2
covers: [C12.1.7.2.1, C12.1.7.2.2]
title: {ko: 좌굴방지 가새의 접합부, en: Connections of a buckling-restrained brace}
quantities:
  R_u:
    name: {ko: 접합부의 인장 및 압축 소요강도, en: Required strength of the connection in tension and compression}
    clause: C12.1.7.2.1
    unit: N
    value: 1.1*restrained_brace_tests.C_adjusted
requirements:
  tension:
    name: {ko: 접합부의 인장강도, en: Connection in tension}
    kind: detailing
    clause: C12.1.7.2.1
    require: braced_frame.phi_R_nt >= R_u
  compression:
    name: {ko: 접합부의 압축강도, en: Connection in compression}
    kind: detailing
    clause: C12.1.7.2.1
    require: braced_frame.phi_R_nc >= R_u
  gusset:
    name:
      ko: 거셋플레이트는 전체 및 국부좌굴에 대해 설계하고, 그 횡지지는 인증실험과 같게 한다
      en: The gusset is designed against overall and local buckling, and is braced as in the qualifying tests
    kind: manual
    clause: C12.1.7.2.2
examples:
  - source: computed from the text
    given: {C_adjusted: 1500 kN}
    cases:
      - {given: {phi_R_nt: 1660 kN, phi_R_nc: 1640 kN}, expect: {R_u: 1650 kN, tension: pass, compression: fail}}
      - {given: {phi_R_nt: 1640 kN, phi_R_nc: 1660 kN}, expect: {tension: fail, compression: pass}}
