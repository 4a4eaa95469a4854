# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: plug_weld
clause: "9.1.2.3"
title: {ko: 플러그 및 슬롯용접, en: Plug and slot welds}
apply:
  metal: {clause: weld_strength, with: {weld_type: plug, stress: shear}}
  general: {clause: joint_general, with: {phi_R_n_joint: phi_R_n}}
quantities:
  opening: {name: {ko: 용접의 종류, en: Kind of weld}, choices: [plug, slot]}
  w: {name: {ko: 구멍의 직경 또는 슬롯의 폭, en: Diameter of the hole or width of the slot}, unit: mm, typical: [14, 40]}
  l: {name: {ko: 슬롯의 전체 길이, en: Overall length of the slot}, unit: mm, typical: [45, 200]}
  r_slot: {name: {ko: 슬롯 귀퉁이의 반지름, en: Radius of the corners of the slot}, unit: mm, default: w/2, typical: [6, 20]}
  t_weld: {name: {ko: 용접두께, en: Thickness of the weld}, unit: mm, typical: [6, 25]}
  welds: {name: {ko: 같은 용접의 수, en: Number of equal welds}, type: count, default: 1}
  spacing: {name: {ko: 중심간격(슬롯은 길이방향), en: 'Spacing of centres (of slots, along their length)'}, unit: mm}
  line_spacing: {name: {ko: 슬롯용접선의 횡방향 간격, en: Spacing of the lines of slots}, unit: mm}
  A_w:
    name: {ko: 유효전단면적, en: Effective shear area}
    clause: "9.1.2.3.1"
    unit: mm^2
    reading:
      ko: 9.1.2.2.1(4)의 중심선 길이는 구멍 둘레의 필릿용접에 대한 것으로 보고, 구멍의 공칭단면적을 썼다.
      en: The centre line of 9.1.2.2.1(4) is taken to concern fillets round a hole; a filled one has its nominal area.
    cases:
      - {when: opening == "plug", value: welds*pi*w**2/4}
      - {when: opening == "slot", value: welds*(w*l - (4 - pi)*r_slot**2)}
  phi_F_nw: metal.phi_F_nw
  phi_R_n: {clause: "9.1.2.3.3", value: phi_F_nw*A_w}
  w_min: {name: {ko: 최소 직경 또는 폭, en: Least diameter or width}, clause: "9.1.2.3.2", unit: mm, value: t + 8*mm}
  w_max:
    name: {ko: 최대 직경 또는 폭, en: Greatest diameter or width}
    clause: "9.1.2.3.2"
    unit: mm
    cases:
      - when: opening == "plug"
        value: max(2.25*t_weld, w_min + 3*mm)
        reading:
          ko: 두 상한 가운데 큰 값으로 보았다. 작은 값으로는 얇은 판에 맞는 구멍이 없다.
          en: The greater of the two limits is taken; by the lesser no hole would suit a thin plate.
      - {when: opening == "slot", value: 2.25*t_weld}
  t_weld_min:
    name: {ko: 최소 용접두께, en: Least thickness of the weld}
    clause: "9.1.2.3.2"
    unit: mm
    cases:
      - {when: t <= 16*mm, value: t}
      - {when: t > 16*mm, value: t/2, at_least: 16}
includes: [weld_strength, general]
requirements:
  strength:
    name: {ko: 용접의 전단, en: Shear of the welds}
    clause: "9.1.2.3.3"
    when: V_u != 0
    require: abs(V_u) <= phi_R_n
  size:
    name: {ko: 구멍의 직경 또는 슬롯의 폭, en: Size of the hole or slot}
    kind: detailing
    clause: "9.1.2.3.2"
    require: w_min <= w <= w_max
  filled:
    name: {ko: 용접두께, en: Thickness of the weld}
    kind: detailing
    clause: "9.1.2.3.2"
    require: t_weld >= t_weld_min
  centres:
    name: {ko: 중심간격, en: Spacing of centres}
    kind: detailing
    clause: "9.1.2.3.2"
    when: welds > 1 or given(spacing)
    cases:
      - {when: opening == "plug", require: spacing >= 4*w}
      - {when: opening == "slot", require: spacing >= 2*l}
  slot_lines:
    name: {ko: 슬롯용접선의 횡방향 간격, en: Spacing of the lines of slots}
    kind: detailing
    clause: "9.1.2.3.2"
    when: opening == "slot" and (welds > 1 or given(line_spacing))
    require: line_spacing >= 4*w
  slot_length:
    name: {ko: 슬롯의 길이, en: Length of the slot}
    kind: detailing
    clause: "9.1.2.3.2"
    when: opening == "slot"
    require: l <= 10*t_weld
  slot_ends:
    name: {ko: 슬롯의 끝은 반원형이거나 판 두께 이상의 반지름으로 둥글다, en: 'The ends are semicircles, or rounded to the plate thickness'}
    kind: detailing
    clause: "9.1.2.3.2"
    when: opening == "slot"
    require: r_slot >= min(t, w/2)
  slot_shape:
    name:
      ko: 슬롯의 폭은 길이 이하이고 귀퉁이 반지름의 2배 이상이다
      en: The width of a slot lies between twice its corner radius and its length
    kind: input
    when: opening == "slot"
    require: 2*r_slot <= w <= l
  within_plate:
    name: {ko: 용접두께는 판 두께 이하이다, en: The weld cannot be thicker than the plate}
    kind: input
    require: t_weld <= t
check:
  needs: [phi_R_n]
  results: [A_w, phi_F_nw, phi_R_n]
  job: {opening: plug, grade: SM490, t: 12 mm, w: 22 mm, t_weld: 12 mm, welds: 4, spacing: 100 mm, V_u: 250 kN}
examples:
  - source: computed from the text
    given: {opening: plug, t: 10 mm, t_weld: 10 mm, w: 20 mm, welds: 4, F_u: 400 MPa}
    cases:
      - given: {V_u: 220 kN, spacing: 80 mm}
        expect: {A_w: 1256.64 mm^2, phi_R_n: 226.195 kN, w_min: 18 mm, w_max: 22.5 mm, verdict: pass}
      - given: {V_u: -230 kN}
        expect: {centres: not-checked, slot_lines: not-applicable, ratio: 1.01682, verdict: fail}
      - {given: {spacing: 79 mm, w: 23 mm}, expect: {centres: fail, size: fail}}
      - {given: {w: 17.5 mm, t_weld: 9.8 mm}, expect: {size: fail, filled: fail}}
      - {given: {t: 6 mm, t_weld: 6 mm}, expect: {w_max: 17 mm}}
      - {given: {t: 16.5 mm}, expect: {t_weld_min: 16 mm}}
      - {given: {t: 40 mm}, expect: {t_weld_min: 20 mm}}
      - {given: {t_weld: 11 mm}, expect: {within_plate: refuse}}
  - source: computed from the text
    given: {opening: slot, t: 10 mm, t_weld: 10 mm, w: 20 mm, l: 80 mm, F_u: 400 MPa}
    cases:
      - given: {V_u: 250 kN, spacing: 160 mm, line_spacing: 80 mm}
        expect: {A_w: 1514.16 mm^2, phi_R_n: 272.549 kN, verdict: pass}
      - {given: {spacing: 158 mm, line_spacing: 79 mm}, expect: {centres: fail, slot_lines: fail}}
      - {given: {l: 100 mm}, expect: {slot_length: pass}}
      - {given: {welds: 2}, expect: {slot_lines: not-checked}}
      - {given: {welds: 1}, expect: {centres: not-applicable, slot_lines: not-applicable}}
      - {given: {l: 102 mm}, expect: {slot_length: fail}}
      - {given: {t: 6 mm, t_weld: 6 mm}, expect: {w_max: 13.5 mm}}
      - {given: {w: 22 mm, r_slot: 10 mm}, expect: {slot_ends: pass, A_w: 1674.16 mm^2}}
      - {given: {w: 18 mm}, expect: {slot_ends: pass}}
      - {given: {r_slot: 9.8 mm}, expect: {slot_ends: fail}}
      - {given: {r_slot: 10.2 mm}, expect: {slot_shape: refuse}}
      - {given: {l: 19 mm}, expect: {slot_shape: refuse}}
