# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: bridge_brace
clause: "6.3.4.1"
title: {ko: 교량 가새 부재의 강도와 세장비, en: Strength and slenderness of a brace in a bridge}
apply:
  pushed:
    clause: compression
    name: {ko: 압축, en: compression}
    with: {P_u: P_uc, structure: '"bridge"', phi_c: girder_factors.phi_c}
  pulled: {clause: tension, name: {ko: 인장, en: tension}, with: {P_u: P_ut, structure: '"bridge"'}}
quantities:
  P_uc:
    name: {ko: 소요압축강도, en: Required compressive strength}
    help: {ko: 적어도 풍하중을 포함한다. 압축이 없으면 0이다., en: It includes wind at least. Give 0 if there is none.}
    unit: N
    min: 0
    demand: true
  P_ut:
    name: {ko: 소요인장강도, en: Required tensile strength}
    help: {ko: 적어도 풍하중을 포함한다. 인장이 없으면 0이다., en: It includes wind at least. Give 0 if there is none.}
    unit: N
    min: 0
    demand: true
  phi_P_nc: pushed.compressive_strength.phi_P_n
  phi_P_nt: pulled.tensile_strength.phi_P_n
  girder_type:
    name: {ko: 주구조의 형식, en: Kind of main structure}
    choices: [rolled, plate, single-box, multi-box, truss, arch]
includes:
  - {use: pushed, when: P_uc > 0}
  - {use: pulled, when: P_ut > 0}
requirements:
  loaded:
    name: {ko: 가새는 적어도 풍하중을 받는다, en: 'A brace carries wind at least, so P_uc or P_ut is not zero'}
    kind: input
    require: P_uc > 0 or P_ut > 0
  bending:
    name: {ko: 휨을 받는 부재는 bridge-beam으로도 검토한다, en: A member that bends is checked with bridge-beam too}
    kind: manual
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {section: BH-200x200x8x12, F_y: 315 MPa, F_u: 490 MPa, role: secondary, L: 5 m, connected: all}
    cases:
      - {given: {P_uc: 300 kN, P_ut: 0 kN}, expect: {phi_P_nc: 935.668 kN, loaded: pass}}
      - {given: {P_uc: 0 kN, P_ut: 300 kN}, expect: {phi_P_nt: 1759.97 kN, loaded: pass}}
      - {given: {P_uc: 0 kN, P_ut: 0 kN}, expect: {loaded: refuse}}
