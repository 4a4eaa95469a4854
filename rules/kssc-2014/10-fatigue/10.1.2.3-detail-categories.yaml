# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: fatigue_detail
clause: "10.1.2.3"
title: {ko: 피로 상세범주, en: Fatigue detail categories}
quantities:
  detail:
    name: {ko: 표 10.1.2.3-1의 상세 번호, en: Number of the detail in Table 10.1.2.3-1}
    help: {ko: 번호 대신 category를 입력해도 된다., en: Or give the category in its place.}
    choices: ["1.1", "1.2", "1.3", "1.4", "1.5", "2.1", "2.2", "2.3", "2.4", "3.1", "3.2", "3.3", "3.4", "3.5", "3.6",
              "3.7", "4.1", "4.2", "4.3", "5.1", "5.2", "5.3", "5.4", "6.1", "6.2", "6.3", "6.4", "7.1", "8.1", "8.2",
              "8.3", "8.4", "8.5", "8.6", "8.7", "8.8", "8.9", "9.1", "9.2"]
  category:
    name: {ko: 상세범주, en: Detail category}
    help: {ko: 인장을 받는 볼트는 등급이 범주이다. S10T는 F10T로 입력한다., en: 'For a bolt in tension, its grade; S10T is F10T.'}
    choices: [A, B, B', C, C', D, E, E', F8T, F10T, F13T]
    uncovered: true
  t_flange: {name: {ko: 덮개판이 붙는 플랜지의 두께, en: Thickness of the flange under the cover plate}, unit: mm}
  t_attachment: {name: {ko: 부착물 또는 수평보강재의 두께, en: Thickness of the attachment or stiffener}, unit: mm}
  L_attachment: {name: {ko: 응력 방향의 부착물 길이, en: Length of the attachment along the stress}, unit: mm}
  R_transition: {name: {ko: 변화부 반경, en: Transition radius}, unit: mm, min: 0, typical: [20, 1000]}
  end_ground:
    name: {ko: 변화부의 용접단을 매끈하게 연마했는지 여부, en: The weld ends in a radius that is ground smooth}
    type: flag
  reinforcement_removed: {name: {ko: 용접덧살을 제거했는지 여부, en: The weld reinforcement is removed}, type: flag}
  edge_roughness: {name: {ko: 가스절단면의 조도, en: Roughness of the flame-cut edges}, unit: mm}
  taper_run:
    name: {ko: '폭이나 두께 변화부의 기울기 1:n의 n', en: The n of a change of width or thickness that slopes 1 in n}
    min: 0
  rib_root_gap: {name: {ko: 용접 전 리브의 루트 간격, en: Root gap of the rib before welding}, unit: mm, min: 0}
  rib_penetration: {name: {ko: 리브 용접의 용입률, en: Penetration of the rib weld as a fraction}, min: 0, max: 1}
  load_carrying:
    name: {ko: 식 10.1.2.5-4를 적용하는 상세, en: The detail takes Eq. 10.1.2.5-4}
    type: flag
    value: given(detail) and detail in ["5.4", "6.4"]
tables:
  - table: 10.1.2.3-1
    by: [detail]
    gives: [category]
    rows:
      - ["1.1", A]
      - [["1.2", "2.1", "2.2", "3.1", "3.4", "3.6", "4.2", "5.1", "5.2", "8.3", "8.7"], B]
      - ["3.2", B']
      - [["1.3", "1.4", "5.3", "5.4", "6.4", "8.1", "8.5", "8.6", "8.8", "9.1"], C]
      - ["4.1", C']
      - [["1.5", "2.3", "3.3", "8.2", "8.4"], D]
      - [["2.4", "8.9"], E]
      - ["3.7", E']
  - table: 10.1.2.3-1
    when: detail == "3.5"
    by: [t_flange]
    gives: [category]
    rows:
      - [t_flange < 20, E]
      - - t_flange >= 20
        - E'
        - reading:
            ko: 원문은 20 mm를 두 행에 모두 넣었다. 안전측인 범주 E'로 보았다.
            en: The text has 20 mm in both rows; it takes the safe one, E'.
  - table: 10.1.2.3-1
    when: detail == "4.3" and not end_ground
    by: [t_attachment]
    gives: [category]
    rows:
      - [t_attachment < 25, E]
      - [t_attachment >= 25, E']
  - table: 10.1.2.3-1
    when: detail == "6.1" and end_ground
    by: [R_transition]
    gives: [category]
    rows:
      - - R_transition >= 600
        - B
        - erratum: {ko: 원문은 범주가 한 행씩 밀려 C로 읽힌다., en: 'The categories are one row out in the text, which shows C.'}
      - - 150 <= R_transition < 600
        - C
        - erratum: {ko: 원문은 범주가 한 행씩 밀려 D로 읽힌다., en: 'The categories are one row out in the text, which shows D.'}
      - - 50 <= R_transition < 150
        - D
        - erratum: {ko: 원문은 범주가 한 행씩 밀려 E로 읽힌다., en: 'The categories are one row out in the text, which shows E.'}
      - [R_transition < 50, E]
  - table: 10.1.2.3-1
    when: (detail == "4.3" and end_ground) or (detail == "6.2" and reinforcement_removed)
    by: [R_transition]
    gives: [category]
    rows:
      - [R_transition >= 600, B]
      - [150 <= R_transition < 600, C]
      - [50 <= R_transition < 150, D]
      - [R_transition < 50, E]
  - table: 10.1.2.3-1
    when: (detail == "6.1" and not end_ground) or (detail == "6.3" and not reinforcement_removed)
    by: [detail]
    gives: [category]
    rows:
      - [["6.1", "6.3"], E]
  - table: 10.1.2.3-1
    when: detail == "6.2" and not reinforcement_removed
    by: [R_transition]
    gives: [category]
    rows:
      - [R_transition >= 150, C]
      - [50 <= R_transition < 150, D]
      - [R_transition < 50, E]
  - table: 10.1.2.3-1
    when: detail == "6.3" and reinforcement_removed
    by: [R_transition]
    gives: [category]
    rows:
      - [R_transition >= 50, D]
      - [R_transition < 50, E]
  - table: 10.1.2.3-1
    when: detail == "7.1"
    by: [L_attachment]
    gives: [category]
    rows:
      - [L_attachment < 50, C]
  - table: 10.1.2.3-1
    when: detail == "7.1" and L_attachment >= 50*mm and L_attachment <= min(12*t_attachment, 100*mm)
    by: [detail]
    gives: [category]
    rows:
      - - "7.1"
        - D
        - reading: {ko: 12t와 100 mm 가운데 작은 값을 경계로 보았다., en: The limit is the lesser of 12t and 100 mm.}
  - table: 10.1.2.3-1
    when: detail == "7.1" and L_attachment >= 50*mm and L_attachment > min(12*t_attachment, 100*mm)
    by: [t_attachment]
    gives: [category]
    rows:
      - [t_attachment < 25, E]
      - [t_attachment >= 25, E']
  - table: 10.1.2.3-1
    when: detail == "9.2"
    by: [bolt_grade]
    gives: [category]
    rows:
      - [F8T, F8T]
      - [F10T, F10T]
      - [F13T, F13T]
requirements:
  detail_or_category:
    name: {ko: detail과 category는 하나만 입력한다, en: 'Give the detail or the category, not both'}
    kind: input
    require: not (given(detail) and given(category))
  description:
    name: {ko: 상세는 표 10.1.2.3-1의 해당 설명과 제작 조건에 맞아야 한다, en: The detail is made as Table 10.1.2.3-1 describes it}
    kind: manual
  cut_edges:
    name: {ko: 가스절단면의 조도는 0.025 mm 이하이다, en: Flame-cut edges are no rougher than 0.025 mm}
    kind: detailing
    when: given(detail) and detail in ["1.1", "1.2"]
    require: edge_roughness <= 0.025*mm
  taper:
    name: {ko: '폭이나 두께 변화부의 기울기는 1:2.5 이하이다', en: A change of width or thickness is no steeper than 1 in 2.5}
    kind: detailing
    when: given(detail) and detail in ["5.1", "5.2", "5.3"]
    require: taper_run >= 2.5
  splice_radius:
    name: {ko: 폭 변화부의 반경, en: Radius at the change of width}
    kind: detailing
    when: given(detail) and detail == "5.2"
    require: R_transition >= 600*mm
  strong_splice:
    name:
      ko: 항복강도 690 MPa 이상인 강재에는 범주 B'를 검토하기를 권한다(AASHTO)
      en: For steel of 690 MPa or more, consider category B', as AASHTO has it
    kind: manual
    when: given(detail) and detail == "5.1"
  ground_end:
    name: {ko: 상세 6.2와 6.3의 용접단은 매끈하게 연마한다, en: Details 6.2 and 6.3 have their weld ends ground smooth}
    kind: scope
    when: given(detail) and detail in ["6.2", "6.3"]
    require: end_ground
  main_member:
    name: {ko: 종방향 부재는 상세 6.1로 따로 검토한다, en: Check the longitudinal member as detail 6.1 too}
    kind: manual
    when: given(detail) and detail in ["6.2", "6.3", "6.4"]
  rib_fit:
    name: {ko: 리브 용접의 루트 간격은 0.5 mm 이하이다, en: The rib weld has a root gap of at most 0.5 mm}
    kind: detailing
    when: given(detail) and detail == "8.1"
    require: rib_root_gap <= 0.5*mm
  rib_weld:
    name: {ko: 리브 용접의 용입은 최소 70%이다, en: The rib weld penetrates at least 70%}
    kind: detailing
    when: given(detail) and detail == "8.1"
    require: rib_penetration >= 0.7
  rib_weld_target:
    name: {ko: 리브 용접의 용입은 80%를 목표로 한다, en: The rib weld aims at 80% penetration}
    kind: advice
    when: given(detail) and detail == "8.1"
    require: rib_penetration >= 0.8
  in_plane_stress:
    name:
      ko: 면내응력이 지배하는 필릿·부분용입 용접은 두께 중심의 응력범위로 상세 5.4(식 10.1.2.5-4)도 검토한다
      en: >-
        Where in-plane stress governs a fillet or partial-penetration weld, check it as detail 5.4 (Eq. 10.1.2.5-4) too,
        with the stress range at mid-thickness
    kind: manual
    when: given(detail) and detail in ["8.1", "8.5", "8.6", "8.8", "8.9"]
    erratum: {ko: 표의 주 1이 가리키는 식 (3.5)는 식 10.1.2.5-4이다., en: Note 1 of the table cites Eq. 3.5 for Eq. 10.1.2.5-4.}
examples:
  - source: read from the table
    cases:
      - {given: {detail: "1.1"}, expect: {category: A}}
      - {given: {detail: "1.2"}, expect: {category: B}}
      - {given: {detail: "1.3"}, expect: {category: C}}
      - {given: {detail: "1.4"}, expect: {category: C}}
      - {given: {detail: "1.5"}, expect: {category: D}}
      - {given: {detail: "2.1"}, expect: {category: B}}
      - {given: {detail: "2.2"}, expect: {category: B}}
      - {given: {detail: "2.3"}, expect: {category: D}}
      - {given: {detail: "2.4"}, expect: {category: E}}
      - {given: {detail: "3.1"}, expect: {category: B}}
      - {given: {detail: "3.2"}, expect: {category: B'}}
      - {given: {detail: "3.3"}, expect: {category: D}}
      - {given: {detail: "3.4"}, expect: {category: B}}
      - {given: {detail: "3.6"}, expect: {category: B}}
      - {given: {detail: "3.7"}, expect: {category: E'}}
      - {given: {detail: "4.1"}, expect: {category: C'}}
      - {given: {detail: "4.2"}, expect: {category: B}}
      - {given: {detail: "5.1"}, expect: {category: B}}
      - {given: {detail: "5.2"}, expect: {category: B}}
      - {given: {detail: "5.3"}, expect: {category: C}}
      - {given: {detail: "5.4"}, expect: {category: C}}
      - {given: {detail: "6.4"}, expect: {category: C}}
      - {given: {detail: "8.1"}, expect: {category: C}}
      - {given: {detail: "8.2"}, expect: {category: D}}
      - {given: {detail: "8.3"}, expect: {category: B}}
      - {given: {detail: "8.4"}, expect: {category: D}}
      - {given: {detail: "8.5"}, expect: {category: C}}
      - {given: {detail: "8.6"}, expect: {category: C}}
      - {given: {detail: "8.7"}, expect: {category: B}}
      - {given: {detail: "8.8"}, expect: {category: C}}
      - {given: {detail: "8.9"}, expect: {category: E}}
      - {given: {detail: "9.1"}, expect: {category: C}}
      - {given: {detail: "9.2", bolt_grade: F8T}, expect: {category: F8T}}
      - {given: {detail: "9.2", bolt_grade: F10T}, expect: {category: F10T}}
      - {given: {detail: "9.2", bolt_grade: F13T}, expect: {category: F13T}}
  - source: read from the table, with a flange of just 20 mm in category E'
    given: {detail: "3.5"}
    cases:
      - {given: {t_flange: 19.5 mm}, expect: {category: E}}
      - {given: {t_flange: 20 mm}, expect: {category: E'}}
      - {given: {t_flange: 20.5 mm}, expect: {category: E'}}
  - source: read from the table
    given: {detail: "4.3"}
    cases:
      - {given: {end_ground: false, t_attachment: 24.5 mm}, expect: {category: E}}
      - {given: {end_ground: false, t_attachment: 25 mm}, expect: {category: E'}}
      - {given: {end_ground: true, R_transition: 600 mm}, expect: {category: B}}
      - {given: {end_ground: true, R_transition: 599 mm}, expect: {category: C}}
      - {given: {end_ground: true, R_transition: 150 mm}, expect: {category: C}}
      - {given: {end_ground: true, R_transition: 149 mm}, expect: {category: D}}
      - {given: {end_ground: true, R_transition: 50 mm}, expect: {category: D}}
      - {given: {end_ground: true, R_transition: 49 mm}, expect: {category: E}}
  - source: read from the table, with the categories of 6.1 lined up as for 4.3
    given: {detail: "6.1"}
    cases:
      - {given: {end_ground: true, R_transition: 600 mm}, expect: {category: B}}
      - {given: {end_ground: true, R_transition: 599 mm}, expect: {category: C}}
      - {given: {end_ground: true, R_transition: 150 mm}, expect: {category: C}}
      - {given: {end_ground: true, R_transition: 149 mm}, expect: {category: D}}
      - {given: {end_ground: true, R_transition: 50 mm}, expect: {category: D}}
      - {given: {end_ground: true, R_transition: 49 mm}, expect: {category: E}}
      - {given: {end_ground: false, R_transition: 600 mm}, expect: {category: E}}
  - source: read from the table
    given: {detail: "6.2", end_ground: true}
    cases:
      - {given: {reinforcement_removed: true, R_transition: 600 mm}, expect: {category: B}}
      - {given: {reinforcement_removed: true, R_transition: 599 mm}, expect: {category: C}}
      - {given: {reinforcement_removed: true, R_transition: 150 mm}, expect: {category: C}}
      - {given: {reinforcement_removed: true, R_transition: 149 mm}, expect: {category: D}}
      - {given: {reinforcement_removed: true, R_transition: 50 mm}, expect: {category: D}}
      - {given: {reinforcement_removed: true, R_transition: 49 mm}, expect: {category: E}}
      - {given: {reinforcement_removed: false, R_transition: 600 mm}, expect: {category: C}}
      - {given: {reinforcement_removed: false, R_transition: 150 mm}, expect: {category: C}}
      - {given: {reinforcement_removed: false, R_transition: 149 mm}, expect: {category: D}}
      - {given: {reinforcement_removed: false, R_transition: 50 mm}, expect: {category: D}}
      - {given: {reinforcement_removed: false, R_transition: 49 mm}, expect: {category: E}}
  - source: read from the table
    given: {detail: "6.3", end_ground: true}
    cases:
      - {given: {reinforcement_removed: true, R_transition: 600 mm}, expect: {category: D}}
      - {given: {reinforcement_removed: true, R_transition: 50 mm}, expect: {category: D}}
      - {given: {reinforcement_removed: true, R_transition: 49 mm}, expect: {category: E}}
      - {given: {reinforcement_removed: false, R_transition: 600 mm}, expect: {category: E}}
  - source: read from the table, with the lesser of 12t and 100 mm
    given: {detail: "7.1"}
    cases:
      - {given: {L_attachment: 49 mm, t_attachment: 10 mm}, expect: {category: C}}
      - {given: {L_attachment: 50 mm, t_attachment: 10 mm}, expect: {category: D}}
      - {given: {L_attachment: 51 mm, t_attachment: 4 mm}, expect: {category: E}}
      - {given: {L_attachment: 72 mm, t_attachment: 6 mm}, expect: {category: D}}
      - {given: {L_attachment: 73 mm, t_attachment: 6 mm}, expect: {category: E}}
      - {given: {L_attachment: 100 mm, t_attachment: 25 mm}, expect: {category: D}}
      - {given: {L_attachment: 101 mm, t_attachment: 24.5 mm}, expect: {category: E}}
      - {given: {L_attachment: 101 mm, t_attachment: 25 mm}, expect: {category: E'}}
  - source: read from the table
    cases:
      - {given: {detail: "5.2", R_transition: 600 mm}, expect: {splice_radius: pass}}
      - {given: {detail: "5.2", R_transition: 590 mm}, expect: {splice_radius: fail}}
      - {given: {detail: "5.1"}, expect: {taper: not-checked, strong_splice: manual, cut_edges: not-applicable}}
      - {given: {detail: "6.2", end_ground: false}, expect: {ground_end: out-of-scope, main_member: manual}}
      - given: {detail: "1.1"}
        expect: {cut_edges: not-checked, load_carrying: false, description: manual, taper: not-applicable,
                 splice_radius: not-applicable, strong_splice: not-applicable, main_member: not-applicable,
                 rib_fit: not-applicable, rib_weld: not-applicable, rib_weld_target: not-applicable,
                 in_plane_stress: not-applicable}
      - {given: {detail: "7.1", L_attachment: 40 mm}, expect: {category: C}}
      - {given: {detail: "6.4"}, expect: {load_carrying: true, main_member: manual}}
      - {given: {detail: "8.1"}, expect: {rib_weld: not-checked, in_plane_stress: manual}}
      - {given: {detail: "4.1", category: A}, expect: {detail_or_category: refuse}}
  - source: read from the descriptions in the table
    cases:
      - {given: {detail: "1.1", edge_roughness: 0.025 mm}, expect: {cut_edges: pass}}
      - {given: {detail: "1.2", edge_roughness: 0.0255 mm}, expect: {cut_edges: fail}}
      - {given: {detail: "5.1", taper_run: 2.5}, expect: {taper: pass}}
      - {given: {detail: "5.3", taper_run: 2.45}, expect: {taper: fail}}
      - given: {detail: "8.1", rib_root_gap: 0.5 mm, rib_penetration: 0.8}
        expect: {rib_fit: pass, rib_weld: pass, rib_weld_target: pass}
      - given: {detail: "8.1", rib_root_gap: 0.51 mm, rib_penetration: 0.7}
        expect: {rib_fit: fail, rib_weld: pass, rib_weld_target: exceeded}
      - {given: {detail: "8.1", rib_penetration: 0.69}, expect: {rib_weld: fail}}
