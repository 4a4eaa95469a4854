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
quantities:
  f_warping:
    name: {ko: 종방향 뒴응력의 범위, en: Range of longitudinal warping stress}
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
  f_one_lane:
    name: {ko: 피로하중이 한 차선을 지날 때의 횡방향 휨응력 범위, en: Transverse stress range from a passage in one lane}
    unit: MPa
  transverse_range:
    name: {ko: 설계 횡방향 휨응력 범위, en: Design range of transverse bending stress}
    unit: MPa
    when: given(f_two_positions) or given(f_one_lane)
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
  - girder_fatigue.flange_unchecked
  - girder_fatigue.web_unchecked
  - girder_fatigue.fracture
requirements:
  transverse:
    name:
      ko: 플랜지-웨브 용접부와 횡방향 부재의 용접 끝단은 transverse_range로 10.1의 피로를 따로 검토한다
      en: Check the flange-to-web welds and the weld ends of transverse parts separately, to 10.1, for transverse_range
    kind: manual
    when: girder_box.torsion_matters or given(f_two_positions)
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
