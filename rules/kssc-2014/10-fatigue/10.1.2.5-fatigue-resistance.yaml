# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: fatigue_resistance
clause: "10.1.2.5"
title: {ko: 피로강도, en: Fatigue resistance}
quantities:
  category: fatigue_detail.category
  N:
    name: {ko: 설계수명 동안의 응력범위 반복횟수, en: Stress cycles in the design life}
    help: {ko: 생략하면 무한수명으로 설계한다., en: Leave it out to design for infinite life.}
    min: 1
    typical: [100000, 1000000000]
  amplitude: {name: {ko: 응력의 진폭, en: Amplitude of the stress}, choices: [variable, constant], default: variable}
  fracture_critical: {name: {ko: 붕괴유발부재인지 여부, en: The member is fracture-critical}, type: flag, default: false}
  finite_life:
    name: {ko: 반복횟수로 피로강도를 정하는지 여부, en: The resistance follows from the number of cycles}
    clause: "10.1.2.3"
    type: flag
    value: given(N) and not fracture_critical
  Delta_F_TH: {name: {ko: 일정진폭 피로한계값, en: Constant-amplitude threshold}, unit: MPa}
  N_TH: {name: {ko: 일정진폭 피로한계값의 반복횟수, en: Cycles at the threshold}}
  Delta_F_CL: {name: {ko: 무한수명 공칭피로강도, en: Resistance for infinite life}, unit: MPa}
  N_CL: {name: {ko: 무한수명의 반복횟수, en: Cycles at the cut-off limit}}
  Delta_F_constant:
    name: {ko: 일정진폭응력의 피로강도, en: Resistance at constant amplitude}
    unit: MPa
    cases:
      - {when: finite_life and N <= N_TH, eq: 10.1.2.5-1, value: (N_TH/N)**(1/3)*Delta_F_TH}
      - when: finite_life and N_TH < N <= N_CL
        value: Delta_F_TH
        reading:
          ko: 일정진폭에서 N_TH를 넘는 구간에는 식이 없어, 정의에 따라 일정진폭 피로한계값을 쓴다.
          en: No formula covers constant amplitude beyond N_TH; by its definition the threshold holds.
      - value: Delta_F_CL
        jump: 51%
        reading:
          ko: 무한수명에는 진폭의 종류와 관계없이 표 10.1.2.5-2의 값을 쓴다.
          en: Infinite life takes the value of Table 10.1.2.5-2, whatever the amplitude.
  Delta_F_variable:
    name: {ko: 변동진폭응력의 피로강도, en: Resistance at variable amplitude}
    unit: MPa
    cases:
      - {when: finite_life and N <= N_TH, eq: 10.1.2.5-2, value: (N_TH/N)**(1/3)*Delta_F_TH}
      - when: finite_life and N_TH < N <= N_CL and category not in ["F8T", "F10T", "F13T"]
        eq: 10.1.2.5-3
        value: (N_TH/N)**(1/5)*Delta_F_TH
      - when: finite_life and N_TH < N <= N_CL and category in ["F8T", "F10T", "F13T"]
        value: (N_TH/N)**(1/3)*Delta_F_TH
        reading:
          ko: 볼트의 N_CL은 지수 1/3의 곡선 위에 있으므로, 식 10.1.2.5-3의 1/5 대신 강도가 낮은 1/3을 쓴다.
          en: N_CL of a bolt lies on the curve of power 1/3, which is lower and is used for the 1/5 of Eq. 10.1.2.5-3.
      - {value: Delta_F_CL, jump: 0.6%}
  Delta_F_category:
    name: {ko: 상세범주의 공칭피로강도, en: Resistance of the category}
    unit: MPa
    cases:
      - {when: amplitude == "variable", value: Delta_F_variable}
      - {when: amplitude == "constant", value: Delta_F_constant}
  t_p: {name: {ko: 하중을 받는 불연속 판의 두께, en: Thickness of the loaded discontinuous plate}, unit: mm, typical: [6, 80]}
  root_face:
    name: {ko: 용접루트 사이의 간격, en: Unwelded width between the weld roots}
    help: {ko: 필릿용접이면 t_p이다., en: It is t_p for fillet welds.}
    printed: 2a
    unit: mm
    min: 0
    default: t_p
  w: {name: {ko: 판 두께방향의 필릿 각장, en: Leg of the fillet across the plate}, unit: mm, min: 0, typical: [4, 25]}
  root_cracks:
    name: {ko: 하중전달형 필릿 또는 부분용입 용접, en: Fillet or partial-penetration welds carry the plate's load}
    type: flag
    value: given(t_p) or given(root_face) or given(w) or fatigue_detail.load_carrying
  root_factor:
    name: {ko: 용접루트 균열에 대한 감소계수, en: Reduction for cracking from the root}
    value: (1.12 - root_face/t_p + 1.24*w/t_p)/t_p**0.167
    units: {t_p: mm, root_face: mm, w: mm}
    at_most: 1
    guards:
      - require: root_face <= t_p
        else: refuse
        why: {ko: 루트 사이의 간격은 판 두께를 넘을 수 없다., en: The roots cannot be further apart than the plate is thick.}
      - require: category == "C"
        else: refuse
        why: {ko: 식 10.1.2.5-4는 범주 C에 적용한다., en: Eq. 10.1.2.5-4 reduces category C only.}
  Delta_F_n:
    name: {ko: 공칭피로강도, en: Nominal fatigue resistance}
    unit: MPa
    cases:
      - {when: root_cracks, eq: 10.1.2.5-4, value: root_factor*Delta_F_category}
      - {value: Delta_F_category}
tables:
  - table: 10.1.2.5-1
    by: [category]
    gives: [Delta_F_TH, N_TH]
    jump: 48%
    rows:
      - [A, 165.0, 1.83e+6]
      - [B, 110.0, 2.95e+6]
      - [B', 82.7, 3.54e+6]
      - [C, 69.0, 4.38e+6]
      - [C', 82.7, 2.55e+6]
      - [D, 48.3, 6.40e+6]
      - [E, 31.0, 12.12e+6]
      - [E', 17.9, 22.32e+6]
      - [F8T, 100.0, 0.84e+6]
      - [F10T, 110.0, 0.77e+6]
      - [F13T, 80.0, 0.84e+6]
  - table: 10.1.2.5-2
    by: [category]
    gives: [Delta_F_CL, N_CL]
    jump: 48%
    rows:
      - [A, 82.5, 58.41e+6]
      - [B, 55.0, 94.49e+6]
      - [B', 41.4, 113.11e+6]
      - [C, 34.5, 140.27e+6]
      - [C', 41.4, 81.47e+6]
      - [D, 24.2, 204.76e+6]
      - [E, 15.5, 387.77e+6]
      - [E', 9.0, 714.17e+6]
      - [F8T, 50.0, 6.75e+6]
      - [F10T, 55.0, 6.13e+6]
      - [F13T, 40.0, 6.75e+6]
requirements:
  redundancy:
    name:
      ko: 유한수명 설계는 붕괴유발부재가 아닌 경우에 한한다(fracture_critical)
      en: Finite life is for members that are not fracture-critical (fracture_critical)
    kind: manual
    clause: "10.1.2.3"
    when: given(N) and not given(fracture_critical)
examples:
  - source: read from the table
    cases:
      - {given: {category: A}, expect: {Delta_F_TH: 165 MPa, N_TH: 1.83e6, Delta_F_CL: 82.5 MPa, N_CL: 58.41e6}}
      - {given: {category: B}, expect: {Delta_F_TH: 110 MPa, N_TH: 2.95e6, Delta_F_CL: 55 MPa, N_CL: 94.49e6}}
      - {given: {category: B'}, expect: {Delta_F_TH: 82.7 MPa, N_TH: 3.54e6, Delta_F_CL: 41.4 MPa, N_CL: 113.11e6}}
      - {given: {category: C}, expect: {Delta_F_TH: 69 MPa, N_TH: 4.38e6, Delta_F_CL: 34.5 MPa, N_CL: 140.27e6}}
      - {given: {category: C'}, expect: {Delta_F_TH: 82.7 MPa, N_TH: 2.55e6, Delta_F_CL: 41.4 MPa, N_CL: 81.47e6}}
      - {given: {category: D}, expect: {Delta_F_TH: 48.3 MPa, N_TH: 6.4e6, Delta_F_CL: 24.2 MPa, N_CL: 204.76e6}}
      - {given: {category: E}, expect: {Delta_F_TH: 31 MPa, N_TH: 12.12e6, Delta_F_CL: 15.5 MPa, N_CL: 387.77e6}}
      - {given: {category: E'}, expect: {Delta_F_TH: 17.9 MPa, N_TH: 22.32e6, Delta_F_CL: 9 MPa, N_CL: 714.17e6}}
      - {given: {category: F8T}, expect: {Delta_F_TH: 100 MPa, N_TH: 0.84e6, Delta_F_CL: 50 MPa, N_CL: 6.75e6}}
      - {given: {category: F10T}, expect: {Delta_F_TH: 110 MPa, N_TH: 0.77e6, Delta_F_CL: 55 MPa, N_CL: 6.13e6}}
      - {given: {category: F13T}, expect: {Delta_F_TH: 80 MPa, N_TH: 0.84e6, Delta_F_CL: 40 MPa, N_CL: 6.75e6}}
  - source: computed from the text
    tolerance: 0.0001
    cases:
      - {given: {category: C, N: 2e6}, expect: {Delta_F_n: 89.6046 MPa}}
      - {given: {category: C, N: 4.3e6}, expect: {Delta_F_n: 69.4253 MPa}}
      - {given: {category: C, N: 4.5e6}, expect: {Delta_F_n: 68.628 MPa}}
      - {given: {category: C, N: 138e6}, expect: {Delta_F_n: 34.6073 MPa}}
      - {given: {category: C, N: 144e6}, expect: {Delta_F_n: 34.5 MPa}}
      - {given: {category: C, N: 4.3e6, amplitude: constant}, expect: {Delta_F_n: 69.4253 MPa}}
      - {given: {category: C}, expect: {Delta_F_n: 34.5 MPa, redundancy: not-applicable}}
      - {given: {category: C, N: 2e6, fracture_critical: true}, expect: {Delta_F_n: 34.5 MPa}}
      - {given: {category: C, N: 2e6}, expect: {redundancy: manual}}
  - source: computed from the text; at constant amplitude the threshold holds from N_TH to N_CL
    tolerance: 0.0001
    cases:
      - {given: {category: C, N: 4.5e6, amplitude: constant}, expect: {Delta_F_n: 69 MPa}}
      - {given: {category: C, N: 138e6, amplitude: constant}, expect: {Delta_F_n: 69 MPa}}
      - {given: {category: C, N: 144e6, amplitude: constant}, expect: {Delta_F_n: 34.5 MPa}}
  - source: computed from the text; bolts keep the exponent 1/3, which meets their cut-off limit
    tolerance: 0.0001
    cases:
      - {given: {category: F10T, N: 0.5e6}, expect: {Delta_F_n: 127.028 MPa}}
      - {given: {category: F10T, N: 6e6}, expect: {Delta_F_n: 55.4846 MPa}}
      - {given: {category: F8T, N: 3e6}, expect: {Delta_F_n: 65.4213 MPa}}
      - {given: {category: F13T, N: 3e6}, expect: {Delta_F_n: 52.3371 MPa}}
      - {given: {category: F10T, N: 6.3e6}, expect: {Delta_F_n: 55 MPa}}
  - source: computed from the text
    tolerance: 0.0001
    given: {detail: "5.4", t_p: 20 mm}
    cases:
      - {given: {w: 10 mm}, expect: {root_factor: 0.448704, Delta_F_n: 15.4803 MPa}}
      - {given: {w: 8 mm, root_face: 6 mm, N: 2e6}, expect: {Delta_F_n: 71.5014 MPa}}
      - {given: {w: 16 mm, root_face: 2 mm}, expect: {Delta_F_n: 34.5 MPa}}
      - {expect: {Delta_F_n: incomplete}}
      - {given: {w: 10 mm, root_face: 21 mm}, expect: {Delta_F_n: refuse}}
