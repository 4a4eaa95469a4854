# yaml-language-server: $schema=../../grammar/clause.schema.json
id: load_test
clause: "4.3.1"
title: {ko: 재하실험에 의한 바닥과 지붕의 내하력, en: Load rating of a floor or roof by test}
quantities:
  test_load: {name: {ko: 최고재하하중, en: Greatest load applied in the test}, unit: kN/m^2}
  D_in_situ: {name: {ko: 실험 때 현장에서 확인한 고정하중, en: Dead load found in place at the test}, unit: kN/m^2}
  D: {name: {ko: 공칭고정하중, en: Nominal dead load}, unit: kN/m^2}
  L: {name: {ko: 지지해야 할 공칭 활하중 또는 지붕하중, en: Nominal live or roof load to be carried}, unit: kN/m^2, demand: true}
  L_calculated:
    name: {ko: 적용 기준으로 계산한 공칭활하중, en: Nominal live load calculated by the applicable code}
    help: {ko: 실험에 의한 내하력은 이 값을 넘지 못한다., en: A rating by test cannot exceed it.}
    unit: kN/m^2
  gamma_D:
    name: {ko: 고정하중의 하중계수, en: Factor on dead load}
    help: {ko: 건축법이 더 불리한 조합을 요구하면 입력한다., en: Give it where the building law asks for a harsher combination.}
    min: 1.2
    default: 1.2
  gamma_L:
    name: {ko: 활하중의 하중계수, en: Factor on live load}
    help: {ko: 건축법이 더 불리한 조합을 요구하면 입력한다., en: Give it where the building law asks for a harsher combination.}
    min: 1.6
    default: 1.6
  delta_start: {name: {ko: 최고하중에 이른 때의 변형, en: Deformation on reaching the greatest load}, unit: mm}
  delta_held: {name: {ko: 최고하중을 1시간 유지한 뒤의 변형, en: Deformation after an hour under that load}, unit: mm}
  tested_strength:
    name: {ko: 실험강도, en: Tested strength}
    clause: 4.3.1(2)
    unit: kN/m^2
    value: test_load + D_in_situ
    guards:
      - require: delta_held < 1.1*delta_start
        else: fail
        why:
          ko: 1시간 동안 변형이 10% 이상 늘어, 이 실험은 그 하중을 입증하지 못한다(4.3.1(3))
          en: The deformation grew by 10% or more in the hour, so the test does not prove this load (4.3.1(3))
  L_tested:
    name: {ko: 실험강도에 상당하는 활하중, en: Live load that matches the tested strength}
    clause: 4.3.1(2)
    unit: kN/m^2
    value: (tested_strength - gamma_D*D)/gamma_L
    guards:
      - require: tested_strength > gamma_D*D
        else: fail
        why: {ko: 실험강도가 계수 고정하중을 넘지 못한다, en: The tested strength does not exceed the factored dead load}
  L_rated:
    name: {ko: 활하중에 대한 내하력, en: Live load rating}
    clause: 4.3.1(2)
    unit: kN/m^2
    value: L_tested
    at_most: L_calculated
    reading:
      ko: 계산값에 의한 상한은 바닥에 대해 쓰여 있으나 지붕에도 적용하였다.
      en: The cap at the calculated load is written for floors; it is applied to roofs too.
requirements:
  rating: {name: {ko: 활하중과 내하력, en: Live load against the rating}, when: given(L), require: L <= L_rated}
  building:
    name: {ko: 이 평가는 건축물에 적용한다, en: This evaluation is for buildings}
    kind: scope
    clause: "1.2"
    require: structure == "building"
  static_loads:
    name: {ko: 평가하는 하중은 지진하중이나 진동을 일으키는 이동하중이 아니다, en: The load is neither seismic nor a moving one that vibrates}
    kind: manual
    clause: 1.6(3)
  plan:
    name: {ko: 실험 전에 구조물을 해석하고 절차를 문서로 정하였다, en: An analysis and a written procedure came before the test}
    kind: manual
    clause: 1.6(5)
  loading:
    name:
      ko: 단계별로 재하하며 손상을 살피고, 비탄성거동이 보이면 주기적으로 제하하여 영구변형을 기록하였다
      en: The load rose in inspected steps, and was taken off at times to record any permanent set once yielding showed
    kind: manual
  recovery:
    name: {ko: 하중을 제거한 뒤 24시간의 변형을 기록하였다, en: The deformation was recorded for 24 hours after unloading}
    kind: manual
    clause: 4.3.1(4)
  extent:
    name: {ko: 일부만 실험하였다면 가장 불리한 1개 스팬 이상이다, en: 'A part that was tested alone is the worst, and at least one span'}
    kind: manual
    clause: 4.3.1(4)
check:
  needs: [L_rated]
  results: [tested_strength, L_tested, L_rated]
  job: {test_load: 7.5 kN/m^2, D_in_situ: 4 kN/m^2, D: 4.5 kN/m^2, L: 3 kN/m^2, L_calculated: 4 kN/m^2,
        delta_start: 18 mm, delta_held: 18.9 mm}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {test_load: 10 kN/m^2, D_in_situ: 4 kN/m^2, D: 4.5 kN/m^2, L_calculated: 6 kN/m^2, delta_start: 20 mm,
            delta_held: 21.9 mm}
    cases:
      - {given: {L: 5 kN/m^2}, expect: {tested_strength: 14 kN/m^2, L_rated: 5.375 kN/m^2, verdict: pass}}
      - {given: {L: 5.4 kN/m^2}, expect: {verdict: fail, ratio: 1.00465}}
      - given: {L: 5 kN/m^2, L_calculated: 4 kN/m^2}
        expect: {L_tested: 5.375 kN/m^2, L_rated: 4 kN/m^2, rating: 1.25}
      - {given: {gamma_D: 1.4, gamma_L: 1.7}, expect: {L_rated: 4.52941 kN/m^2, rating: not-applicable}}
      - {given: {L: 5 kN/m^2, delta_held: 22 mm}, expect: {tested_strength: fail, verdict: fail}}
      - {given: {test_load: 1.5 kN/m^2}, expect: {L_tested: 0.0625 kN/m^2}}
      - {given: {test_load: 1.4 kN/m^2}, expect: {L_tested: fail}}
      - {given: {structure: bridge}, expect: {verdict: out-of-scope}}
