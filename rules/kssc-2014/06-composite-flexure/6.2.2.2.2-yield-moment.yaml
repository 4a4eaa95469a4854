# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: elastic_section
clause: "6.2.2.2.2(1)②"
title: {ko: 탄성응력의 중첩에 의한 항복모멘트, en: Yield moment by superposing elastic stresses}
quantities:
  steel_part: {name: {ko: 강재 단면, en: Steel section}, type: figure, value: figures.steel_figure}
  concrete_part:
    name: {ko: 강재 도심을 기준으로 한 콘크리트 단면, en: 'Concrete, from the centroid of the steel'}
    type: figure
    value: raised(block(slab.t_c, slab.b_e, 0*mm), steel_part.top + slab.h_r + slab.t_c/2)
  n:
    name: {ko: 탄성계수비, en: Modular ratio}
    help: {ko: 크리프를 고려하려면 더 큰 값을 입력한다., en: Give a larger one to allow for creep.}
    value: E/E_c
  M_bare:
    name: {ko: 강재 단면만이 받는 계수모멘트, en: Factored moment on the bare steel}
    help: {ko: 소요휨강도에 포함된 부분이다., en: It is a part of the required strength.}
    unit: N*mm
    min: 0
    typical: [10e6, 100e6]
    cases:
      - {when: construction_stage.shored, value: 0}
      - value: ask
  compressed: {name: {ko: 압축을 받는 콘크리트, en: Concrete in compression}, type: part, value: 'above(concrete_part, y_n)'}
  y_n:
    name: {ko: 강재 도심에서 탄성중립축까지의 높이, en: Elastic neutral axis above the centroid of the steel}
    unit: mm
    root: compressed.Q/n == steel_part.A*y_n
    between: [0, concrete_part.top]
  I_tr:
    name: {ko: 환산단면2차모멘트, en: Transformed moment of inertia}
    unit: mm^4
    value: steel_part.I + steel_part.A*y_n**2 + compressed.I/n
  f_bot:
    name: {ko: 합성 전 하연의 응력, en: Stress at the bottom before composite action}
    unit: MPa
    min: 0
    value: -M_bare*steel_part.bottom/steel_part.I
  f_top:
    name: {ko: 합성 전 상연의 응력, en: Stress at the top before composite action}
    unit: MPa
    min: 0
    value: M_bare*steel_part.top/steel_part.I
  M_added:
    name: {ko: 항복까지 합성단면이 더 받는 모멘트, en: Moment that the composite section adds up to yield}
    unit: N*mm
    guards:
      - require: max(f_bot, f_top) < F_y
        else: fail
        why: {ko: 합성 전에 강재가 항복한다, en: The steel yields before the section is composite}
    least:
      - {name: {ko: 하연의 항복, en: yield at the bottom}, value: (F_y - f_bot)*I_tr/(y_n - steel_part.bottom)}
      - name: {ko: 상연의 항복, en: yield at the top}
        when: steel_part.top > y_n
        value: (F_y - f_top)*I_tr/(steel_part.top - y_n)
      - name: {ko: 콘크리트의 압괴, en: crushing of the concrete}
        value: 0.85*f_ck*n*I_tr/(concrete_part.top - y_n)
        reading:
          ko: 탄성응력을 중첩할 때 콘크리트 응력의 한계가 없어 0.85f_ck로 제한하였다.
          en: The text sets no limit on the elastic stress of the concrete; it is held to 0.85 f_ck.
  M_y: {value: M_bare + M_added}
examples:
  - source: computed from the text, by strips; the concrete is held to 0.85 f_ck
    given: {section: BH-1005x300x10x20, F_y: 315 MPa, f_ck: 24 MPa, E_c: 27000 MPa, slab_width.b_e: 2500 mm,
            slab.t_c: 200 mm, slab.deck: none}
    cases:
      - given: {construction_stage.shored: true}
        expect: {M_bare: 0 kN*m, y_n: 453.431 mm, I_tr: 9.79405e9 mm^4, M_y: 3227.35 kN*m}
      - given: {construction_stage.shored: true, slab.deck: perpendicular, slab.h_r: 75 mm, slab.t_c: 100 mm}
        expect: {y_n: 378.578 mm, I_tr: 8.8305e9 mm^4, M_y: 3157.05 kN*m}
      - {given: {construction_stage.shored: false, M_bare: 800 kN*m}, expect: {M_y: 2902 kN*m}}
      - {given: {construction_stage.shored: false}, expect: {M_y: incomplete}}
      - given: {construction_stage.shored: true, slab_width.b_e: 800 mm, slab.t_c: 100 mm}
        expect: {y_n: 180.866 mm, I_tr: 5.83217e9 mm^4, M_y: 2142.47 kN*m}
      - given: {construction_stage.shored: true, slab.t_c: 300 mm}
        expect: {y_n: 536.808 mm, I_tr: 1.19572e10 mm^4, M_y: 3624.07 kN*m}
      - {given: {M_bare: 1500 kN*m}, expect: {M_y: 2617.32 kN*m}}
      - {given: {M_bare: 1800 kN*m, b_f_top: 200 mm}, expect: {M_y: fail}}
      - given: {M_bare: 1200 kN*m, b_f_top: 200 mm, slab_width.b_e: 800 mm, slab.t_c: 100 mm}
        expect: {y_n: 210.346 mm, I_tr: 5.625e9 mm^4, M_y: 2399.41 kN*m}
      - given: {M_bare: 1700 kN*m, b_f_top: 200 mm, slab_width.b_e: 800 mm, slab.t_c: 100 mm}
        expect: {M_y: 1936.77 kN*m}
