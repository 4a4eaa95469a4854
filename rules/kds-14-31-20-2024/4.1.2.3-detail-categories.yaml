# yaml-language-server: $schema=../../grammar/clause.schema.json
carries: fatigue_detail
renumber: {10.1.2.3: 4.1.2.3, 10.1.2.3-1: 4.1-1}
mended: [in_plane_stress]
# Details 1.6, 2.5, 3.8, 7.2 to 7.4 and 9.3 are new.
quantities:
  detail:
    choices: ["1.1", "1.2", "1.3", "1.4", "1.5", "1.6", "2.1", "2.2", "2.3", "2.4", "2.5", "3.1", "3.2", "3.3", "3.4",
              "3.5", "3.6", "3.7", "3.8", "4.1", "4.2", "4.3", "5.1", "5.2", "5.3", "5.4", "6.1", "6.2", "6.3", "6.4",
              "7.1", "7.2", "7.3", "7.4", "8.1", "8.2", "8.3", "8.4", "8.5", "8.6", "8.7", "8.8", "8.9", "9.1", "9.2",
              "9.3"]
  W_plate: {name: {ko: 맨홀이나 손구멍이 있는 판의 폭, en: Width of the plate with the access hole}, printed: W, unit: mm}
  opening_width: {name: {ko: 응력 직각방향의 구멍 폭, en: Width of the hole across the stress}, printed: A, unit: mm}
  opening_radius:
    name: {ko: 사각형 구멍의 모서리 반지름, en: Corner radius of a square or rectangular hole}
    printed: R
    unit: mm
    min: 0
  bolted_as:
    name: {ko: ㄱ형강이나 T형강의 볼트이음이 해당하는 상세, en: Detail that the bolting of the angle or tee matches}
    choices: ["2.1", "2.2", "2.3"]
  t_member:
    name: {ko: 종방향용접이 끝나는 부재의 두께, en: Thickness of the member where the longitudinal welds end}
    help: {ko: 두 모재의 두께가 다르면 두꺼운 쪽을 준다., en: 'Of two unequal parts, give the thicker.'}
    printed: t
    unit: mm
  has_shear_lag:
    name: {ko: 응력범위를 유효순단면적으로 구하는 상세, en: The stress range is on the effective net area}
    type: flag
    value: given(detail) and detail in ["2.5", "7.2"]
  x_connection:
    name: {ko: 부재의 도심에서 연결판 표면까지의 거리, en: Centroid of the member to the face of the gusset}
    printed: x
    unit: mm
    typical: [10, 60]
  L_connection:
    name: {ko: 힘 방향의 연결부 길이, en: Length of the connection along the force}
    help: {ko: 용접이면 가장 긴 종방향 용접의 길이이다., en: 'If welded, that of the longest longitudinal weld.'}
    printed: L
    unit: mm
    typical: [100, 600]
  U_fatigue:
    name: {ko: 피로의 전단지연계수, en: Shear lag factor for fatigue}
    printed: U
    table: 4.1-1
    when: has_shear_lag
    value: 1 - x_connection/L_connection
    guards:
      - require: x_connection < L_connection
        else: out-of-scope
        why: {ko: 연결부 길이가 편심보다 길어야 한다., en: The connection must be longer than its eccentricity.}
tables:
  - table: 4.1-1
    by: [detail]
    gives: [category]
    rows:
      - ["1.1", A]
      - [["1.2", "2.1", "2.2", "3.1", "3.4", "3.6", "4.2", "5.1", "5.2", "8.3", "8.7"], B]
      - ["3.2", B']
      - [["1.3", "1.4", "1.6", "5.3", "5.4", "6.4", "8.1", "8.5", "8.6", "8.8", "9.1"], C]
      - ["4.1", C']
      - [["1.5", "2.3", "3.3", "8.2", "8.4"], D]
      - [["2.4", "3.8", "7.2", "8.9", "9.3"], E]
      - ["3.7", E']
  - table: 4.1-1
    when: detail == "2.5"
    by: [bolted_as]
    gives: [category]
    rows:
      - [["2.1", "2.2"], B]
      - ["2.3", D]
  - table: 4.1-1
    when: detail == "3.5"
    by: [t_flange]
    gives: [category]
    rows:
      - [t_flange < 20, E]
      - - t_flange >= 20
        - E'
        - erratum:
            ko: 원문은 20 mm를 두 행에 모두 넣었다. 안전측인 범주 E'로 보았다.
            en: The text has 20 mm in both rows; it takes the safe one, E'.
  - table: 4.1-1
    when: detail == "4.3" and not end_ground
    by: [t_attachment]
    gives: [category]
    rows:
      - [t_attachment < 25, E]
      - [t_attachment >= 25, E']
  - table: 4.1-1
    when: (detail in ["4.3", "6.1"] and end_ground) or (detail == "6.2" and reinforcement_removed)
    by: [R_transition]
    gives: [category]
    rows:
      - [R_transition >= 600, B]
      - [150 <= R_transition < 600, C]
      - [50 <= R_transition < 150, D]
      - [R_transition < 50, E]
  - table: 4.1-1
    when: (detail == "6.1" and not end_ground) or (detail == "6.3" and not reinforcement_removed)
    by: [detail]
    gives: [category]
    rows:
      - [["6.1", "6.3"], E]
  - table: 4.1-1
    when: detail == "6.2" and not reinforcement_removed
    by: [R_transition]
    gives: [category]
    rows:
      - [R_transition >= 150, C]
      - [50 <= R_transition < 150, D]
      - [R_transition < 50, E]
  - table: 4.1-1
    when: detail == "6.3" and reinforcement_removed
    by: [R_transition]
    gives: [category]
    rows:
      - [R_transition >= 50, D]
      - [R_transition < 50, E]
  - table: 4.1-1
    when: detail == "7.1"
    by: [L_attachment]
    gives: [category]
    rows:
      - [L_attachment < 50, C]
  - table: 4.1-1
    when: detail == "7.1" and L_attachment >= 50*mm and L_attachment <= min(12*t_attachment, 100*mm)
    by: [detail]
    gives: [category]
    rows:
      - - "7.1"
        - D
        - reading: {ko: 12t와 100 mm 가운데 작은 값을 경계로 보았다., en: The limit is the lesser of 12t and 100 mm.}
  - table: 4.1-1
    when: detail == "7.1" and L_attachment >= 50*mm and L_attachment > min(12*t_attachment, 100*mm)
    by: [t_attachment]
    gives: [category]
    rows:
      - [t_attachment < 25, E]
      - [t_attachment >= 25, E']
  - table: 4.1-1
    when: detail == "7.3"
    by: [t_member]
    gives: [category]
    rows:
      - [t_member <= 12, E]
      - [t_member > 12, E']
  - table: 4.1-1
    when: detail == "7.4"
    by: [R_transition]
    gives: [category]
    rows:
      - [R_transition > 50, D]
      - [R_transition <= 50, E]
  - table: 4.1-1
    when: detail == "9.2"
    by: [bolt_grade]
    gives: [category]
    rows:
      - [F8T, F8T]
      - [F10T, F10T]
      - [F13T, F13T]
requirements:
  opening_size:
    name: {ko: 상세 1.6의 구멍 폭(작으면 상세 1.5), en: Width of the hole in detail 1.6 (a smaller one is 1.5)}
    kind: detailing
    when: given(detail) and detail == "1.6"
    require: opening_width >= 0.3*W_plate
  opening_corners:
    name: {ko: 사각형 구멍의 모서리 반지름, en: Corner radius of a square or rectangular hole}
    kind: detailing
    when: given(detail) and detail == "1.6"
    require: opening_radius >= 0.1*W_plate
  opening_shape:
    name:
      ko: 구멍은 판 중앙의 원형, 정사각형, 또는 응력 방향으로 긴 타원이나 직사각형이고, 응력은 순단면에서 구한다
      en: The hole is central, and round, square, or oval or oblong along the stress, which is that on the net section
    kind: manual
    when: given(detail) and detail == "1.6"
  opening_bolts:
    name:
      ko: 순단면에 장력을 도입하지 않은 볼트의 구멍이 있으면 상세 1.5이다. 연단거리는 KDS 14 31 25를 따른다
      en: With holes of bolts that are not pretensioned in the section it is detail 1.5; edges follow KDS 14 31 25
    kind: manual
    when: given(detail) and detail == "1.6"
  ground_end:
    name: {ko: '상세 6.2, 6.3, 7.4의 용접단은 매끈하게 연마한다', en: 'Details 6.2, 6.3 and 7.4 have weld ends ground smooth'}
    when: given(detail) and detail in ["6.2", "6.3", "7.4"]
examples:
  - source: read from the table; a flange of 20 mm stands in both rows of detail 3.5 and takes E'
    cases:
      - {given: {detail: "1.1"}, expect: {category: A}}
      - {given: {detail: "1.2"}, expect: {category: B}}
      - {given: {detail: "1.3"}, expect: {category: C}}
      - {given: {detail: "1.5"}, expect: {category: D}}
      - {given: {detail: "1.6"}, expect: {category: C}}
      - {given: {detail: "2.1"}, expect: {category: B}}
      - {given: {detail: "2.3"}, expect: {category: D}}
      - {given: {detail: "2.4"}, expect: {category: E}}
      - {given: {detail: "3.2"}, expect: {category: B'}}
      - {given: {detail: "3.7"}, expect: {category: E'}}
      - {given: {detail: "3.8"}, expect: {category: E}}
      - {given: {detail: "4.1"}, expect: {category: C'}}
      - {given: {detail: "7.2"}, expect: {category: E}}
      - {given: {detail: "9.3"}, expect: {category: E}}
      - {given: {detail: "2.5", bolted_as: "2.1"}, expect: {category: B}}
      - {given: {detail: "2.5", bolted_as: "2.2"}, expect: {category: B}}
      - {given: {detail: "2.5", bolted_as: "2.3"}, expect: {category: D}}
      - {given: {detail: "3.5", t_flange: 19.8 mm}, expect: {category: E}}
      - {given: {detail: "3.5", t_flange: 20 mm}, expect: {category: E'}}
      - {given: {detail: "4.3", end_ground: false, t_attachment: 24.8 mm}, expect: {category: E}}
      - {given: {detail: "4.3", end_ground: false, t_attachment: 25 mm}, expect: {category: E'}}
      - {given: {detail: "4.3", end_ground: true, R_transition: 600 mm}, expect: {category: B}}
      - {given: {detail: "4.3", end_ground: true, R_transition: 595 mm}, expect: {category: C}}
      - {given: {detail: "6.1", end_ground: true, R_transition: 150 mm}, expect: {category: C}}
      - {given: {detail: "6.1", end_ground: true, R_transition: 149 mm}, expect: {category: D}}
      - {given: {detail: "6.1", end_ground: false}, expect: {category: E}}
      - {given: {detail: "6.2", reinforcement_removed: true, R_transition: 600 mm}, expect: {category: B}}
      - {given: {detail: "6.2", reinforcement_removed: true, R_transition: 50 mm}, expect: {category: D}}
      - {given: {detail: "6.2", reinforcement_removed: true, R_transition: 49.5 mm}, expect: {category: E}}
      - {given: {detail: "6.2", reinforcement_removed: false, R_transition: 600 mm}, expect: {category: C}}
      - {given: {detail: "6.2", reinforcement_removed: false, R_transition: 150 mm}, expect: {category: C}}
      - {given: {detail: "6.2", reinforcement_removed: false, R_transition: 149 mm}, expect: {category: D}}
      - {given: {detail: "6.2", reinforcement_removed: false, R_transition: 50 mm}, expect: {category: D}}
      - {given: {detail: "6.2", reinforcement_removed: false, R_transition: 49.5 mm}, expect: {category: E}}
      - {given: {detail: "6.3", reinforcement_removed: true, R_transition: 50 mm}, expect: {category: D}}
      - {given: {detail: "6.3", reinforcement_removed: true, R_transition: 49.5 mm}, expect: {category: E}}
      - {given: {detail: "6.3", reinforcement_removed: false}, expect: {category: E}}
      - {given: {detail: "7.1", L_attachment: 49.5 mm, t_attachment: 4 mm}, expect: {category: C}}
      - {given: {detail: "7.1", L_attachment: 50 mm, t_attachment: 10 mm}, expect: {category: D}}
      - {given: {detail: "7.1", L_attachment: 50 mm, t_attachment: 4 mm}, expect: {category: E}}
      - {given: {detail: "7.1", L_attachment: 50 mm, t_attachment: 4.1 mm}, expect: {category: E}}
      - {given: {detail: "7.1", L_attachment: 72 mm, t_attachment: 6 mm}, expect: {category: D}}
      - {given: {detail: "7.1", L_attachment: 73 mm, t_attachment: 6 mm}, expect: {category: E}}
      - {given: {detail: "7.1", L_attachment: 100 mm, t_attachment: 25 mm}, expect: {category: D}}
      - {given: {detail: "7.1", L_attachment: 101 mm, t_attachment: 24.8 mm}, expect: {category: E}}
      - {given: {detail: "7.1", L_attachment: 101 mm, t_attachment: 25 mm}, expect: {category: E'}}
      - {given: {detail: "9.2", bolt_grade: F8T}, expect: {category: F8T}}
      - {given: {detail: "9.2", bolt_grade: F10T}, expect: {category: F10T}}
      - {given: {detail: "9.2", bolt_grade: F13T}, expect: {category: F13T}}
      - {given: {detail: "7.3", t_member: 12 mm}, expect: {category: E}}
      - {given: {detail: "7.3", t_member: 12.2 mm}, expect: {category: E'}}
      - {given: {detail: "7.4", R_transition: 50 mm, end_ground: true}, expect: {category: E, ground_end: pass}}
      - {given: {detail: "7.4", R_transition: 51 mm, end_ground: true}, expect: {category: D, ground_end: pass}}
      - {given: {detail: "6.2", R_transition: 51 mm, end_ground: false}, expect: {ground_end: out-of-scope}}
      - {given: {detail: "6.3", R_transition: 51 mm, end_ground: false}, expect: {ground_end: out-of-scope}}
      - {given: {detail: "7.4", R_transition: 51 mm, end_ground: false}, expect: {ground_end: out-of-scope}}
  - source: computed from the text
    given: {detail: "1.6", W_plate: 500 mm}
    cases:
      - {given: {opening_width: 150 mm}, expect: {opening_size: pass}}
      - {given: {opening_width: 148 mm}, expect: {opening_size: fail}}
      - {given: {opening_radius: 50 mm}, expect: {opening_corners: pass, opening_shape: manual, opening_bolts: manual}}
      - {given: {opening_radius: 49 mm}, expect: {opening_corners: fail}}
      - given: {detail: "1.5"}
        expect: {opening_size: not-applicable, opening_corners: not-applicable, opening_shape: not-applicable,
                 opening_bolts: not-applicable, ground_end: not-applicable}
  - source: computed from the text
    given: {x_connection: 30 mm, L_connection: 200 mm}
    cases:
      - {given: {detail: "2.5"}, expect: {has_shear_lag: true, U_fatigue: 0.85}}
      - {given: {detail: "7.2"}, expect: {has_shear_lag: true, U_fatigue: 0.85}}
      - {given: {detail: "7.3"}, expect: {has_shear_lag: false}}
      - {given: {detail: "7.2", L_connection: 30 mm}, expect: {U_fatigue: out-of-scope}}
      - {given: {detail: "7.2", L_connection: 31 mm}, expect: {U_fatigue: 0.032258}}
