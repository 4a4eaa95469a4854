# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: seismic_bolted_joint
clause: "12.2.2.2"
title: {ko: 지진력 저항시스템의 볼트연결부, en: Bolted joints of the seismic system}
quantities:
  T_u: bolted_joint.T_u
  diagonal_brace: {name: {ko: 대각가새의 접합부인지 여부, en: The joint connects a diagonal brace}, type: flag, default: false}
  certified_holes: {name: {ko: 구멍의 형식이 인증지침을 따르는지 여부, en: The kind of hole is certified}, type: flag, default: false}
  oversize_allowed:
    name: {ko: 큰 구멍의 허용 여부, en: Oversize holes are allowed}
    type: flag
    value: diagonal_brace and bolted_joint.joint == "slip-critical"
includes: [bolted_joint, seismic_scope, seismic_connections]
requirements:
  high_strength:
    name: {ko: 고장력볼트를 쓴다, en: The bolts are of high strength}
    kind: detailing
    require: bolt_grade in ["F8T", "F10T", "F13T"]
  hole_kind:
    name: {ko: 구멍의 형식, en: Kind of hole}
    kind: detailing
    when: not certified_holes
    require: hole in ["standard", "short-slot-across"] or (hole == "oversize" and oversize_allowed)
  certified:
    name: {ko: 구멍의 형식은 내진성능 검증지침에 따른다, en: The kind of hole follows the certification guide}
    kind: manual
    when: certified_holes
  one_ply:
    name: {ko: 큰 구멍은 한쪽 판에만 둔다, en: Only one ply has oversize holes}
    kind: manual
    when: hole == "oversize"
  bearing_cap:
    name:
      ko: 공칭지압강도는 2.4 d t F_u 이하이므로 hole_deformation은 limited이다
      en: Bearing may not exceed 2.4 d t F_u, so hole_deformation is limited
    kind: input
    require: hole_bearing_one.hole_deformation == "limited"
  surfaces:
    name:
      ko: 엔드플레이트 모멘트접합부가 아니면 마찰면은 9.1.3.6의 표면조건을 만족한다
      en: Except in an end-plate moment connection, the faying surfaces are prepared as 9.1.3.6 asks
    kind: manual
  no_sharing:
    name: {ko: 볼트와 용접이 같은 힘을 분담하지 않는다, en: Bolts and welds do not share one force}
    kind: manual
check:
  needs: [bolted_joint.phi_R_n_joint]
  results: [bolted_joint]
  job: {joint: slip-critical, bolt: M20, bolt_grade: F10T, surface: blasted, rows: 3, lines: 2, pitch: 70 mm,
        gauge: 80 mm, end_distance: 40 mm, edge_distance: 40 mm, grade: SN490, t: 12 mm, V_u: 400 kN}
examples:
  - source: computed from the text
    given: {joint: slip-critical, bolt: M20, bolt_grade: F10T, surface: blasted, rows: 3, lines: 2, pitch: 70 mm,
            gauge: 80 mm, end_distance: 40 mm, edge_distance: 40 mm, grade: SN490B, t: 12 mm, V_u: 400 kN}
    cases:
      - {expect: {phi_R_n_slip: 492 kN, phi_R_n_bearing: 1153.66 kN, verdict: pass}}
      - {given: {V_u: 500 kN}, expect: {verdict: fail}}
      - {given: {hole: short-slot-across}, expect: {hole_kind: pass}}
      - {given: {hole: oversize}, expect: {hole_kind: fail}}
      - {given: {hole: oversize, diagonal_brace: true}, expect: {hole_kind: pass, one_ply: manual}}
      - {given: {hole: oversize, diagonal_brace: true, joint: bearing}, expect: {hole_kind: fail}}
      - {given: {hole: long-slot-across}, expect: {hole_kind: fail}}
      - {given: {bolt_grade: SS400, joint: bearing}, expect: {high_strength: fail}}
