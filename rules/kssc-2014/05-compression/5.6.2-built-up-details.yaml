# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: built_up_compression
clause: "5.6.2"
title: {ko: 조립 압축재의 치수 요구조건, en: Dimensional requirements of built-up compression members}
apply:
  cover: {clause: element_limits, with: {element: cover-plate}}
quantities:
  KL_r:
    name: {ko: 조립부재의 최대 세장비, en: Governing slenderness of the whole member}
    value: max(KL_r_x, built_up_strength.KL_r_0)
    reading:
      ko: 조립부재의 세장비는 수정하기 전의 값으로 보았다.
      en: The slenderness of the whole member is taken before 5.6.1 modifies it.
  width: {name: {ko: 부재의 최대폭, en: Greatest width of the member}, unit: mm}
  end_weld: {name: {ko: 지압 단부의 용접 길이, en: Length of weld at a bearing end}, unit: mm}
  end_bolting: {name: {ko: 지압 단부의 볼트접합 구간, en: Length bolted at a bearing end}, unit: mm}
  end_pitch: {name: {ko: 지압 단부의 볼트 간격, en: Spacing of bolts at a bearing end}, unit: mm}
  t_cover: {name: {ko: 가장 얇은 커버플레이트의 두께, en: Thickness of the thinnest cover plate}, unit: mm}
  cover_pitch: {name: {ko: 커버플레이트의 용접 또는 연결재 간격, en: Spacing of welds or fasteners on a cover plate}, unit: mm}
  staggered: {name: {ko: 연결재가 엇모배치인지 여부, en: The fasteners are staggered}, type: flag, default: false}
  line_spacing: {name: {ko: 연결재 열 또는 용접선 사이의 거리, en: Distance between the lines of fasteners or welds}, unit: mm}
  opening_length: {name: {ko: 개구부의 응력방향 길이, en: Length of an access hole}, unit: mm}
  opening_width: {name: {ko: 개구부의 폭, en: Width of an access hole}, unit: mm}
  opening_gap: {name: {ko: 개구부 사이의 순거리, en: Clear distance between access holes}, unit: mm}
  opening_radius: {name: {ko: 개구부 둘레의 최소 곡률반경, en: Least radius around an access hole}, unit: mm}
  tie_at: {name: {ko: 띠판의 위치, en: Place of the tie plate}, choices: [end, middle], default: end}
  tie_length: {name: {ko: 띠판의 재축방향 길이, en: Length of the tie plate}, unit: mm}
  tie_thickness: {name: {ko: 띠판의 두께, en: Thickness of the tie plate}, unit: mm}
  tie_weld: {name: {ko: 띠판의 각 용접선 길이, en: Length of each line of weld on the tie plate}, unit: mm}
  tie_pitch: {name: {ko: 띠판의 볼트 간격, en: Spacing of bolts on the tie plate}, unit: mm}
  tie_bolts: {name: {ko: 띠판과 각 구성요소의 연결재 수, en: Fasteners from the tie plate to each part}, type: count}
  lacing: {name: {ko: 래티스의 형식, en: Kind of lacing}, choices: [single, double]}
  lacing_bar: {name: {ko: 래티스 부재의 단면, en: Section of a lacing bar}, choices: [flat, angle, channel]}
  lacing_length: {name: {ko: 접합점 사이의 래티스 길이, en: Length of a lacing bar between its connections}, unit: mm}
  r_lacing: {name: {ko: 래티스 부재의 최소 단면2차반경, en: Least radius of gyration of a lacing bar}, unit: mm}
  lacing_angle: {name: {ko: 부재축에 대한 래티스의 경사각, en: Angle of the lacing to the member's axis}, unit: deg, max: 90}
  phi_P_n:
    name: {ko: 조립부재의 설계압축강도, en: Design compressive strength of the member}
    value: compressive_strength.phi_P_n
  phi_V_lacing: {name: {ko: 래티스의 설계전단강도, en: Design shear strength of the lacing}, unit: N}
  V_lacing:
    name: {ko: 래티스의 소요전단강도, en: Shear that the lacing must carry}
    clause: 5.6.2(5)
    unit: N
    when: given(lacing)
    value: 0.02*phi_P_n
  perforated:
    name: {ko: 유공커버플레이트가 있는지 여부, en: There is a perforated cover plate}
    type: flag
    value: given(opening_length) or given(opening_width) or given(opening_gap) or given(opening_radius)
  tie_is_bolted:
    name: {ko: 띠판의 볼트접합 여부, en: The tie plates are bolted}
    type: flag
    value: given(tie_pitch) or given(tie_bolts)
  tied:
    name: {ko: 띠판이 있는지 여부, en: There are tie plates}
    type: flag
    value: given(tie_length) or given(tie_thickness) or given(tie_weld) or tie_is_bolted
requirements:
  connector_spacing:
    name: {ko: 접합재 사이 개별부재의 세장비, en: Slenderness of one part between connectors}
    kind: detailing
    clause: 5.6.2(1)
    require: a/r_i <= 3/4*KL_r
    erratum: {ko: 원문의 곡률반경은 단면2차반경이다., en: The text calls r_i a radius of curvature; it is of gyration.}
  welded_end:
    name: {ko: 지압 단부의 용접 길이, en: Length of weld at a bearing end}
    kind: detailing
    clause: 5.6.2(2)
    when: given(end_weld) or not (given(end_bolting) or given(end_pitch))
    require: end_weld > width
  bolted_end:
    name: {ko: 지압 단부의 볼트접합, en: Bolting at a bearing end}
    kind: detailing
    clause: 5.6.2(2)
    when: given(end_bolting) or given(end_pitch)
    require: end_bolting >= 1.5*width
  bolted_end_pitch:
    name: {ko: 지압 단부의 볼트 간격, en: Spacing of bolts at a bearing end}
    kind: detailing
    clause: 5.6.2(2)
    when: given(end_bolting) or given(end_pitch)
    require: end_pitch <= 4*d_b
  cover_fastening:
    name: {ko: 커버플레이트의 연결재 간격, en: Spacing of fasteners on a cover plate}
    kind: detailing
    clause: 5.6.2(3)
    when: given(t_cover) or given(cover_pitch)
    cases:
      - when: staggered
        require: cover_pitch <= min(1.12*sqrt(E/F_y)*t_cover, 460*mm)
      - require: cover_pitch <= min(0.75*sqrt(E/F_y)*t_cover, 305*mm)
  perforated_plate:
    name: {ko: 유공커버플레이트의 폭두께비, en: Width-to-thickness ratio of a perforated cover plate}
    kind: detailing
    clause: 5.6.2(3)
    when: perforated
    require: line_spacing/t_cover <= cover.lambda_r
  opening_shape:
    name: {ko: 개구부의 길이, en: Length of an access hole}
    kind: detailing
    clause: 5.6.2(3)
    when: perforated
    require: opening_length <= 2*opening_width
  opening_spacing:
    name: {ko: 개구부의 순거리, en: Distance between access holes}
    kind: detailing
    clause: 5.6.2(3)
    when: perforated
    require: opening_gap > line_spacing
  opening_corners:
    name: {ko: 개구부의 곡률반경, en: Radius of an access hole}
    kind: detailing
    clause: 5.6.2(3)
    when: perforated
    require: opening_radius >= 38*mm
  tie_size:
    name: {ko: 띠판의 길이, en: Length of a tie plate}
    kind: detailing
    clause: 5.6.2(4)
    when: tied
    cases:
      - {when: tie_at == "end", require: tie_length > line_spacing}
      - {when: tie_at == "middle", require: tie_length >= line_spacing/2}
  tie_stiffness:
    name: {ko: 띠판의 두께, en: Thickness of a tie plate}
    kind: detailing
    clause: 5.6.2(4)
    when: tied
    require: tie_thickness >= line_spacing/50
    erratum: {ko: 원문의 1/15은 2024년판과 4.4(3)에 따라 1/50이다., en: 'The text has 1/15; the 2024 edition and 4.4(3) have 1/50.'}
  tie_welding:
    name: {ko: 띠판의 용접 길이, en: Length of weld on a tie plate}
    kind: detailing
    clause: 5.6.2(4)
    when: tied and (given(tie_weld) or not tie_is_bolted)
    require: tie_weld >= tie_length/3
  tie_bolt_pitch:
    name: {ko: 띠판의 볼트 간격, en: Spacing of bolts on a tie plate}
    kind: detailing
    clause: 5.6.2(4)
    when: tie_is_bolted
    require: tie_pitch < 6*d_b
  tie_bolt_count:
    name: {ko: 띠판의 연결재 수, en: Fasteners on a tie plate}
    kind: detailing
    clause: 5.6.2(4)
    when: tie_is_bolted
    require: tie_bolts >= 3
  lacing_shear:
    name: {ko: 래티스의 전단, en: Shear in the lacing}
    kind: detailing
    clause: 5.6.2(5)
    when: given(lacing)
    require: phi_V_lacing >= V_lacing
  lacing_slenderness:
    name: {ko: 래티스 부재의 세장비, en: Slenderness of a lacing bar}
    kind: detailing
    clause: 5.6.2(5)
    when: given(lacing)
    cases:
      - {when: lacing == "single", require: lacing_length/r_lacing <= 140}
      - {when: lacing == "double", require: 0.7*lacing_length/r_lacing <= 200}
  lacing_slope:
    name: {ko: 래티스의 경사각, en: Angle of the lacing}
    kind: detailing
    clause: 5.6.2(5)
    when: given(lacing)
    cases:
      - {when: lacing == "single", require: lacing_angle >= 60*deg}
      - {when: lacing == "double", require: lacing_angle >= 45*deg}
  wide_lacing:
    name: {ko: 폭이 넓으면 복래티스나 ㄱ형강이 바람직하다, en: Wide lacing is better double or made of angles}
    kind: advice
    clause: 5.6.2(5)
    when: given(lacing) and line_spacing >= 380*mm
    require: lacing == "double" or lacing_bar == "angle"
  crossings:
    name: {ko: 복래티스는 교차부분에서 연결한다, en: Double lacing is joined where it crosses}
    kind: manual
    clause: 5.6.2(5)
    when: given(lacing) and lacing == "double"
check:
  results: [KL_r, V_lacing]
  job: {KL_r: 80, a: 900 mm, r_i: 23.2 mm, width: 300 mm, end_weld: 350 mm, line_spacing: 250 mm, tie_length: 300 mm,
        tie_thickness: 9 mm, tie_weld: 150 mm}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {shape: 2L, b_l: 100 mm, b_s: 100 mm, t: 10 mm, gap: 10 mm, L: 3 m, K: 1, connectors: welded}
    cases:
      - {given: {a: 1420 mm}, expect: {KL_r: 97.4668, connector_spacing: pass}}
      - {given: {a: 1480 mm}, expect: {connector_spacing: fail}}
  - source: computed from the text
    given: {width: 300 mm, bolt: M20}
    cases:
      - {given: {end_weld: 305 mm}, expect: {welded_end: pass}}
      - {given: {end_weld: 295 mm}, expect: {welded_end: fail}}
      - {given: {end_bolting: 450 mm, end_pitch: 80 mm}, expect: {bolted_end: pass}}
      - {given: {end_bolting: 440 mm, end_pitch: 80 mm}, expect: {bolted_end: fail}}
      - {given: {end_bolting: 450 mm, end_pitch: 82 mm}, expect: {bolted_end_pitch: fail}}
      - given: {end_pitch: 80 mm}
        expect: {bolted_end_pitch: pass, bolted_end: not-checked, welded_end: not-applicable}
      - {given: {end_bolting: 450 mm}, expect: {bolted_end_pitch: not-checked}}
  - source: computed from the text
    given: {F_y: 315 MPa}
    cases:
      - {given: {t_cover: 10 mm, cover_pitch: 190 mm}, expect: {cover_fastening: pass}}
      - {given: {t_cover: 10 mm, cover_pitch: 193 mm}, expect: {cover_fastening: fail}}
      - {given: {t_cover: 20 mm, cover_pitch: 305 mm}, expect: {cover_fastening: pass}}
      - {given: {t_cover: 20 mm, cover_pitch: 310 mm}, expect: {cover_fastening: fail}}
      - {given: {staggered: true, t_cover: 10 mm, cover_pitch: 284 mm}, expect: {cover_fastening: pass}}
      - {given: {staggered: true, t_cover: 10 mm, cover_pitch: 288 mm}, expect: {cover_fastening: fail}}
      - {given: {staggered: true, t_cover: 20 mm, cover_pitch: 460 mm}, expect: {cover_fastening: pass}}
      - {given: {staggered: true, t_cover: 20 mm, cover_pitch: 465 mm}, expect: {cover_fastening: fail}}
  - source: computed from the text
    given: {F_y: 315 MPa, t_cover: 10 mm, opening_width: 150 mm}
    cases:
      - given: {line_spacing: 355 mm, opening_length: 300 mm, opening_gap: 360 mm, opening_radius: 38 mm}
        expect: {perforated_plate: pass, opening_shape: pass, opening_spacing: pass, opening_corners: pass}
      - given: {line_spacing: 360 mm, opening_length: 305 mm, opening_gap: 355 mm, opening_radius: 37 mm}
        expect: {perforated_plate: fail, opening_shape: fail, opening_spacing: fail, opening_corners: fail}
  - source: computed from the text
    cases:
      - {given: {opening_radius: 37 mm}, expect: {opening_corners: fail}}
      - {given: {t_cover: 10 mm}, expect: {cover_fastening: not-checked}}
  - source: computed from the text, with 1/50 for the misprinted 1/15 in the thickness of a tie plate
    given: {line_spacing: 300 mm}
    cases:
      - {given: {tie_length: 305 mm}, expect: {tie_size: pass}}
      - {given: {tie_length: 295 mm}, expect: {tie_size: fail}}
      - {given: {tie_at: middle, tie_length: 150 mm}, expect: {tie_size: pass}}
      - {given: {tie_at: middle, tie_length: 147 mm}, expect: {tie_size: fail}}
      - {given: {tie_thickness: 6 mm}, expect: {tie_stiffness: pass}}
      - {given: {tie_thickness: 5.9 mm}, expect: {tie_stiffness: fail}}
      - {given: {tie_length: 330 mm, tie_weld: 110 mm}, expect: {tie_bolt_count: not-applicable, tie_welding: pass}}
      - {given: {tie_length: 330 mm, tie_weld: 108 mm}, expect: {tie_welding: fail}}
      - {given: {bolt: M20, tie_pitch: 118 mm, tie_bolts: 3}, expect: {tie_bolt_pitch: pass, tie_bolt_count: pass}}
      - {given: {bolt: M20, tie_pitch: 120 mm}, expect: {tie_bolt_pitch: fail, tie_welding: not-applicable}}
      - {given: {tie_bolts: 2}, expect: {tie_bolt_count: fail}}
  - source: computed from the text
    tolerance: 0.0001
    given: {shape: BH, d: 300 mm, b_f: 300 mm, t_w: 10 mm, t_f: 15 mm, F_y: 315 MPa, L: 4 m, lacing: single}
    cases:
      - {expect: {KL_r: 52.6537, V_lacing: 55.3744 kN}}
  - source: computed from the text
    given: {lacing: single}
    cases:
      - {given: {phi_P_n: 2000 kN, phi_V_lacing: 40 kN}, expect: {V_lacing: 40 kN, lacing_shear: pass}}
      - {given: {phi_P_n: 2000 kN, phi_V_lacing: 39 kN}, expect: {lacing_shear: fail}}
      - given: {lacing_length: 420 mm, r_lacing: 3 mm, lacing_angle: 60 deg}
        expect: {lacing_slenderness: pass, lacing_slope: pass, crossings: not-applicable}
      - given: {lacing_length: 425 mm, r_lacing: 3 mm, lacing_angle: 59 deg}
        expect: {lacing_slenderness: fail, lacing_slope: fail}
      - {given: {lacing_bar: flat, line_spacing: 375 mm}, expect: {wide_lacing: not-applicable}}
      - {given: {lacing_bar: flat, line_spacing: 380 mm}, expect: {wide_lacing: exceeded}}
      - {given: {lacing_bar: angle, line_spacing: 400 mm}, expect: {wide_lacing: pass}}
  - source: computed from the text
    given: {lacing: double}
    cases:
      - given: {lacing_length: 850 mm, r_lacing: 3 mm, lacing_angle: 45 deg}
        expect: {lacing_slenderness: pass, lacing_slope: pass, crossings: manual}
      - given: {lacing_length: 865 mm, r_lacing: 3 mm, lacing_angle: 44 deg}
        expect: {lacing_slenderness: fail, lacing_slope: fail}
      - {given: {lacing_bar: flat, line_spacing: 400 mm}, expect: {wide_lacing: pass}}
  - source: read from the text
    cases:
      - given: {width: 300 mm, end_weld: 290 mm, end_pitch: 60 mm, tie_length: 300 mm, tie_weld: 90 mm, tie_bolts: 3}
        expect: {welded_end: fail, tie_welding: fail}
