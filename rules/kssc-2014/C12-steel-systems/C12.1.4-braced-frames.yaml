# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: braced_frame
title: {ko: 가새골조의 공통 입력, en: What the braced frames have in common}
quantities:
  system:
    name: {ko: 지진력 저항시스템, en: Seismic system}
    choices: [special, ordinary, eccentric, buckling-restrained, plate-wall]
  layout: {name: {ko: 가새의 배치, en: Layout of the braces}, choices: [diagonal, X, V, inverted-V, K]}
  is_V:
    name: {ko: V형 또는 역V형인지 여부, en: The braces form a V or an inverted V}
    type: flag
    value: 'layout in ["V", "inverted-V"]'
  P_uc: {name: {ko: 가새의 소요압축강도, en: Required compressive strength of the brace}, unit: N, min: 0, demand: true}
  P_ut: {name: {ko: 가새의 소요인장강도, en: Required tensile strength of the brace}, unit: N, min: 0, demand: true}
  P_system:
    name: {ko: 시스템이 가새에 전달할 수 있는 최대하중, en: Greatest force that the system can deliver to the brace}
    help:
      ko: 시스템의 내력을 해석하여 구한 상한이며, 하중조합의 부재력이 아니다.
      en: An upper bound from an analysis of the system's capacity; not the force of a load combination.
    unit: N
  P_amplified:
    name: {ko: 증폭지진하중에 의한 가새의 축력, en: Force in the brace under the amplified seismic load}
    help: {ko: 건축구조기준의 하중조합으로 구한다., en: From the load combinations of the Korean Building Code.}
    unit: N
  P_ye:
    name: {ko: 가새의 예상인장항복강도, en: Expected tensile yield strength of the brace}
    clause: C12.1.4.2.1
    unit: N
    value: R_y*F_y*A_g
  P_capacity:
    name: {ko: 가새에 생길 수 있는 최대 인장력, en: Greatest tension that the brace can develop}
    clause: C12.1.4.2.1
    unit: N
    least: [P_ye, {when: given(P_system), value: P_system}]
  KL_r_limit: {name: {ko: 가새의 한계세장비, en: Limiting slenderness of a brace}, clause: C12.1.4.1.1, value: 4*sqrt(E/F_y)}
  phi_R_nt: {name: {ko: 접합부의 설계인장강도, en: Design tensile strength of the connection}, unit: N}
  phi_R_nc: {name: {ko: 접합부의 설계압축강도, en: Design compressive strength of the connection}, unit: N}
requirements:
  bound:
    name: {ko: P_system은 가새의 소요인장강도보다 작을 수 없다, en: P_system cannot be less than the required tension of the brace}
    kind: input
    when: given(P_system)
    require: P_system >= P_ut
  amplified:
    name: {ko: P_amplified는 가새의 소요강도보다 작을 수 없다, en: P_amplified cannot be less than the required strength of the brace}
    kind: input
    when: given(P_amplified)
    require: P_amplified >= max(P_uc, P_ut)
examples:
  - source: computed from the text
    given: {section: BH-200x200x10x16, grade: SN490B}
    cases:
      - {given: {layout: V}, expect: {is_V: true, P_ye: 2888.6 kN, P_capacity: 2888.6 kN, KL_r_limit: 100.46}}
      - given: {layout: inverted-V, P_system: 2000 kN, P_ut: 1980 kN}
        expect: {is_V: true, P_capacity: 2000 kN, bound: pass}
      - {given: {layout: X, P_system: 4000 kN}, expect: {is_V: false, P_capacity: 2888.6 kN}}
      - {given: {P_system: 2000 kN, P_ut: 2020 kN}, expect: {bound: refuse}}
      - {given: {P_amplified: 1000 kN, P_uc: 990 kN, P_ut: 990 kN}, expect: {amplified: pass}}
      - {given: {P_amplified: 1000 kN, P_uc: 1010 kN, P_ut: 500 kN}, expect: {amplified: refuse}}
      - {given: {P_amplified: 1000 kN, P_uc: 500 kN, P_ut: 1010 kN}, expect: {amplified: refuse}}
