# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_unbraced_length
clause: 6.3.1.8.2(3)
title: {ko: 비지지길이 안의 단면변화와 역곡률, en: Changes of section and reverse curvature in the unbraced length}
# A6.3.3 has the same provisions.
quantities:
  section_changes:
    name: {ko: 비지지길이 안에서 단면이 변한다, en: The section changes within the unbraced length}
    type: flag
    default: given(transition_distance) or given(transition_inertia_ratio) or given(F_nc_weakest)
  transition_distance:
    name: {ko: 모멘트가 작은 브레이싱점에서 단면변화 위치까지의 거리, en: Brace with the smaller moment to the change of section}
    unit: mm
    typical: [500, 3000]
  transition_inertia_ratio:
    name: {ko: 작은 단면과 큰 단면의 플랜지 횡방향 단면2차모멘트 비, en: 'Lateral inertia of a flange, smaller section over larger'}
    max: 1
    typical: [0.3, 1]
    help: {ko: 두 플랜지의 비 가운데 작은 값이다., en: The lesser of the ratios for the two flanges.}
  negligible:
    name: {ko: 단면변화를 무시할 수 있다, en: The change of section may be ignored}
    type: flag
    value: given(transition_distance) and transition_distance <= 0.2*L_b and transition_inertia_ratio >= 0.5
    erratum:
      ko: A6.3.3과 같이 20%는 모멘트가 작은 브레이싱점에서 재고, 단면모멘트는 플랜지의 횡방향 단면2차모멘트로 본다.
      en: >-
        As in A6.3.3, the 20% runs from the brace with the smaller moment, and the "section moment" is the lateral
        moment of inertia of a flange.
  stepped:
    name: {ko: 불균일 단면으로 검토한다, en: The length counts as nonuniform}
    type: flag
    value: section_changes and not negligible
  F_nc_weakest:
    name: {ko: 비지지길이 안 각 단면의 횡비틀림좌굴강도 중 최솟값, en: Least lateral-torsional resistance of the sections in the length}
    unit: MPa
    typical: [100, 400]
    help:
      ko: 각 단면이 L_b 전체에 균일하다고 보고 C_b = 1로 구한다. 부록 A6에서는 M_nc/S_xc이다.
      en: Work each section out as if uniform over L_b, with C_b = 1. Under appendix A6 it is M_nc/S_xc.
requirements:
  change_denied:
    name:
      ko: 단면변화를 입력했으면 section_changes는 false일 수 없다
      en: section_changes cannot be false where a change of section is described
    kind: input
    when: given(section_changes) and not section_changes
    require: not (given(transition_distance) or given(transition_inertia_ratio) or given(F_nc_weakest))
  reverse_curvature:
    name:
      ko: 비지지길이 안에서 모멘트의 부호가 바뀌면 반대 부호의 모멘트로 다른 플랜지의 횡비틀림좌굴도 검토한다
      en: If the moment changes sign in the unbraced length, check the other flange too, with the opposite moment
    kind: manual
    when: >-
      girder_stresses.bare and not flange_lateral_bending.top_braced
      and (girder.b_f_top != girder.b_f_bot or girder.t_f_top != girder.t_f_bot or girder.F_y_top != girder.F_y_bot)
examples:
  - source: computed from the text
    given: {L_b: 6000 mm}
    cases:
      - {expect: {stepped: false, change_denied: not-applicable}}
      - {given: {transition_distance: 1200 mm, transition_inertia_ratio: 0.5}, expect: {stepped: false}}
      - {given: {transition_distance: 1220 mm, transition_inertia_ratio: 0.5}, expect: {stepped: true}}
      - {given: {transition_distance: 1200 mm, transition_inertia_ratio: 0.49}, expect: {stepped: true}}
      - {given: {transition_distance: 1000 mm}, expect: {stepped: incomplete}}
      - {given: {transition_inertia_ratio: 0.8}, expect: {stepped: true}}
      - {given: {F_nc_weakest: 250 MPa}, expect: {stepped: true}}
      - {given: {section_changes: true}, expect: {stepped: true, change_denied: not-applicable}}
      - {given: {section_changes: false}, expect: {change_denied: pass}}
      - {given: {section_changes: false, transition_distance: 2000 mm}, expect: {change_denied: refuse}}
      - {given: {section_changes: false, transition_inertia_ratio: 0.4}, expect: {change_denied: refuse}}
      - {given: {section_changes: false, F_nc_weakest: 250 MPa}, expect: {change_denied: refuse}}
  - source: computed from the text
    given: {girder.b_f_top: 400 mm, girder.t_f_top: 25 mm, girder.b_f_bot: 400 mm, girder.t_f_bot: 25 mm,
            girder.F_y_top: 355 MPa, girder.F_y_bot: 355 MPa, girder.composite: false}
    cases:
      - {expect: {reverse_curvature: not-applicable}}
      - {given: {girder.b_f_bot: 500 mm}, expect: {reverse_curvature: manual}}
      - {given: {girder.t_f_bot: 30 mm}, expect: {reverse_curvature: manual}}
      - {given: {girder.F_y_bot: 450 MPa}, expect: {reverse_curvature: manual}}
      - given: {girder.b_f_bot: 500 mm, flange_lateral_bending.top_braced: true}
        expect: {reverse_curvature: not-applicable}
