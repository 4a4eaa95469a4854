# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: seismic_column
clause: "12.2.1.3"
title: {ko: 지진력 저항시스템 기둥의 강도, en: Strength of a column of the seismic system}
apply:
  pulled: {clause: tensile_strength, with: {connected: all}}
quantities:
  phi_P_n: compressive_strength.phi_P_n
  phi_P_n_tension: pulled.phi_P_n
  axial_ratio: {name: {ko: 증폭하지 않은 축력비, en: Axial ratio without amplification}, min: 0, value: P_u/phi_P_n}
  heavily_loaded:
    name: {ko: 증폭지진하중 검토의 필요 여부, en: The amplified seismic load must be checked}
    type: flag
    value: axial_ratio > 0.4
  P_uc_amplified:
    name: {ko: 증폭지진하중 조합의 압축력, en: Compression under the amplified seismic load}
    help:
      ko: 지진하중에 초과강도계수를 곱한 건축구조기준의 하중조합으로 구한다(12.1.3).
      en: From the combinations of the building code, with the seismic load times the overstrength factor (12.1.3).
    unit: N
    min: 0
  P_ut_amplified:
    name: {ko: 증폭지진하중 조합의 인장력, en: Tension under the amplified seismic load}
    help: {ko: 인장이 생기지 않으면 0이다., en: It is 0 if the column stays in compression.}
    unit: N
    min: 0
  R_y_members: {name: {ko: 연결된 보 또는 가새의 R_y, en: R_y of the connected beams or braces}, min: 1, max: 2}
  P_nc_members:
    name: {ko: 보 또는 가새가 공칭강도에 이를 때의 기둥 압축력, en: Compression when the beams or braces reach nominal strength}
    help: {ko: 중력하중을 포함한다., en: It includes gravity load.}
    unit: N
  P_nt_members:
    name: {ko: 보 또는 가새가 공칭강도에 이를 때의 기둥 인장력, en: Tension when the beams or braces reach nominal strength}
    help: {ko: 중력하중을 빼지 않는다., en: Gravity load is not deducted.}
    unit: N
  P_uc_uplift: {name: {ko: 기초가 전도로 들릴 때의 기둥 압축력, en: Compression when the foundation overturns}, unit: N}
  P_ut_uplift: {name: {ko: 기초가 전도로 들릴 때의 기둥 인장력, en: Tension when the foundation overturns}, unit: N}
  P_uc_req:
    name: {ko: 소요압축강도, en: Required compressive strength}
    unit: N
    min: 0
    least:
      - {name: {ko: 해석값, en: from analysis}, value: P_uc_amplified}
      - name: {ko: 보 또는 가새의 전달하중, en: what the beams or braces deliver}
        when: given(P_nc_members)
        value: 1.1*R_y_members*P_nc_members
      - {when: given(P_uc_uplift), value: P_uc_uplift}
  P_ut_req:
    name: {ko: 소요인장강도, en: Required tensile strength}
    unit: N
    min: 0
    least:
      - {name: {ko: 해석값, en: from analysis}, value: P_ut_amplified}
      - name: {ko: 보 또는 가새의 전달하중, en: what the beams or braces deliver}
        when: given(P_nt_members)
        value: 1.1*R_y_members*P_nt_members
      - {when: given(P_ut_uplift), value: P_ut_uplift}
requirements:
  compression:
    name: {ko: 증폭하지 않은 하중에 의한 압축, en: Compression without amplification}
    when: P_u > 0
    require: P_u <= phi_P_n
  amplified_compression:
    name: {ko: 증폭지진하중에 의한 압축, en: Compression under the amplified seismic load}
    when: heavily_loaded
    require: P_uc_req <= phi_P_n
  amplified_tension:
    name: {ko: 증폭지진하중에 의한 인장, en: Tension under the amplified seismic load}
    when: heavily_loaded
    require: P_ut_req <= phi_P_n_tension
includes: [dimensions, steel_strengths, steels, seismic_scope]
check:
  needs: [phi_P_n]
  results:
    - phi_P_n
    - axial_ratio
    - {use: P_uc_req, when: heavily_loaded}
    - {use: P_ut_req, when: heavily_loaded}
  job: {section: H-400x400x13x21, grade: SHN490, L: 4 m, P_u: 3000 kN, P_uc_amplified: 4800 kN, P_ut_amplified: 600 kN}
examples:
  - source: computed from the text
    given: {section: BH-400x400x13x21, grade: SN490B, L: 6 m, P_u: 2040 kN}
    cases:
      - {given: {P_u: 1940 kN}, expect: {phi_P_n: 4977.23 kN, heavily_loaded: false, verdict: pass}}
      - {expect: {heavily_loaded: true, verdict: incomplete}}
      - given: {P_uc_amplified: 4500 kN, P_ut_amplified: 600 kN}
        expect: {amplified_compression: 0.904117, amplified_tension: 0.095613, verdict: pass}
      - {given: {P_uc_amplified: 5200 kN, P_ut_amplified: 600 kN}, expect: {verdict: fail}}
      - given: {P_uc_amplified: 5200 kN, P_ut_amplified: 900 kN, R_y_members: 1.2, P_nc_members: 3000 kN,
                P_nt_members: 500 kN}
        expect: {P_uc_req: 3960 kN, P_ut_req: 660 kN, verdict: pass}
      - given: {P_uc_amplified: 5200 kN, P_ut_amplified: 900 kN, P_uc_uplift: 4000 kN, P_ut_uplift: 300 kN}
        expect: {P_uc_req: 4000 kN, P_ut_req: 300 kN}
