# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: bolt_slip
clause: "9.1.3.6"
title: {ko: 마찰접합의 미끄럼강도, en: Slip resistance}
applies: bolt_use.joint == "slip-critical"
quantities:
  surface:
    name: {ko: 마찰면의 처리, en: Faying surface}
    help:
      ko: 무도장 블라스트 또는 무기질 아연말 프라이머이다. 또는 mu를 입력한다.
      en: 'Unpainted and blasted, or inorganic zinc primer. Or give mu.'
    choices: [blasted, zinc-primer]
  mu: {name: {ko: 미끄럼계수, en: Slip coefficient}, max: 1}
  fillers: {name: {ko: 접합되는 재료 사이의 끼움재 수, en: Fillers between the parts joined}, type: count, min: 0}
  fillers_developed:
    name: {ko: 끼움재의 하중을 분산하는 볼트를 추가했는지 여부, en: Bolts are added to spread the load in the fillers}
    type: flag
    default: false
  has_fillers:
    name: {ko: 끼움재가 있는지 여부, en: There are fillers}
    type: flag
    value: bolted_fillers.t_filler > 0 or (given(fillers) and fillers > 0)
  h_f:
    name: {ko: 끼움재계수, en: Filler factor}
    max: 1
    cases:
      - {when: has_fillers and not fillers_developed and fillers >= 2, value: 0.85}
      - {value: 1.0}
  T_min: {name: {ko: 볼트의 최소 인장하중, en: Least breaking load of the bolt}, unit: kN, uncovered: true}
  T_o: {name: {ko: 설계볼트장력, en: Design bolt tension}, unit: kN, uncovered: true}
  phi: {name: {ko: 미끄럼의 저항계수, en: Resistance factor for slip}}
  N_s: bolt_strength.N_s
  N_b: bolt_interaction.N_b
  T_u: bolt_interaction.T_u
  R_n:
    eq: 9.1.3.6-1
    value: mu*h_f*T_o*N_s
    guards:
      - require: not bolt_use.ordinary
        else: out-of-scope
        why: {ko: 마찰접합에는 고장력볼트를 쓴다, en: A slip-critical joint has high-strength bolts}
  phi_r_n: {name: {ko: 볼트 하나의 설계미끄럼강도, en: Design slip resistance of one bolt}, unit: N, value: phi*R_n}
  k_s:
    name: {ko: 인장에 따른 감소계수, en: Reduction for tension}
    clause: "9.1.3.7"
    min: 0
    eq: 9.1.3.7-1
    value: 1 - T_u/(T_o*N_b)
    at_least: 0
    reading: {ko: 인장력이 볼트장력을 넘으면 0으로 보았다., en: It is taken as 0 once the tension exceeds that of the bolts.}
  phi_R_n_slip:
    name: {ko: 미끄럼, en: Slip}
    unit: N
    min: 0
    cases:
      - {when: T_u > 0, value: k_s*N_b*phi_r_n}
      - {value: N_b*phi_r_n}
tables:
  - by: [surface]
    gives: [mu]
    rows:
      - [blasted, 0.5]
      - [zinc-primer, 0.45]
  - by: [hole]
    gives: [phi]
    rows:
      - [[standard, short-slot-across], 1.00]
      - [[oversize, short-slot-along], 0.85]
      - [[long-slot-across, long-slot-along], 0.70]
  - table: 9.1.3.6-1
    by: [bolt_grade, bolt]
    gives: [T_min, T_o]
    rows:
      - [F8T, M16, 125.4, 84]
      - [F8T, M20, 195.8, 131]
      - [F8T, M22, 242.7, 163]
      - [F8T, M24, 282.0, 189]
      - [F10T, M16, 156.7, 105]
      - [F10T, M20, 244.8, 164]
      - [F10T, M22, 303.4, 203]
      - [F10T, M24, 352.5, 236]
      - [F10T, M27, 458.8, 307]
      - [F10T, M30, 561.3, 376]
      - [F13T, M16, 203.7, 136]
      - [F13T, M20, 318.2, 213]
      - [F13T, M22, 394.4, 264]
      - [F13T, M24, 458.3, 307]
requirements:
  slip: {name: {ko: 미끄럼, en: Slip}, when: V_u != 0, require: abs(V_u) <= phi_R_n_slip}
  filler_faces:
    name: {ko: 끼움재의 모든 접촉면이 미끄럼에 저항한다, en: Every face of the fillers resists slip}
    kind: manual
    when: has_fillers
examples:
  - source: read from the table
    given: {joint: slip-critical}
    cases:
      - {given: {bolt_grade: F8T, bolt: M16}, expect: {T_min: 125.4 kN, T_o: 84 kN}}
      - {given: {bolt_grade: F8T, bolt: M20}, expect: {T_min: 195.8 kN, T_o: 131 kN}}
      - {given: {bolt_grade: F8T, bolt: M22}, expect: {T_min: 242.7 kN, T_o: 163 kN}}
      - {given: {bolt_grade: F8T, bolt: M24}, expect: {T_min: 282 kN, T_o: 189 kN}}
      - {given: {bolt_grade: F10T, bolt: M16}, expect: {T_min: 156.7 kN, T_o: 105 kN}}
      - {given: {bolt_grade: F10T, bolt: M20}, expect: {T_min: 244.8 kN, T_o: 164 kN}}
      - {given: {bolt_grade: F10T, bolt: M22}, expect: {T_min: 303.4 kN, T_o: 203 kN}}
      - {given: {bolt_grade: F10T, bolt: M24}, expect: {T_min: 352.5 kN, T_o: 236 kN}}
      - {given: {bolt_grade: F10T, bolt: M27}, expect: {T_min: 458.8 kN, T_o: 307 kN}}
      - {given: {bolt_grade: F10T, bolt: M30}, expect: {T_min: 561.3 kN, T_o: 376 kN}}
      - {given: {bolt_grade: F13T, bolt: M16}, expect: {T_min: 203.7 kN, T_o: 136 kN}}
      - {given: {bolt_grade: F13T, bolt: M20}, expect: {T_min: 318.2 kN, T_o: 213 kN}}
      - {given: {bolt_grade: F13T, bolt: M22}, expect: {T_min: 394.4 kN, T_o: 264 kN}}
      - {given: {bolt_grade: F13T, bolt: M24}, expect: {T_min: 458.3 kN, T_o: 307 kN}}
      - {given: {bolt_grade: F8T, bolt: M27}, expect: {T_o: out-of-scope}}
  - source: computed from the text
    given: {joint: slip-critical, bolt: M20, bolt_grade: F10T, rows: 3, lines: 2, surface: blasted}
    cases:
      - {given: {V_u: 400 kN}, expect: {R_n: 82 kN, phi_R_n_slip: 492 kN, slip: 0.813008}}
      - {given: {surface: zinc-primer, N_s: 2}, expect: {R_n: 147.6 kN}}
      - {given: {hole: short-slot-across}, expect: {phi_r_n: 82 kN}}
      - {given: {hole: short-slot-along}, expect: {phi_r_n: 69.7 kN}}
      - {given: {hole: oversize}, expect: {phi_r_n: 69.7 kN}}
      - {given: {hole: long-slot-across}, expect: {phi_r_n: 57.4 kN}}
      - {given: {hole: long-slot-along}, expect: {phi_r_n: 57.4 kN}}
      - {given: {fillers: 1}, expect: {h_f: 1, filler_faces: manual}}
      - {given: {t_filler: 4 mm}, expect: {h_f: incomplete}}
      - {given: {fillers: 0}, expect: {filler_faces: not-applicable}}
      - {given: {fillers: 1, t_filler: 0 mm}, expect: {has_fillers: true}}
      - {given: {fillers: 2}, expect: {h_f: 0.85, R_n: 69.7 kN}}
      - {given: {fillers: 2, fillers_developed: true}, expect: {h_f: 1}}
      - {given: {T_u: 246 kN}, expect: {k_s: 0.75, phi_R_n_slip: 369 kN}}
      - {given: {T_u: 1000 kN, V_u: 10 kN}, expect: {k_s: 0, slip: fail}}
      - {given: {joint: bearing}, expect: {applies: false}}
