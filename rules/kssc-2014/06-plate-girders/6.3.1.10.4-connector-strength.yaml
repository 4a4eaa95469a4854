# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: girder_stud_strength
clause: "6.3.1.10.4"
title: {ko: 전단연결재의 강도한계상태, en: Strength of the shear connectors}
quantities:
  connector: girder_studs.connector
  d: stud_diameter
  L_c: girder_studs.L_channel
  b_s: girder.b_s
  t_s: girder.t_s
  R: girder_studs.R
  t_f_channel: {name: {ko: ㄷ형강의 플랜지 두께, en: Flange thickness of a channel}, unit: mm}
  t_w_channel: {name: {ko: ㄷ형강의 웨브 두께, en: Web thickness of a channel}, unit: mm}
  A_sc: {name: {ko: 스터드의 단면적, en: Area of a stud}, unit: mm^2, value: pi*d**2/4}
  Q_n:
    name: {ko: 전단연결재 1개의 공칭전단강도, en: Nominal strength of one connector}
    unit: N
    cases:
      - when: connector == "stud"
        eq: 6.3.1.10.4-12
        value: 0.27*d**2*sqrt(f_ck*E_c)
        at_most: 0.8*A_sc*F_u_stud
        guards:
          - require: d <= 25*mm and F_u_stud <= 500*MPa
            else: out-of-scope
            why:
              ko: 이 식은 지름 25 mm, 인장강도 500 MPa 이하의 스터드에 쓴다
              en: The formula is for studs of at most 25 mm and 500 MPa
      - {when: connector == "channel", eq: 6.3.1.10.4-13, value: 0.3*(t_f_channel + 0.5*t_w_channel)*L_c*sqrt(f_ck*E_c)}
  Q_r:
    name: {ko: 전단연결재 1개의 설계전단강도, en: Design strength of one connector}
    unit: N
    eq: 6.3.1.10.4-1
    value: girder_factors.phi_sc*Q_n
  composite_over_pier:
    name: {ko: 부모멘트부가 합성단면인지 여부, en: The girder is composite in negative bending}
    type: flag
    default: true
  to_pier:
    name: {ko: 내측 지점까지의 구간을 검토하는지 여부, en: The length up to an interior support is checked}
    type: flag
    value: girder.spans == "continuous" and composite_over_pier
  P_1p: {name: {ko: 바닥판의 압축력, en: Crushing force of the deck}, unit: N, eq: 6.3.1.10.4-4, value: 0.85*f_ck*b_s*t_s}
  P_2p:
    name: {ko: 강재 단면의 항복력, en: Yield force of the steel section}
    unit: N
    eq: 6.3.1.10.4-5
    value: >-
      girder.F_yw*girder_properties.A_w + girder.F_y_bot*girder_properties.A_bot +
      girder.F_y_top*girder_properties.A_top
  P_p:
    name: {ko: 최대 정모멘트 위치의 종방향 힘, en: Longitudinal force at the greatest positive moment}
    unit: N
    least: [P_1p, P_2p]
  arc_to_end:
    name: {ko: 최대 정모멘트 위치에서 거더 단부까지의 호의 길이, en: Arc from the greatest positive moment to the girder's end}
    printed: L_p
    unit: mm
  F_p:
    name: {ko: 최대 정모멘트 위치의 반경방향 힘, en: Radial force at the greatest positive moment}
    unit: N
    min: 0
    cases:
      - {when: girder.alignment == "curved", eq: 6.3.1.10.4-6, value: P_p*arc_to_end/R}
      - {value: 0}
  P_end:
    name: {ko: 모멘트가 0인 위치까지의 총 공칭전단력, en: Total nominal shear up to the point of zero moment}
    printed: P
    unit: N
    eq: 6.3.1.10.4-3
    value: sqrt(P_p**2 + F_p**2)
  P_1n:
    name: {ko: 지점부 강재 단면의 항복력, en: Yield force of the steel over the pier}
    unit: N
    eq: 6.3.1.10.4-9
    value: P_steel_pier
  P_steel_pier:
    name: {ko: 내측 지점부 강재 단면의 ΣF_y A, en: Sum of F_y A of the steel section over the pier}
    help: {ko: 생략하면 바닥판의 힘 P_2n을 쓴다., en: 'Left out, the force of the deck, P_2n, is used.'}
    unit: N
  P_2n:
    name: {ko: 지점부 바닥판의 인장력, en: Tension of the deck over the pier}
    unit: N
    eq: 6.3.1.10.4-10
    value: 0.45*f_ck*b_s*t_s
  P_n:
    name: {ko: 내측 지점부의 종방향 힘, en: Longitudinal force over the pier}
    unit: N
    least:
      - {when: given(P_steel_pier), value: P_1n}
      - P_2n
  P_T: {name: {ko: 내측 지점까지의 종방향 힘, en: Longitudinal force up to the pier}, unit: N, eq: 6.3.1.10.4-8, value: P_p + P_n}
  arc_to_pier:
    name: {ko: 최대 정모멘트 위치에서 내측 지점까지의 호의 길이, en: Arc from the greatest positive moment to the pier}
    printed: L_n
    unit: mm
  F_T:
    name: {ko: 내측 지점까지의 반경방향 힘, en: Radial force up to the pier}
    unit: N
    min: 0
    cases:
      - {when: girder.alignment == "curved", eq: 6.3.1.10.4-11, value: P_T*arc_to_pier/R}
      - {value: 0}
  P_pier:
    name: {ko: 내측 지점까지의 총 공칭전단력, en: Total nominal shear up to the pier}
    printed: P
    unit: N
    eq: 6.3.1.10.4-7
    value: sqrt(P_T**2 + F_T**2)
  n_end:
    name: {ko: 모멘트가 0인 위치까지의 소요개수, en: Connectors needed up to the point of zero moment}
    eq: 6.3.1.10.4-2
    value: P_end/Q_r
  n_pier: {name: {ko: 내측 지점까지의 소요개수, en: Connectors needed up to the pier}, when: to_pier, value: P_pier/Q_r}
  connectors_to_end:
    name:
      ko: 최대 정모멘트 위치와 모멘트가 0인 위치(단부) 사이의 전단연결재 수
      en: Connectors between the greatest positive moment and the point of zero moment or the end
    help: {ko: 양쪽 구간 중 적은 쪽의 수이다., en: 'Of two such lengths, take the one with fewer.'}
    type: count
  connectors_to_pier:
    name: {ko: 최대 정모멘트 위치와 내측 지점 사이의 전단연결재 수, en: Connectors between the greatest positive moment and the pier}
    help: {ko: 양쪽 구간 중 적은 쪽의 수이다., en: 'Of two such lengths, take the one with fewer.'}
    type: count
  end_span: {name: {ko: 거더 단부가 있는 경간인지 여부, en: The span has an end of the girder}, type: flag, default: true}
requirements:
  number_to_end:
    name: {ko: 모멘트가 0인 위치까지의 전단연결재 수, en: Connectors up to the point of zero moment}
    when: end_span or not to_pier or given(connectors_to_end)
    require: n_end <= connectors_to_end
  number_to_pier:
    name: {ko: 내측 지점까지의 전단연결재 수, en: Connectors up to the pier}
    when: to_pier
    require: n_pier <= connectors_to_pier
  curved_throughout:
    name: {ko: 곡선 연속교는 전 길이에 전단연결재를 둔다, en: A curved continuous girder has connectors throughout}
    kind: detailing
    clause: "6.3.1.10.1"
    when: girder.alignment == "curved" and girder.spans == "continuous"
    require: composite_over_pier
  governing_section:
    name:
      ko: 소요개수는 입력한 단면으로 구했다. 이 단면이 최대 정모멘트 위치의 것인지 확인한다
      en: The numbers needed rest on the section given, which must be that of the greatest positive moment
    kind: manual
examples:
  - source: computed from the text, with the resistance factor of KDS 24 14 31
    tolerance: 0.0001
    given: {d: 22 mm, F_u_stud: 400 MPa, f_ck: 30 MPa, E_c: 27500 MPa}
    cases:
      - {expect: {Q_n: 118.696 kN, Q_r: 100.892 kN}}
      - {given: {f_ck: 40 MPa}, expect: {Q_n: 121.642 kN}}
      - {given: {d: 25 mm, F_u_stud: 500 MPa}, expect: {Q_n: 153.275 kN}}
      - {given: {d: 25.5 mm}, expect: {Q_n: out-of-scope}}
      - {given: {F_u_stud: 510 MPa}, expect: {Q_n: out-of-scope}}
      - {given: {connector: channel, t_f_channel: 10 mm, t_w_channel: 6.5 mm, L_c: 200 mm}, expect: {Q_n: 722.095 kN}}
  - source: computed from the text
    tolerance: 0.0001
    given: {girder.b_f_top: 400 mm, girder.t_f_top: 22 mm, girder.D: 1600 mm, girder.t_w: 14 mm, girder.b_f_bot: 500 mm,
            girder.t_f_bot: 30 mm, girder.F_y_top: 355 MPa, girder.F_yw: 315 MPa, girder.F_y_bot: 450 MPa,
            girder.spans: continuous, girder.alignment: straight, b_s: 2600 mm, t_s: 240 mm, f_ck: 30 MPa, Q_r: 100 kN}
    cases:
      - given: {girder.spans: simple, connectors_to_end: 160}
        expect: {P_1p: 15912 kN, P_2p: 16930 kN, number_to_end: 0.9945, number_to_pier: not-applicable,
                 n_pier: not-applicable}
      - {given: {girder.spans: simple, t_s: 270 mm, end_span: false}, expect: {n_end: 169.3, number_to_end: incomplete}}
      - given: {connectors_to_pier: 243}
        expect: {F_p: 0 N, F_T: 0 N, n_pier: 243.36, number_to_pier: fail, number_to_end: incomplete}
      - given: {end_span: false, P_steel_pier: 8000 kN, connectors_to_pier: 243}
        expect: {P_T: 23912 kN, number_to_pier: pass, number_to_end: not-applicable}
      - given: {end_span: false, P_steel_pier: 20000 kN, connectors_to_end: 159}
        expect: {P_n: 8424 kN, number_to_end: fail}
      - given: {girder.alignment: curved, R: 100 m, arc_to_end: 16 m, arc_to_pier: 24 m}
        expect: {P_end: 16114.4 kN, P_pier: 25027.1 kN, curved_throughout: pass}
      - {given: {girder.alignment: curved, composite_over_pier: false}, expect: {curved_throughout: fail}}
      - given: {composite_over_pier: false}
        expect: {curved_throughout: not-applicable, number_to_pier: not-applicable}
