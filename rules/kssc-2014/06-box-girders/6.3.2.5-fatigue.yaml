# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: box_fatigue
clause: 6.3.2.5
title: {ko: 박스거더의 피로와 파괴, en: Fatigue and fracture of a box girder}
apply:
  flange:
    clause: girder_flange_fatigue
    with: {major_range: box_section.fatigue_range, f_l_fatigue: f_warping}
  permanent:
    clause: box_web_force
    name: {ko: 영구하중, en: permanent load}
    with: {V: girder_web_fatigue.V_permanent, T: T_permanent}
  passing:
    clause: box_web_force
    name: {ko: 피로하중, en: fatigue load}
    with: {V: girder_web_fatigue.V_fatigue, T: T_fatigue}
  web: {clause: girder_web_fatigue, with: {V_permanent: 1*permanent.V_ui, V_fatigue: 1*passing.V_ui}}
  across:
    clause: fatigue_resistance
    name: {ko: 횡방향 휨, en: transverse bending}
    with: {category: transverse_category, root_cracks: false}
quantities:
  f_warping:
    name: {ko: 종방향 뒴응력의 범위, en: Range of longitudinal warping stress}
    help:
      ko: M_fatigue_positive와 같은 하중으로 구한다. U형단면의 상부플랜지는 횡방향 휨응력을 더한다.
      en: Under the same load as M_fatigue_positive. In the top flange of a tub, add lateral bending.
    unit: MPa
    min: 0
    demand: true
    default: [{when: not girder_box.torsion_matters, value: 0}]
  T_permanent:
    name: {ko: 비계수 영구하중에 의한 토크, en: Torque from unfactored permanent load}
    unit: kN*m
    signed: true
    demand: true
    default: [{when: not girder_box.torsion_matters, value: 0}]
  T_fatigue:
    name: {ko: 피로하중조합에 의한 토크, en: Torque from the fatigue combination}
    unit: kN*m
    signed: true
    demand: true
    default: [{when: not girder_box.torsion_matters, value: 0}]
  f_two_positions:
    name: {ko: 피로하중이 두 횡방향 위치를 지날 때의 횡방향 휨응력 범위, en: Transverse stress range from passages in two positions}
    unit: MPa
    demand: true
    help: {ko: 계수 피로하중으로 구한다., en: Under the factored fatigue load.}
  f_one_lane:
    name: {ko: 피로하중이 한 차선을 지날 때의 횡방향 휨응력 범위, en: Transverse stress range from a passage in one lane}
    unit: MPa
    demand: true
    help: {ko: 계수 피로하중으로 구한다., en: Under the factored fatigue load.}
  distorted:
    name: {ko: 횡방향 휨응력 범위를 입력하였다, en: A transverse stress range is given}
    type: flag
    value: given(f_two_positions) or given(f_one_lane)
  transverse_category:
    name: {ko: 횡방향 휨에 대한 상세범주, en: Detail category in transverse bending}
    choices: [A, B, "B'", C, "C'", D, E, "E'", F8T, F10T, F13T]
    help:
      ko: 플랜지-웨브 용접부와 횡방향 부재의 용접 끝단 중 불리한 쪽이다.
      en: The worse of the flange-to-web welds and the weld ends of transverse parts.
  transverse_range:
    name: {ko: 설계 횡방향 휨응력 범위, en: Design range of transverse bending stress}
    unit: MPa
    when: distorted
    value: 0.75*f_two_positions
    at_least: f_one_lane
  I_cross_member:
    name: {ko: 내측 크로스프레임 하부 횡부재의 단면2차모멘트, en: Moment of inertia of the bottom member of an internal cross-frame}
    unit: mm^4
  I_connection_plate:
    name: {ko: 가장 큰 연결판의 웨브 접촉면에 대한 단면2차모멘트, en: That of its largest connection plate about the edge on the web}
    unit: mm^4
includes:
  - {use: flange, when: girder_flange_fatigue.loaded or given(f_warping)}
  - {use: web, when: girder_web_fatigue.loaded}
  - {use: across, when: distorted}
  - girder_fatigue.flange_unchecked
  - girder_fatigue.web_unchecked
  - girder_fatigue.fracture
requirements:
  welded_detail:
    name: {ko: 횡방향 휨의 상세는 볼트가 아니다, en: The detail in transverse bending is not a bolt}
    kind: input
    when: distorted
    require: transverse_category not in ["F8T", "F10T", "F13T"]
  transverse_bending:
    name: {ko: 횡방향 휨에 의한 피로, en: Fatigue in transverse bending}
    when: distorted
    require: transverse_range <= across.Delta_F_n
  transverse:
    name:
      ko: 횡방향 휨에 의한 피로는 검토하지 않았다. f_two_positions와 f_one_lane을 입력한다
      en: Fatigue in transverse bending is not checked. Give f_two_positions and f_one_lane
    kind: manual
    when: girder_box.torsion_matters and not distorted
  cross_member:
    name: {ko: 하부 횡부재의 단면2차모멘트, en: Moment of inertia of the bottom cross member}
    kind: detailing
    when: girder_box.torsion_matters or given(I_cross_member)
    require: I_cross_member >= I_connection_plate
  cross_member_fixed:
    name:
      ko: 하부 횡부재의 필요 여부를 검토하고, 박스플랜지에 붙이거나 종방향보강재가 있으면 보강재에 볼트로 붙인다
      en: See whether a bottom cross member is needed. Fix it to the box flange, or bolt it to its stiffeners if any
    kind: manual
    when: girder_box.torsion_matters
  one_box:
    name:
      ko: 파단 후의 내하력을 해석으로 보이지 않으면 인장플랜지는 파괴유발부재이다
      en: Flanges in tension are fracture-critical unless analysis shows that the broken box stands
    kind: manual
    when: girder_box.boxes == 1
  two_boxes:
    name:
      ko: 손상 후의 강도와 안정성을 정밀해석으로 보이지 않으면 정모멘트부 하부플랜지는 파괴유발부재이다
      en: Bottom flanges in positive bending are fracture-critical unless refined analysis shows the damaged bridge safe
    kind: manual
    when: girder_box.boxes == 2
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {girder_box.torsion_matters: true, girder_box.boxes: 1}
    cases:
      - expect: {f_warping: incomplete, T_permanent: incomplete, T_fatigue: incomplete,
                 transverse_range: not-applicable, transverse: manual, one_box: manual, two_boxes: not-applicable}
      - given: {f_two_positions: 40 MPa, f_one_lane: 25 MPa, transverse_category: C}
        expect: {transverse_range: 30 MPa, transverse_bending: 0.869565, transverse: not-applicable}
      - given: {f_two_positions: 40 MPa, f_one_lane: 35 MPa, transverse_category: C}
        expect: {transverse_range: 35 MPa, transverse_bending: fail}
      - given: {f_one_lane: 25 MPa, transverse_category: C}
        expect: {transverse_bending: incomplete, welded_detail: pass}
      - {given: {f_one_lane: 25 MPa, transverse_category: F10T}, expect: {welded_detail: refuse}}
      - {given: {I_cross_member: 2e7 mm^4, I_connection_plate: 2e7 mm^4}, expect: {cross_member: pass}}
      - given: {girder_box.torsion_matters: false, I_cross_member: 1.98e7 mm^4, I_connection_plate: 2e7 mm^4}
        expect: {cross_member: fail}
      - given: {girder_box.torsion_matters: false, girder_box.boxes: 2}
        expect: {f_warping: 0 MPa, T_permanent: 0 kN*m, T_fatigue: 0 kN*m, transverse: not-applicable,
                 cross_member: not-applicable, one_box: not-applicable, two_boxes: manual}
