# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: shear_lag
clause: "4.2.3"
title: {ko: 유효 순단면적, en: Effective net area}
quantities:
  connected:
    name: {ko: 접합되는 요소, en: What the end connection holds}
    help: {ko: 또는 x_bar나 U를 입력한다., en: Or give x_bar or U.}
    choices: [all, one-leg, flanges, web, transverse-weld, longitudinal-welds, gusset, side-gussets]
    shared: true
  eccentricity_checked:
    name: {ko: 편심모멘트를 제7장으로 검토했는지 여부, en: The moment of the eccentricity is checked by chapter 7}
    type: flag
  w: b
  l:
    name: {ko: 접합 길이, en: Length of the connection}
    unit: mm
    min: 0
    erratum: {ko: 표의 주석에서 접합 길이 x는 l이다., en: The note of the table calls the length x; it is l.}
    cases:
      - {when: given(holes) and not given(rows), value: net_area.x_last - net_area.x_first, overrides: true}
      - {when: not bolted, value: ask, overrides: true}
      - {when: rows == 1, value: 0}
      - {value: (rows - 1)*pitch}
  x_bar:
    name: {ko: 접합 편심, en: Eccentricity of the connection}
    unit: mm
    min: 0
    uncovered: true
    cases:
      - when: connected == "one-leg" and shape == "L" and (equal_legs or connected_leg == "long")
        overrides: true
        value: geometry.x_left
      - {when: connected == "one-leg" and shape == "L", value: geometry.y_bot}
      - {when: connected == "one-leg" and shape == "2L" and (equal_legs or back_to_back == "long"), value: one_angle.x_left, overrides: true}
      - {when: connected == "one-leg" and shape == "2L", value: one_angle.y_bot}
  U_eccentric:
    name: {ko: 사례 2의 감소계수, en: Shear lag by case 2}
    table: 4.2.3-1
    value: 1 - x_bar/l
    guards:
      - require: l > x_bar
        else: out-of-scope
        why: {ko: 접합 길이가 편심보다 길지 않다, en: The connection is no longer than its eccentricity}
  U_partial:
    name: {ko: 일부 요소가 접합된 단면의 감소계수, en: Shear lag where only some elements are connected}
    table: 4.2.3-1
    uncovered: true
    greatest:
      - {name: {ko: 사례 2, en: Case 2}, when: l > x_bar, value: U_eccentric}
      - name: {ko: 사례 7, en: Case 7}
        when: connected == "flanges" and shape != "C" and given(rows) and rows >= 3 and min(b_f_top, b_f_bot) >= 2/3*d
        value: 0.90
        erratum: {ko: 원문의 2/3d는 (2/3)d이다., en: The text's 2/3d is (2/3) d.}
      - name: {ko: 사례 7, en: Case 7}
        when: connected == "flanges" and shape != "C" and given(rows) and rows >= 3 and min(b_f_top, b_f_bot) < 2/3*d
        value: 0.85
      - {name: {ko: 사례 7, en: Case 7}, when: connected == "web" and shape != "C" and given(rows) and rows >= 4, value: 0.70}
      - {name: {ko: 사례 8, en: Case 8}, when: connected == "one-leg" and given(rows) and rows >= 4, value: 0.80}
      - {name: {ko: 사례 8, en: Case 8}, when: connected == "one-leg" and given(rows) and 2 <= rows <= 3, value: 0.60}
  U:
    name: {ko: 전단뒤짐에 의한 감소계수, en: Shear lag factor}
    shared: true
    max: 1
    table: 4.2.3-1
    uncovered: true
    cases:
      - when: given(x_bar) and not given(connected) and shape not in ["PL", "RB", "B", "P"]
        value: U_eccentric
      - when: connected in ["all", "transverse-weld"]
        value: 1.0
      - when: connected == "one-leg" and shape in ["L", "2L"]
        value: U_partial
      - when: connected in ["flanges", "web"] and shape in ["H", "BH", "C", "T"]
        value: U_partial
      - {when: connected == "longitudinal-welds" and shape == "PL" and l >= 2*w, value: 1.00}
      - {when: connected == "longitudinal-welds" and shape == "PL" and 1.5*w <= l < 2*w, value: 0.87, jump: 13.1%}
      - {when: connected == "longitudinal-welds" and shape == "PL" and w <= l < 1.5*w, value: 0.75, jump: 14%}
      - {when: connected == "gusset" and shape == "P" and l >= 1.3*D, value: 1.0}
      - {when: connected == "gusset" and shape == "P" and D <= l < 1.3*D, value: U_eccentric, jump: 25%}
      - when: connected in ["gusset", "side-gussets"] and shape == "B" and l >= H
        value: U_eccentric
        reading: {ko: 거셋플레이트는 각형강관의 높이 H와 평행하다고 보았다., en: The gussets are taken to lie parallel to the depth H of the box.}
  A_e: {name: {ko: 유효 순단면적, en: Effective net area}, unit: mm^2, shared: true, eq: 4.2.3-1, value: U*A_n}
tables:
  - table: 4.2.3-1
    by: [connected, shape]
    gives: [x_bar]
    rows:
      - [flanges, [H, BH, C], geometry.y_half]
      - [flanges, T, geometry.y_top]
      - [web, [H, BH, T], geometry.x_half]
      - [web, C, geometry.x_left]
      - [gusset, P, D/pi]
      - [gusset, B, (B**2 + 2*B*H)/(4*(B + H))]
      - [side-gussets, B, B**2/(4*(B + H))]
requirements:
  least_factor:
    name: {ko: ㄱ형강과 T형강 접합부의 최소 감소계수, en: Least shear lag factor of an angle or a tee}
    kind: detailing
    when: shape in ["L", "2L", "T"] and not (given(eccentricity_checked) and eccentricity_checked)
    require: U >= 0.6
