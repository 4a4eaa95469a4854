# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_studs
clause: "6.3.1.10.1"
title: {ko: 거더의 전단연결재, en: Shear connectors of a girder}
applies: >-
  given(stud_diameter) or given(L_channel) or given(connector_pitch) or given(V_f)
  or given(girder_stud_strength.connectors_to_end) or given(girder_stud_strength.connectors_to_pier)
  or given(girder_contraflexure_studs.f_sr) or given(connector_height) or given(stud_gauge)
  or not girder_stud_strength.composite_over_pier
quantities:
  connector: {name: {ko: 전단연결재의 종류, en: Kind of shear connector}, choices: [stud, channel], default: stud}
  L_channel: {name: {ko: ㄷ형강의 길이, en: Length of a channel across the flange}, unit: mm, typical: [100, 400]}
  channel_weld: {name: {ko: ㄷ형강의 필릿용접 치수, en: Size of a channel's fillet welds}, unit: mm}
  connector_height: {name: {ko: 전단연결재의 높이, en: Height of a connector}, unit: mm, typical: [100, 200]}
  per_row: {name: {ko: 한 단면의 전단연결재 수, en: Connectors in one cross-section}, printed: n, type: count}
  connector_pitch: {name: {ko: 전단연결재의 피치, en: Pitch of the connectors}, printed: p, unit: mm, typical: [150, 600]}
  stud_gauge: {name: {ko: 스터드의 횡방향 간격, en: Spacing of studs across the flange}, unit: mm, typical: [80, 200]}
  V_f:
    name: {ko: 피로하중조합의 전단력 범위, en: Range of shear in the fatigue combination}
    help: {ko: 하중계수를 포함한다., en: With its load factor.}
    unit: N
    demand: true
  I:
    name: {ko: 단기 합성단면의 단면2차모멘트, en: Inertia of the short-term composite section}
    unit: mm^4
    value: girder_properties.I_ST
  Q:
    name: {ko: 바닥판 환산단면의 단면1차모멘트, en: First moment of the transformed deck}
    unit: mm^3
    value: girder_properties.A_deck_ST*(girder_properties.y_s - girder_properties.y_ST)
  V_fat:
    name: {ko: 종방향 피로전단력 범위, en: Longitudinal fatigue shear range}
    unit: N/mm
    eq: 6.3.1.10.1-3
    value: V_f*Q/I
  R: {name: {ko: 구간 내의 최소 거더반경, en: Least radius of the girder in the length}, unit: mm, typical: [50000, 500000]}
  sigma_flg:
    name: {ko: 하부플랜지의 종방향 피로응력 범위, en: Range of longitudinal fatigue stress in the bottom flange}
    help: {ko: 하중계수를 포함하고 횡방향 휨은 뺀다., en: 'With its load factor, and without lateral bending.'}
    unit: MPa
    min: 0
  brace_spacing: {name: {ko: 브레이싱점 사이의 거리, en: Distance between brace points}, printed: l, unit: mm}
  F_rc:
    name: {ko: 상부플랜지에서 크로스프레임 작용력의 순범위, en: Net range of cross-frame force at the top flange}
    unit: N
    min: 0
    demand: true
  skew: {name: {ko: 사각, en: Skew of the supports}, unit: deg, min: 0, max: 89}
  at_end_support: {name: {ko: 단지점부인지 여부, en: The section is at an end support}, type: flag, default: true}
  w:
    name: {ko: 바닥판의 유효길이, en: Effective length of deck}
    unit: mm
    cases:
      - {when: at_end_support, value: 610}
      - {value: 1220}
  F_fat1:
    name: {ko: 곡률에 의한 반경방향 피로전단력 범위, en: Radial fatigue shear range from curvature}
    unit: N/mm
    min: 0
    cases:
      - when: girder.alignment == "curved"
        eq: 6.3.1.10.1-4
        value: girder_properties.A_bot*sigma_flg*brace_spacing/(w*R)
      - {value: 0}
  F_fat2:
    name: {ko: 크로스프레임에 의한 반경방향 피로전단력 범위, en: Radial fatigue shear range from the cross-frames}
    unit: N/mm
    min: 0
    cases:
      - {when: given(F_rc) or (girder.alignment != "straight" and skew > 20*deg), eq: 6.3.1.10.1-5, value: F_rc/w}
      - {value: 0, jump: 100%}
  F_fat: {name: {ko: 반경방향 피로전단력 범위, en: Radial fatigue shear range}, unit: N/mm, min: 0, value: 'max(F_fat1, F_fat2)'}
  V_sr:
    name: {ko: 수평방향 피로전단력 범위, en: Horizontal fatigue shear range}
    unit: N/mm
    eq: 6.3.1.10.1-2
    value: sqrt(V_fat**2 + F_fat**2)
  p_max:
    name: {ko: 피로에 대한 최대 피치, en: Greatest pitch for fatigue}
    unit: mm
    value: per_row*girder_stud_fatigue.Z_r/V_sr
  row_width:
    name: {ko: 한 단면에서 전단연결재가 차지하는 폭, en: Width that one row takes up}
    unit: mm
    cases:
      - {when: connector == "channel", value: per_row*L_channel}
      - {when: connector == "stud" and per_row > 1, value: (per_row - 1)*stud_gauge + stud_diameter}
      - {value: stud_diameter}
  edge_clear:
    name: {ko: 전단연결재의 순연단거리, en: Clear distance from a connector to the flange edge}
    unit: mm
    signed: true
    value: (girder.b_f_top - row_width)/2
  penetration:
    name: {ko: 바닥판 속으로의 관입깊이, en: Penetration into the deck}
    unit: mm
    signed: true
    value: connector_height - girder.haunch
  top_cover:
    name: {ko: 전단연결재 위의 피복, en: Cover over the connectors}
    unit: mm
    signed: true
    value: girder.t_s - penetration
includes:
  - girder_stud_strength
  - girder_contraflexure_studs
  - {use: stud_material, when: connector == "stud"}
requirements:
  fatigue_pitch:
    name: {ko: 전단연결재의 피로, en: Fatigue of the connectors}
    eq: 6.3.1.10.1-1
    require: connector_pitch <= p_max
  skewed:
    name:
      ko: 사각이 20°를 넘는 직선교에도 F_rc를 고려하는 것이 좋다
      en: A straight bridge skewed beyond 20° had better allow for F_rc too
    kind: advice
    when: girder.alignment == "straight" and given(skew) and not given(F_rc)
    require: skew <= 20*deg
  stud_shape:
    name: {ko: 스터드의 지름에 대한 높이, en: Height of a stud to its diameter}
    kind: detailing
    when: connector == "stud"
    require: connector_height >= 4.0*stud_diameter
  channel_welds:
    name: {ko: ㄷ형강의 필릿용접, en: Fillet welds of a channel}
    kind: detailing
    when: connector == "channel"
    require: channel_weld >= 5*mm
  greatest_pitch: {name: {ko: 최대 피치, en: Greatest pitch}, kind: detailing, require: connector_pitch <= 600*mm}
  least_pitch:
    name: {ko: 최소 피치, en: Least pitch}
    kind: detailing
    when: connector == "stud"
    require: connector_pitch >= 6*stud_diameter
  least_gauge:
    name: {ko: 스터드의 횡방향 간격, en: Spacing of studs across the flange}
    kind: detailing
    when: connector == "stud" and per_row > 1
    require: stud_gauge >= 4*stud_diameter
  flange_edge: {name: {ko: 순연단거리, en: Clear edge distance}, kind: detailing, require: edge_clear >= 25*mm}
  cover: {name: {ko: 전단연결재 위의 피복, en: Cover over the connectors}, kind: detailing, require: top_cover >= 50*mm}
  embedment: {name: {ko: 바닥판 속으로의 관입, en: Penetration into the deck}, kind: detailing, require: penetration >= 50*mm}
  extent:
    name:
      ko: 전단연결재는 전 길이에 둔다. 직선 연속교에서 철근을 단면에 넣지 않은 부모멘트부만 예외이다
      en: >-
        Connectors run the whole length, save where a straight continuous girder does not count its bars in negative
        bending
    kind: manual
  flange_fatigue:
    name: {ko: 전단연결재가 붙은 플랜지의 피로를 10.1.2로 검토한다, en: The flange under the connectors meets 10.1.2 for fatigue}
    kind: manual
    clause: "6.3.1.10.2"
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {girder.b_f_top: 400 mm, girder.t_f_top: 22 mm, girder.D: 1600 mm, girder.t_w: 14 mm, girder.b_f_bot: 500 mm,
            girder.t_f_bot: 30 mm, girder.b_s: 2600 mm, girder.t_s: 240 mm, girder.haunch: 50 mm, girder.n: 8,
            girder.alignment: straight, stud_diameter: 22 mm, per_row: 3, V_f: 220 kN}
    cases:
      - given: {connector_pitch: 200 mm}
        expect: {Q: 3.19779e7 mm^3, I: 5.55894e10 mm^4, V_sr: 126.555 N/mm, p_max: 216.844 mm, fatigue_pitch: 0.922321,
                 skewed: not-applicable}
      - {given: {skew: 20 deg}, expect: {skewed: pass}}
      - {given: {skew: 20.5 deg}, expect: {F_fat: 0 N/mm, skewed: exceeded}}
      - {given: {skew: 30 deg, F_rc: 50 kN}, expect: {V_sr: 150.781 N/mm, skewed: not-applicable}}
      - given: {girder.alignment: kinked, skew: 30 deg, F_rc: 50 kN, at_end_support: false}
        expect: {F_fat: 40.9836 N/mm}
  - source: computed from the text
    tolerance: 0.0001
    given: {girder.b_f_bot: 500 mm, girder.t_f_bot: 30 mm, girder.alignment: curved, sigma_flg: 40 MPa,
            brace_spacing: 5 m, R: 100 m}
    cases:
      - {given: {skew: 20 deg}, expect: {F_fat: 49.1803 N/mm, skewed: not-applicable}}
      - {given: {skew: 20.5 deg}, expect: {F_fat: incomplete}}
      - {given: {skew: 30 deg, F_rc: 20 kN, at_end_support: false}, expect: {F_fat2: 16.3934 N/mm, F_fat: 24.5902 N/mm}}
  - source: computed from the text
    tolerance: 0.0001
    given: {stud_diameter: 22 mm, per_row: 3, girder.b_f_top: 248 mm, girder.t_s: 200 mm, girder.haunch: 38 mm}
    cases:
      - given: {connector_height: 88 mm, connector_pitch: 132 mm, stud_gauge: 88 mm}
        expect: {stud_shape: pass, least_pitch: pass, least_gauge: pass, flange_edge: pass, embedment: pass,
                 channel_welds: not-applicable}
      - given: {connector_height: 87 mm, connector_pitch: 131 mm, stud_gauge: 87 mm}
        expect: {stud_shape: fail, least_pitch: fail, least_gauge: fail, embedment: fail}
      - {given: {connector_height: 188 mm, connector_pitch: 600 mm}, expect: {cover: pass, greatest_pitch: pass}}
      - given: {connector_height: 189 mm, connector_pitch: 605 mm, stud_gauge: 89 mm}
        expect: {cover: fail, greatest_pitch: fail, edge_clear: 24 mm, flange_edge: fail}
      - {given: {per_row: 2, stud_gauge: 87 mm}, expect: {row_width: 109 mm, least_gauge: fail}}
      - {given: {per_row: 1}, expect: {edge_clear: 113 mm, least_gauge: not-applicable}}
      - given: {connector: channel, per_row: 2, L_channel: 90 mm, channel_weld: 5 mm}
        expect: {edge_clear: 34 mm, channel_welds: pass, stud_shape: not-applicable, least_pitch: not-applicable,
                 least_gauge: not-applicable}
      - {given: {connector: channel, channel_weld: 4.9 mm}, expect: {channel_welds: fail}}
  - source: read from the text
    tolerance: 0.0001
    cases:
      - {expect: {applies: false}}
      - {given: {stud_diameter: 22 mm}, expect: {applies: true}}
      - {given: {L_channel: 200 mm}, expect: {applies: true}}
      - {given: {connector_pitch: 200 mm}, expect: {applies: true}}
      - {given: {V_f: 220 kN}, expect: {applies: true}}
      - {given: {girder_stud_strength.connectors_to_end: 200}, expect: {applies: true}}
      - {given: {girder_stud_strength.connectors_to_pier: 200}, expect: {applies: true}}
      - {given: {girder_contraflexure_studs.f_sr: 30 MPa}, expect: {applies: true}}
      - {given: {connector_height: 150 mm}, expect: {applies: true}}
      - {given: {stud_gauge: 130 mm}, expect: {applies: true}}
      - {given: {girder_stud_strength.composite_over_pier: false}, expect: {applies: true}}
