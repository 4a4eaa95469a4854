# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: bolt_strength
clause: "9.1.3.3"
title: {ko: 볼트의 인장 및 전단강도, en: Tensile and shear strength of a bolt}
quantities:
  threads:
    name: {ko: 나사부가 전단면에 포함되는지 여부, en: Threads in the shear planes}
    choices: [included, excluded]
    default: included
  N_s: {name: {ko: 전단면의 수, en: Number of shear planes}, type: count, default: 1}
  joint_length:
    name: {ko: 힘 방향으로 첫 볼트와 끝 볼트 사이의 거리, en: First to last bolt along the force}
    unit: mm
    min: 0
    cases:
      - {when: rows == 1, value: 0}
      - {value: (rows - 1)*pitch}
  phi: {name: {ko: 볼트의 저항계수, en: Resistance factor of the bolt}, value: 0.75}
  A_b: {name: {ko: 볼트의 공칭단면적, en: Nominal area of the bolt}, unit: mm^2, value: pi*d_b**2/4}
  F_nt: {name: {ko: 볼트의 공칭인장강도, en: Nominal tensile stress of the bolt}, unit: MPa}
  F_nv_included: {name: {ko: 나사부의 공칭전단강도, en: Nominal shear stress through the threads}, unit: MPa}
  F_nv_excluded: {name: {ko: 축부의 공칭전단강도, en: Nominal shear stress through the shank}, unit: MPa}
  k_length:
    name: {ko: 긴 접합부의 감소계수, en: Reduction for a long joint}
    table: 9.1.3.3-1
    cases:
      - {when: joint_length <= 800*mm, value: 1}
      - {when: joint_length > 800*mm, value: 0.85, jump: 18%}
  F_nv:
    name: {ko: 볼트의 공칭전단강도, en: Nominal shear stress of the bolt}
    erratum: {ko: 표의 머리글이 어긋나 있어 주석의 비율로 복원하였다., en: The heading of the table is displaced; its notes fix the columns.}
    unit: MPa
    cases:
      - {when: threads == "included", value: k_length*bolted_fillers.k_filler*F_nv_included}
      - {when: threads == "excluded", value: k_length*bolted_fillers.k_filler*F_nv_excluded}
  phi_r_nt:
    name: {ko: 볼트 하나의 설계인장강도, en: Design tensile strength of one bolt}
    unit: N
    eq: 9.1.3.3-1
    value: phi*F_nt*A_b
  phi_r_nv:
    name: {ko: 볼트 하나의 설계전단강도, en: Design shear strength of one bolt}
    unit: N
    value: phi*F_nv*A_b*N_s
tables:
  - table: 9.1.3.3-1
    by: [bolt_grade]
    gives: [F_nt, F_nv_included, F_nv_excluded]
    rows:
      - [F8T, 600, 320, 400]
      - [F10T, 750, 400, 500]
      - [F13T, 975, 520, 650]
      - [[SS400, SM400], 300, 160, 200]
examples:
  - source: read from the table
    cases:
      - {given: {bolt_grade: F8T}, expect: {F_nt: 600 MPa, F_nv_included: 320 MPa, F_nv_excluded: 400 MPa}}
      - {given: {bolt_grade: F10T}, expect: {F_nt: 750 MPa, F_nv_included: 400 MPa, F_nv_excluded: 500 MPa}}
      - {given: {bolt_grade: F13T}, expect: {F_nt: 975 MPa, F_nv_included: 520 MPa, F_nv_excluded: 650 MPa}}
      - {given: {bolt_grade: SS400}, expect: {F_nt: 300 MPa, F_nv_included: 160 MPa, F_nv_excluded: 200 MPa}}
  - source: computed from the text
    given: {bolt: M20, bolt_grade: F10T, rows: 11, pitch: 80 mm}
    cases:
      - {expect: {A_b: 314.159 mm^2, joint_length: 800 mm, phi_r_nt: 176.715 kN, phi_r_nv: 94.2478 kN}}
      - {given: {threads: excluded, N_s: 2}, expect: {phi_r_nv: 235.619 kN}}
      - {given: {pitch: 81 mm}, expect: {F_nv: 340 MPa}}
      - {given: {rows: 1}, expect: {joint_length: 0 mm, F_nv: 400 MPa}}
      - {given: {threads: excluded, t_filler: 16 mm}, expect: {F_nv: 423 MPa}}
