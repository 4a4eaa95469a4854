# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: interface_shear
clause: "5.8.2.4.5"
title: {ko: 하중도입부 밖의 길이방향 전단, en: Longitudinal shear outside the load introduction length}
quantities:
  v_u:
    name: {ko: 하중도입부 밖 접촉면의 소요전단응력, en: Shear stress at the interface outside the load introduction length}
    help:
      ko: 횡하중과 단부모멘트에 의한 값이며, 장기효과와 균열을 고려한 탄성해석으로 구할 수 있다.
      en: It is due to transverse load and end moments, and may come from elastic analysis with creep and cracking.
    unit: MPa
    min: 0
    demand: true
  anchors_outside: {name: {ko: 하중도입부 밖 한 단면의 전단연결재 개수, en: Anchors at one level outside that length}, type: count}
  spacing_outside: {name: {ko: 하중도입부 밖 전단연결재의 간격, en: Spacing of the anchors outside that length}, unit: mm}
  anchored: {name: {ko: 하중도입부 밖에 전단연결재가 있는지 여부, en: There are anchors outside that length}, type: flag,
    value: given(anchors_outside) or given(spacing_outside)}
  phi: direct_bond.phi
  phi_F_in: {name: {ko: 설계부착응력, en: Design bond stress}, unit: MPa, value: phi*direct_bond.F_in}
  phi_v_n:
    name: {ko: 접촉면의 설계전단응력, en: Design shear stress of the interface}
    unit: MPa
    greatest:
      - phi_F_in
      - name: {ko: 전단연결재, en: anchors}
        when: anchored
        value: anchors_outside*embedded_anchors.Q_cv/(direct_bond.U_in*spacing_outside)
        reading:
          ko: 부착이 모자라면 전단연결재가 부착의 도움 없이 전단력 전부를 받는 것으로 보았다.
          en: Where bond is not enough, the anchors are taken to carry all the shear without its help.
requirements:
  strength: {name: {ko: 접촉면의 길이방향 전단, en: Shear at the interface}, when: given(v_u), require: v_u <= phi_v_n}
  spacing:
    name: {ko: 하중도입부 밖 전단연결재의 간격, en: Spacing of the anchors outside the load introduction length}
    kind: detailing
    when: anchored
    cases:
      - when: embedded_anchors.anchor == "stud"
        require: embedded_anchor_details.s_min <= spacing_outside <= embedded_anchor_details.s_max
      - require: spacing_outside <= embedded_anchor_details.s_max
  not_given:
    name:
      ko: 횡하중이나 단부모멘트가 있으면 하중도입부 밖의 전단응력 v_u를 검토한다
      en: With transverse load or end moments, the stress v_u outside the load introduction length is checked
    kind: manual
    when: not given(v_u)
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {section: P-600x14, F_y: 325 MPa}
    cases:
      - given: {v_u: 0.54 MPa}
        expect: {phi_F_in: 0.549 MPa, strength: pass, spacing: not-applicable, not_given: not-applicable}
      - {given: {v_u: 0.56 MPa}, expect: {strength: fail}}
      - {expect: {strength: not-applicable, not_given: manual}}
      - given: {stud_diameter: 19 mm, F_u_stud: 400 MPa, embedded_stud_shear.breakout: false, anchors_outside: 8,
                spacing_outside: 300 mm}
        expect: {phi_v_n: 1.0902 MPa, spacing: pass}
      - given: {stud_diameter: 19 mm, F_u_stud: 400 MPa, embedded_stud_shear.breakout: false, anchors_outside: 8,
                spacing_outside: 620 mm}
        expect: {phi_v_n: 0.549 MPa, spacing: fail}
      - {given: {stud_diameter: 19 mm, F_u_stud: 400 MPa, spacing_outside: 75 mm}, expect: {spacing: fail}}
      - {given: {embedded_anchors.anchor: channel, spacing_outside: 600 mm}, expect: {spacing: pass}}
      - {given: {embedded_anchors.anchor: channel, spacing_outside: 610 mm}, expect: {spacing: fail}}
