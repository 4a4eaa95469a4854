# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: orthotropic_details
clause: 4.10.5.3(7)
title: {ko: 직교이방성 강바닥판의 세부 요구조건, en: Details of an orthotropic deck}
quantities:
  rib: {name: {ko: 세로리브의 종류, en: Kind of rib}, choices: [open, closed]}
  t_d: {name: {ko: 바닥강판의 두께, en: Thickness of the deck plate}, unit: mm, typical: [14, 20]}
  t_d_eff:
    name: {ko: 포장의 강성을 고려한 바닥강판의 유효두께, en: Effective thickness of the deck plate with its surfacing}
    unit: mm
    default: t_d
    typical: [14, 24]
  t_r: {name: {ko: 리브 복부판의 두께, en: Thickness of the rib's web}, unit: mm, typical: [7, 12]}
  a: {name: {ko: 리브 복부판 간격 중 큰 값, en: Larger spacing of the rib webs}, unit: mm, typical: [280, 400]}
  h_prime: {name: {ko: 리브 복부판의 경사길이, en: Sloping length of the rib's web}, unit: mm, typical: [200, 350]}
  t_d_min:
    name: {ko: 바닥강판의 최소두께, en: Least thickness of the deck plate}
    unit: mm
    value: max(14*mm, 0.04*a)
    reading: {ko: 두 한계를 모두 만족해야 한다고 보았다., en: Both limits are taken to hold.}
  rib_stiffness:
    name: {ko: 리브와 바닥강판의 강성비, en: Stiffness of the rib against the deck plate}
    when: rib == "closed"
    value: t_r*a**3/(t_d_eff**3*h_prime)
  weld_penetration: {name: {ko: 리브와 바닥강판 용접의 용입률, en: Penetration of the rib-to-deck weld as a fraction}, max: 1}
  diaphragm_gap:
    name: {ko: 내부 다이아프램과 리브 하단의 간격, en: Gap between an internal diaphragm and the bottom of the rib}
    help: {ko: 하단까지 연결하면 0이다., en: It is 0 if the diaphragm reaches the bottom.}
    unit: mm
    min: 0
  rib_part:
    name: {ko: 리브의 구분, en: What the rib counts as}
    choices: [structural, rolled-web, closed-rib, filler, railing]
    cases:
      - {when: rib == "closed", value: closed-rib}
      - {when: rib == "open", value: structural}
apply:
  rib_web: {clause: least_thickness, name: {ko: 리브, en: rib}, with: {t_part: t_r, part: rib_part}}
includes: [rib_web]
requirements:
  deck_thickness: {name: {ko: 바닥강판의 두께, en: Thickness of the deck plate}, kind: detailing, require: t_d >= t_d_min}
  proportions:
    name: {ko: 폐단면리브의 단면 치수, en: Proportions of a closed rib}
    kind: detailing
    when: rib == "closed"
    eq: 4.10-1
    require: rib_stiffness <= 400
  penetration:
    name: {ko: 리브와 바닥강판 용접의 용입, en: Penetration of the rib-to-deck weld}
    kind: detailing
    when: rib == "closed"
    require: weld_penetration >= 0.8
  gap:
    name: {ko: 리브 하단에 닿지 않는 내부 다이아프램의 간격, en: Gap under an internal diaphragm that stops short}
    kind: detailing
    when: rib == "closed" and (not given(diaphragm_gap) or diaphragm_gap > 0)
    require: diaphragm_gap >= 25*mm
  surfacing_counted:
    name:
      ko: 강성에 넣은 포장은 -30 °C에서 50 °C까지의 성질과 접착을 시험으로 입증하고 계약서에 명시한다
      en: Surfacing that adds stiffness is proved by test to work and bond from -30 °C to 50 °C, and is in the contract
    kind: manual
    clause: 4.10.5.3(3)
    when: given(t_d_eff)
  surfacing:
    name:
      ko: 포장은 바닥강판에 접착하고, 극한 사용온도에서 합성으로 보아 설계한다
      en: The surfacing is bonded to the plate, and designed as composite with it at the extreme service temperatures
    kind: manual
    clause: 4.10.5.3(3)
  sealed:
    name: {ko: 폐단면리브는 연속용접으로 밀봉한다, en: 'Closed ribs are sealed by welds at the deck, the splices and their ends'}
    kind: manual
    when: rib == "closed"
  no_attachments:
    name: {ko: 바닥강판과 리브에 부착물이나 전단연결재를 용접하지 않는다, en: No attachment or shear connector is welded to plate or rib}
    kind: manual
  cut_outs:
    name:
      ko: 리브는 가로보를 지나 연속이고, 절취부와 이음과 용접은 그림 4.10-1을 따른다
      en: Ribs run through the floor beams; cut-outs, splices and welds follow Figure 4.10-1
    kind: manual
examples:
  - source: computed from the text
    given: {rib: closed, t_d: 14 mm, t_r: 8 mm, h_prime: 250 mm}
    cases:
      - given: {a: 320 mm}
        expect: {t_d_min: 14 mm, deck_thickness: pass, rib_stiffness: 382.13, proportions: pass, rib_part: closed-rib}
      - {given: {a: 328 mm}, expect: {rib_stiffness: 411.52, proportions: fail}}
      - {given: {a: 360 mm, t_d_eff: 16 mm}, expect: {t_d_min: 14.4 mm, deck_thickness: fail, rib_stiffness: 364.5}}
      - {given: {rib: open}, expect: {rib_part: structural, proportions: not-applicable}}
      - {given: {weld_penetration: 0.8, diaphragm_gap: 25 mm}, expect: {penetration: pass, gap: pass}}
      - {given: {weld_penetration: 0.79, diaphragm_gap: 24.5 mm}, expect: {penetration: fail, gap: fail}}
      - {expect: {gap: not-checked, sealed: manual}}
      - {given: {diaphragm_gap: 0 mm}, expect: {gap: not-applicable}}
