# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: bridge_truss
clause: "4.11.2.1"
covers: ["4.11.1", "4.11.2.2", "4.11.2.3", "4.11.2.4", "4.11.2.5", "4.11.2.6", "4.11.2.7", "4.11.2.10"]
title: {ko: 트러스교의 일반 검토, en: General provisions of a truss bridge}
quantities:
  truss_type: {name: {ko: 트러스의 형식, en: Kind of truss}, choices: [deck, through, half-through]}
  member_width: {name: {ko: 뒤틀림 평면에 평행한 부재폭, en: Width of the member in the plane of distortion}, unit: mm}
  member_length: {name: {ko: 부재의 길이, en: Length of the member}, unit: mm}
  secondary_stresses:
    name: {ko: 뒤틀림에 의한 2차응력을 고려해야 하는지 여부, en: Secondary stresses from distortion must be taken}
    clause: "4.11.2.3"
    type: flag
    value: member_width >= member_length/10
  camber: {name: {ko: 솟음, en: Camber}, clause: "4.11.2.5", unit: mm, min: 0}
  delta_dead: {name: {ko: 고정하중에 의한 처짐, en: Deflection under dead load}, clause: "4.11.2.5", unit: mm}
  V_net:
    name: {ko: 유공판의 구멍 중심 사이의 순체적, en: Net volume of a perforated plate between hole centres}
    clause: "4.11.2.5"
    unit: mm^3
  s_holes: {name: {ko: 유공판 구멍의 중심 간격, en: Spacing of the perforations}, clause: "4.11.2.5", unit: mm}
  A_perforated:
    name: {ko: 처짐 계산에 쓰는 유공판의 유효단면적, en: Area of a perforated plate for deflection}
    clause: "4.11.2.5"
    unit: mm^2
    when: given(V_net) or given(s_holes)
    value: V_net/s_holes
includes:
  - {use: half_through_truss, when: truss_type == "half-through"}
requirements:
  enough_camber: {name: {ko: 솟음, en: Camber}, kind: detailing, clause: "4.11.2.5", require: camber >= delta_dead}
  layout:
    name:
      ko: 경사진 단주를 두고 격점을 횡지지하며, 주트러스의 간격은 전도를 막기에 충분하다
      en: End posts slope, panel points are braced sideways, and the trusses stand far enough apart not to overturn
    kind: manual
  members:
    name:
      ko: 부재는 중심면에 대칭이고, 압축현재의 이음과 교번응력 부재의 핀연결과 대재는 피한다
      en: Members are symmetric about the truss; compression splices, pins under reversal and counters are avoided
    kind: manual
    clause: "4.11.2.2"
  self_weight:
    name: {ko: 부재의 자중과 축선의 편심에 의한 모멘트를 고려한다, en: Moments from a member's weight and from eccentric joints are taken}
    kind: manual
    clause: "4.11.2.3"
  distortion:
    name:
      ko: 트러스의 뒤틀림과 가로보의 처짐에 의한 2차응력을 고려한다
      en: Secondary stresses from distortion of the truss and deflection of the floor beams are taken
    kind: manual
    clause: "4.11.2.3"
    when: secondary_stresses
  diaphragms:
    name: {ko: 다이아프램은 KDS 14 31 10(4.3.3.4)을 따른다, en: Diaphragms follow KDS 14 31 10 (4.3.3.4)}
    kind: manual
    clause: "4.11.2.4"
  working_lines:
    name: {ko: 부재축선은 되도록 도심축과 일치시킨다, en: Working lines lie as near the centroids as they can}
    kind: manual
    clause: "4.11.2.6"
  portals:
    name:
      ko: 교문은 상현재의 횡반력을 모두 받침에 전달하고, 교문브레이싱이 없으면 강도와 강성을 입증한다
      en: Portals take all the top chord's lateral reaction to the bearings; unbraced ones are proved strong and stiff
    kind: manual
    clause: "4.11.2.7"
    when: truss_type == "through"
  sway_bracing:
    name:
      ko: 단주 면의 전높이에 수직브레이싱을 두거나 없어도 됨을 입증한다
      en: The end posts have full-depth sway bracing, or the truss is proved to need none
    kind: manual
    clause: "4.11.2.7"
    when: truss_type == "deck"
  knee_braces:
    name: {ko: 주부재는 연결판이나 니브레이스로 횡변형을 막는다, en: Gussets or knee braces hold the main members upright}
    kind: manual
    clause: "4.11.1"
    when: truss_type != "deck"
  strength:
    name:
      ko: 부재는 tension, compression, member로, 연결판은 truss-gusset으로 따로 검토한다
      en: Members are checked by tension, compression or member, and gussets by truss-gusset
    kind: manual
    clause: "4.11.2.10"
check:
  results: [secondary_stresses, A_perforated, {use: half_through_truss.H_u, when: truss_type == "half-through"}]
  job: {truss_type: half-through, member_width: 350 mm, member_length: 5 m, camber: 60 mm, delta_dead: 52 mm,
        L_panel: 5 m, gamma_p: 1.25, H_r: 40 kN}
examples:
  - source: computed from the text
    given: {truss_type: through, member_width: 400 mm, member_length: 4100 mm, camber: 60 mm, delta_dead: 60 mm}
    cases:
      - {expect: {secondary_stresses: false, portals: manual, sway_bracing: not-applicable, verdict: computed}}
      - given: {member_length: 4000 mm, truss_type: deck}
        expect: {secondary_stresses: true, distortion: manual, sway_bracing: manual, knee_braces: not-applicable}
      - {given: {camber: 59 mm}, expect: {enough_camber: fail, verdict: fail}}
      - {given: {V_net: 2400000 mm^3, s_holes: 600 mm}, expect: {A_perforated: 4000 mm^2}}
      - {given: {truss_type: half-through, L_panel: 6 m, gamma_p: 1.25, H_r: 33 kN}, expect: {verdict: pass}}
      - given: {truss_type: half-through, L_panel: 6 m, gamma_p: 1.25, H_r: 32 kN}
        expect: {H_u: 32.85 kN, verdict: fail}
      - {given: {V_net: 2400000 mm^3}, expect: {A_perforated: incomplete}}
