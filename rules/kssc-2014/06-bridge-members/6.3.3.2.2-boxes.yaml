# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: bridge_box_flexure
clause: "6.3.3.2.2(2)"
title: {ko: 비합성 박스형 부재의 휨강도, en: Flexural strength of a steel box member}
quantities:
  t: t_des
  S: {name: {ko: 휨축에 대한 단면계수, en: Elastic modulus about the axis of bending}, unit: mm^3, value: S_x}
  I_lateral:
    name: {ko: 휨축에 수직한 축의 단면2차모멘트, en: Moment of inertia about the other axis}
    printed: I_y
    unit: mm^4
    value: I_y
  A: {name: {ko: 판의 중심선으로 둘러싸인 면적, en: Area inside the centrelines of the plates}, unit: mm^2, value: (B - t)*(H - t)}
  sum_b_t: {name: {ko: 네 판의 폭두께비의 합, en: Sum of b/t of the four plates}, value: 2*(B - 2*t)/t + 2*(H - 2*t)/t}
  loss:
    name: {ko: 비지지길이에 따른 감소율, en: Share lost to the unbraced length}
    min: 0
    value: 0.064*F_y*S*L_b/(A*E)*sqrt(sum_b_t/I_lateral)
  M_n:
    eq: 6.3.3.2.2-2
    value: F_y*S*(1 - loss)
    guards:
      - require: loss < 1
        else: out-of-scope
        why: {ko: 부재가 너무 길어 식이 양의 강도를 주지 않는다, en: The member is too long for the formula to give a strength}
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {F_y: 315 MPa, section: B-400x300x12}
    cases:
      - given: {seam: submerged-arc, S: 2e6 mm^3, I_lateral: 2.5e8 mm^4, L_b: 6 m}
        expect: {A: 111744 mm^2, sum_b_t: 108.667, loss: 0.00696261, M_n: 625.614 kN*m}
      - {given: {L_b: 20 m}, expect: {M_n: 523.101 kN*m}}
      - {given: {S: 2e6 mm^3, loss: 0.99}, expect: {M_n: 6.3 kN*m}}
      - {given: {loss: 1.01}, expect: {M_n: out-of-scope}}
