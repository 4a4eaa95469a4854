# yaml-language-server: $schema=../../../grammar/clause.schema.json
carries: groove_weld
renumber: {9.1.2.1: 4.1.2.1, 9.1.2.1.2: 4.1.2.1.2, 9.1.2.1.1: 4.1.2.1.1, table 9.1.2.1-1: 4.1-4}
mended: [throat_partial]
job: {grade: SM355}
apply:
  base_across:
    clause: weld_base_metal
    name: {ko: 모재의 수직응력, en: 'base metal, normal'}
    with: {stress: normal_stress, A_BM: t*l_e, whole_section: true}
  base_sheared:
    clause: weld_base_metal
    name: {ko: 모재의 전단, en: 'base metal, shear'}
    with: {stress: shear, A_BM: t*l_e, whole_section: true}
quantities:
  groove: {choices: [J, U, V-60, bevel-60, bevel-45, flare-bevel, flare-V]}
  flare:
    name: {ko: 플레어그루브용접인지 여부, en: It is a flare groove weld}
    type: flag
    value: groove in ["flare-bevel", "flare-V"]
  gas_shielded: {name: {ko: FCAW가 가스실드 방식인지 여부, en: The FCAW is gas-shielded}, type: flag, default: false}
  r_flare:
    name: {ko: 접합 표면의 반경, en: Radius of the surface joined}
    help: {ko: 강관은 벽두께의 2배로 해도 된다., en: For a tube it may be taken as twice the wall.}
    printed: R
    unit: mm
    typical: [10, 40]
  t_thick: {name: {ko: 두꺼운 쪽 판의 두께, en: Thickness of the thicker plate}, unit: mm, typical: [40, 100]}
  backing_left:
    name: {ko: 뒷댐재가 남는 T조인트나 모서리조인트인지 여부, en: It is a T or corner joint with its backing left in}
    type: flag
  CVN_weld:
    name: {ko: 4°C에서 용접재의 샤르피 흡수에너지, en: Charpy energy of the weld metal at 4°C}
    unit: J
  CVN_min: {name: {ko: 용접재의 최소 흡수에너지, en: Least Charpy energy of the weld metal}, unit: J, table: 4.1-8, value: 27}
  throat_flare:
    name: {ko: 플레어그루브용접의 유효목두께, en: Effective throat of a flare groove weld}
    clause: 4.1.2.1.2(4)
    unit: mm
    uncovered: true
    guards:
      - require: structure == "building"
        else: out-of-scope
        why: {ko: 플레어그루브용접은 건축구조물에만 규정되어 있다, en: Flare groove welds are covered for buildings only}
      - require: groove != "flare-bevel" or r_flare >= 10*mm
        else: out-of-scope
        why:
          ko: 반경이 10 mm 미만인 플레어베벨은 보강 필릿용접만 인정하므로 필릿용접으로 검토한다
          en: Under a radius of 10 mm only the fillet on top of a flare bevel counts; check it as a fillet weld
  throat_each:
    name: {ko: 그루브 하나의 유효목두께, en: Effective throat of one groove}
    unit: mm
    cases:
      - {when: flare, value: throat_flare}
      - {when: not flare, value: throat_partial}
  least_throat_building: {name: {ko: 건축구조물의 최소 유효목두께, en: Least effective throat in a building}, unit: mm}
  least_throat:
    cases:
      - {when: structure == "building", value: least_throat_building}
      - {when: structure != "building" and given(t_thick), value: sqrt(2*t_thick*mm)}
      - {when: structure != "building" and not given(t_thick), value: sqrt(2*t*mm)}
  throat:
    cases:
      - {when: penetration == "complete", value: t}
      - {when: penetration == "partial", value: sides*throat_each}
  undermatched:
    name: {ko: 언더매칭용접인지 여부, en: The weld metal is weaker than the base metal}
    type: flag
    value: weld_strength.F_u_weld < weld_strength.F_u_base
  in_tension:
    name: {ko: 인장을 받는 건축구조물의 완전용입 용접인지 여부, en: It is complete penetration in tension in a building}
    type: flag
    value: >-
      structure == "building" and penetration == "complete" and P_u > 0 and (not given(force) or force == "tension")
  phi_P_n_partial:
    name: {ko: 부분용입 그루브용접의 수직력 설계강도, en: Design strength across a partial-penetration weld}
    clause: "4.1.2.4"
    unit: N
    when: force != "fitted-column"
    least:
      - {name: {ko: 용접재, en: Weld metal}, value: across.phi_F_nw*A_w}
      - {name: {ko: 모재, en: Base metal}, when: structure == "building", value: base_across.phi_R_n}
  phi_P_n:
    cases:
      - when: penetration == "complete"
        value: base.phi_P_n
        reading:
          ko: 모재의 강도는 압축에서도 약한 쪽 판의 항복과 파단 가운데 작은 값으로 보았고, 언더매칭이면 파단에 용접재의 강도를 쓴다.
          en: >-
            The base metal's strength is the lesser of yielding and rupture of the weaker plate, in compression too.
            Rupture takes the weld metal's strength if that is lower.
      - {when: penetration == "partial" and force != "fitted-column", value: phi_P_n_partial}
      - when: penetration == "partial" and force == "fitted-column"
        value: in_contact.phi_R_n
        reading:
          ko: 선단밀착된 기둥의 압축은 용접이 아닌 접촉면의 지압(4.1.7)으로 검토하였다.
          en: In a column finished to bear, compression is checked on the faces in contact (4.1.7) and not on the weld.
  phi_V_n:
    least:
      - name: {ko: 용접재, en: Weld metal}
        when: structure != "building" or penetration == "partial" or undermatched
        value: sheared.phi_F_nw*A_w
      - {name: {ko: 모재, en: Base metal}, when: structure == "building", value: base_sheared.phi_R_n}
tables:
  - table: 4.1-3
    by: [t]
    gives: [least_throat_building]
    jump: 67%
    rows:
      - [t <= 6, 3]
      - [6 < t <= 13, 5]
      - [13 < t <= 19, 6]
      - [19 < t <= 38, 8]
      - [38 < t <= 57, 10]
      - [57 < t <= 150, 13]
      - [t > 150, 16]
  - table: 4.1-5
    by: [process, gas_shielded, groove]
    gives: [throat_flare]
    rows:
      - [GMAW, any, flare-bevel, 5/8*r_flare]
      - [GMAW, any, flare-V, 3/4*r_flare]
      - [FCAW, true, flare-bevel, 5/8*r_flare]
      - [FCAW, true, flare-V, 3/4*r_flare]
      - [FCAW, false, flare-bevel, 5/16*r_flare]
      - [FCAW, false, flare-V, 5/8*r_flare]
      - [[SMAW, SAW], any, flare-bevel, 5/16*r_flare]
      - [SMAW, any, flare-V, 5/8*r_flare]
      - [SAW, any, flare-V, 1/2*r_flare]
requirements:
  enough_throat:
    require: throat_each >= least_throat
  thicker_open:
    name:
      ko: 최소 유효목두께는 두꺼운 쪽 판으로 정하므로 두 판의 두께가 다르면 t_thick을 입력한다
      en: The thicker plate sets the least throat, so give t_thick if the plates differ
    kind: manual
    clause: 4.1.2.1.2(1)
    when: penetration == "partial" and structure != "building" and not given(t_thick)
  thicker:
    name: {ko: t_thick은 t 이상이다, en: t_thick cannot be less than t}
    kind: input
    when: given(t_thick)
    require: t_thick >= t
  within_plate:
    when: penetration == "partial" and not flare
  flare_partial:
    name: {ko: 플레어그루브용접은 부분용입이다, en: A flare groove weld has partial penetration}
    kind: input
    when: penetration == "complete" and given(groove)
    require: not flare
  flush:
    name: {ko: 플레어그루브는 표면까지 평평하게 채운다, en: The flare groove is filled flush}
    kind: manual
    clause: 4.1.2.1.2(4)
    when: penetration == "partial" and flare
  matching:
    name: {ko: 인장을 받는 완전용입 그루브용접의 매칭용접재, en: Matching weld metal for complete penetration in tension}
    kind: detailing
    clause: 4.1.2.4(2)
    when: in_tension and given(weld_strength.F_uw)
    require: weld_strength.F_w >= weld_strength.F_u_base
    reading:
      ko: 거의 같은 강도의 허용차가 없어 모재 이상인 것만 매칭으로 보았다. force를 생략하면 인장으로 본다.
      en: >-
        No tolerance is put on a nearly equal strength, so matching is at least that of the base metal. A force of no
        stated kind counts as tension.
  civil_undermatching:
    name:
      ko: 토목구조물의 완전용입 언더매칭용접은 인장강도 600 MPa 이상의 강종에만 규정되어 있다
      en: In a civil structure, undermatched complete penetration is covered only for steel of 600 MPa or more
    kind: scope
    clause: 4.1.2.1.1(1)
    when: structure != "building" and penetration == "complete" and P_u > 0 and undermatched
    require: weld_strength.F_u_base >= 600*MPa
  notch_tough:
    name:
      ko: 뒷댐재가 남는 T조인트와 모서리조인트의 용접재 인성
      en: Toughness of the weld metal in a T or corner joint with its backing left in
    kind: detailing
    clause: 4.1.2.4(2)
    when: in_tension and (not given(backing_left) or backing_left)
    require: CVN_weld >= CVN_min
  undermatched_shear:
    name:
      ko: 전단을 받는 완전용입 언더매칭용접은 조립단면의 웨브-플랜지나 구속이 큰 곳에만 쓰고 도면에 지정한다
      en: >-
        Undermatched complete penetration in shear joins web to flange, or is highly restrained, and is marked on the
        drawings
    kind: manual
    clause: 4.1.2.4(2)
    when: structure == "building" and penetration == "complete" and V_u != 0 and undermatched
examples:
  - source: read from the table
    given: {penetration: partial}
    cases:
      - {given: {t: 6 mm}, expect: {least_throat_building: 3 mm}}
      - {given: {t: 6.1 mm}, expect: {least_throat_building: 5 mm}}
      - {given: {t: 13 mm}, expect: {least_throat_building: 5 mm}}
      - {given: {t: 13.1 mm}, expect: {least_throat_building: 6 mm}}
      - {given: {t: 19 mm}, expect: {least_throat_building: 6 mm}}
      - {given: {t: 19.1 mm}, expect: {least_throat_building: 8 mm}}
      - {given: {t: 38 mm}, expect: {least_throat_building: 8 mm}}
      - {given: {t: 38.1 mm}, expect: {least_throat_building: 10 mm}}
      - {given: {t: 57 mm}, expect: {least_throat_building: 10 mm}}
      - {given: {t: 57.1 mm}, expect: {least_throat_building: 13 mm}}
      - {given: {t: 150 mm}, expect: {least_throat_building: 13 mm}}
      - {given: {t: 151 mm}, expect: {least_throat_building: 16 mm}}
  - source: read from the table
    given: {penetration: partial, r_flare: 16 mm}
    cases:
      - {given: {process: GMAW, groove: flare-bevel}, expect: {throat: 10 mm}}
      - {given: {process: GMAW, groove: flare-V}, expect: {throat: 12 mm}}
      - {given: {process: FCAW, gas_shielded: true, groove: flare-bevel}, expect: {throat: 10 mm}}
      - {given: {process: FCAW, gas_shielded: true, groove: flare-V}, expect: {throat: 12 mm}}
      - {given: {process: FCAW, groove: flare-bevel}, expect: {throat: 5 mm}}
      - {given: {process: FCAW, groove: flare-V}, expect: {throat: 10 mm}}
      - {given: {process: SMAW, groove: flare-bevel}, expect: {throat: 5 mm}}
      - {given: {process: SMAW, groove: flare-V}, expect: {throat: 10 mm}}
      - {given: {process: SAW, groove: flare-bevel}, expect: {throat: 5 mm}}
      - {given: {process: SAW, groove: flare-V}, expect: {throat: 8 mm}}
      - {given: {process: GMAW, groove: flare-bevel, r_flare: 9.9 mm}, expect: {throat: out-of-scope}}
      - {given: {process: GMAW, groove: flare-bevel, r_flare: 10 mm}, expect: {throat: 6.25 mm}}
  - source: computed from the text
    tolerance: 0.0001
    given: {penetration: partial, process: GMAW, position: flat, groove: bevel-45, groove_depth: 8 mm, t: 20 mm,
            l_e: 300 mm, grade: SM355, F_uw: 550 MPa}
    cases:
      - given: {force: tension, P_u: 600 kN}
        expect: {verdict: pass, phi_P_n: 633.6 kN, phi_V_n: 594 kN, least_throat: 8 mm, flush: not-applicable,
                 matching: not-applicable, notch_tough: not-applicable}
      - given: {force: tension, P_u: 600 kN, structure: bridge}
        expect: {verdict: fail, phi_P_n: 564.48 kN, phi_V_n: 529.2 kN, least_throat: 6.32456 mm}
      - given: {structure: bridge, t_thick: 36 mm}
        expect: {least_throat: 8.48528 mm, enough_throat: fail, thicker: pass}
      - {given: {structure: bridge, groove_depth: 21 mm}, expect: {thicker_open: manual, within_plate: refuse}}
      - given: {groove: flare-V, r_flare: 16 mm}
        expect: {flush: manual, within_plate: not-applicable, flare_partial: not-applicable,
                 thicker_open: not-applicable}
      - {given: {structure: bridge, t_thick: 19.9 mm}, expect: {thicker: refuse}}
      - {given: {force: compression, groove_depth: 10 mm, sides: 2}, expect: {throat: 20 mm, phi_P_n: 1863 kN}}
      - {given: {force: fitted-compression}, expect: {phi_P_n: 633.6 kN}}
      - {given: {force: fitted-column}, expect: {phi_P_n: 2794.5 kN}}
  - source: computed from the text
    given: {penetration: complete, t: 20 mm, l_e: 300 mm, grade: SM355}
    cases:
      - {given: {force: tension, P_u: 1800 kN}, expect: {verdict: pass, phi_P_n: 1863 kN, phi_V_n: 1242 kN}}
      - {given: {force: tension, P_u: 900 kN, F_uw: 420 MPa}, expect: {matching: fail, phi_V_n: 1209.6 kN}}
      - {given: {groove: flare-V}, expect: {flare_partial: refuse}}
      - {given: {V_u: 500 kN, F_uw: 420 MPa}, expect: {undermatched_shear: manual}}
      - {given: {V_u: 500 kN}, expect: {undermatched_shear: not-applicable}}
      - {given: {P_u: 900 kN, F_uw: 490 MPa, CVN_weld: 20 J}, expect: {matching: pass, notch_tough: fail}}
      - {given: {force: compression, P_u: 900 kN, F_uw: 420 MPa}, expect: {matching: not-applicable}}
      - {given: {structure: bridge}, expect: {phi_V_n: 1411.2 kN}}
      - {given: {force: tension, P_u: 900 kN, backing_left: true, CVN_weld: 27 J}, expect: {notch_tough: pass}}
      - {given: {force: tension, P_u: 900 kN, backing_left: true, CVN_weld: 26.9 J}, expect: {notch_tough: fail}}
  - source: computed from the text
    given: {structure: bridge, penetration: complete, t: 20 mm, l_e: 300 mm, force: tension, P_u: 1500 kN}
    cases:
      - {given: {grade: SM355, F_uw: 420 MPa}, expect: {verdict: out-of-scope}}
      - {given: {grade: SM355, F_uw: 490 MPa}, expect: {verdict: pass, civil_undermatching: not-applicable}}
      - {given: {F_y: 460 MPa, F_u: 599 MPa, F_uw: 540 MPa}, expect: {verdict: out-of-scope}}
      - {given: {grade: HSB460, F_uw: 540 MPa}, expect: {verdict: pass, civil_undermatching: pass, phi_P_n: 2430 kN}}
      - {given: {grade: SM355, F_uw: 420 MPa, P_u: 0 kN, V_u: 1000 kN}, expect: {verdict: pass, phi_V_n: 1209.6 kN}}
      - {given: {grade: SM355, F_uw: 420 MPa, structure: building}, expect: {civil_undermatching: not-applicable}}
