# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: orthotropic_analysis
clause: 4.10.5.3(5)
title: {ko: 직교이방성 강바닥판의 해석, en: Analysis of an orthotropic deck}
quantities:
  rib: orthotropic_details.rib
  L_rib: {name: {ko: 리브의 지간(가로보 간격), en: Span of the ribs between floor beams}, unit: mm, typical: [1500, 7000]}
  b_tyre:
    name: {ko: 타이어의 접지폭, en: Width of the tyre contact}
    help: {ko: KDS 24 12 21을 따른다., en: See KDS 24 12 21.}
    unit: mm
  l_tyre:
    name: {ko: 타이어의 접지길이, en: Length of the tyre contact}
    help: {ko: KDS 24 12 21을 따른다., en: See KDS 24 12 21.}
    unit: mm
  t_surfacing: {name: {ko: 포장의 두께, en: Thickness of the surfacing}, unit: mm, min: 0}
  spread:
    name: {ko: 바닥강판 중립면까지의 한쪽 분포폭, en: Spread to each side at the middle of the plate}
    clause: 4.10.5.3(2)
    unit: mm
    value: (t_surfacing + orthotropic_details.t_d/2)*tan(45*deg)
  b_wheel: {name: {ko: 차륜하중의 분포폭, en: Loaded width}, clause: 4.10.5.3(2), unit: mm, value: b_tyre + 2*spread}
  l_wheel: {name: {ko: 차륜하중의 분포길이, en: Loaded length}, clause: 4.10.5.3(2), unit: mm, value: l_tyre + 2*spread}
requirements:
  flexible_ribs:
    name:
      ko: 차륜하중의 횡분배에 리브의 유연성을 탄성해석으로 고려한다
      en: An elastic analysis allows for the ribs' flexibility in sharing a wheel between them
    kind: manual
    when: rib == "open" and L_rib >= 4500*mm
  flexible_floor_beams:
    name: {ko: 가로보의 유연성을 고려한다, en: The forces allow for the flexibility of the floor beams}
    kind: manual
    when: rib == "open" and L_rib <= 3000*mm
  adjacent_wheels:
    name: {ko: 횡방향으로 인접한 차륜하중의 효과를 보정한다, en: The forces allow for the wheels alongside}
    kind: manual
    when: rib == "closed" and L_rib >= 6000*mm
  effective_width:
    name: {ko: 바닥강판의 유효폭은 KDS 24 10 11을 따른다, en: The effective width of the plate follows KDS 24 10 11}
    kind: manual
  local_stresses:
    name:
      ko: 리브와 가로보 연결부의 피로는 상세해석의 국부응력으로 검토한다
      en: Rib-to-floor-beam joints are checked for fatigue with local stresses from a refined analysis
    kind: manual
  buckling:
    name: {ko: 직교이방성 판의 좌굴을 검토한다, en: The orthotropic plate is checked for buckling}
    kind: manual
    clause: 4.10.5.3(6)
examples:
  - source: computed from the text
    cases:
      - given: {b_tyre: 500 mm, l_tyre: 200 mm, t_surfacing: 80 mm, orthotropic_details.t_d: 14 mm}
        expect: {b_wheel: 674 mm, l_wheel: 374 mm}
      - {given: {rib: open, L_rib: 3000 mm}, expect: {flexible_floor_beams: manual, flexible_ribs: not-applicable}}
      - {given: {rib: open, L_rib: 3050 mm}, expect: {flexible_floor_beams: not-applicable}}
      - {given: {rib: open, L_rib: 4450 mm}, expect: {flexible_ribs: not-applicable}}
      - {given: {rib: open, L_rib: 4550 mm}, expect: {flexible_ribs: manual}}
      - {given: {rib: open, L_rib: 6000 mm}, expect: {adjacent_wheels: not-applicable}}
      - {given: {rib: closed, L_rib: 5950 mm}, expect: {adjacent_wheels: not-applicable, flexible_ribs: not-applicable}}
      - {given: {rib: closed, L_rib: 6000 mm}, expect: {adjacent_wheels: manual}}
