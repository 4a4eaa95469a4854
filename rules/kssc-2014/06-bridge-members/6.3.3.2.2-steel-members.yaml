# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: bridge_steel_flexure
clause: "6.3.3.2.2"
title: {ko: 비합성부재의 공칭휨강도, en: Flexural strength of non-composite members}
apply:
  box_y: {clause: bridge_box_flexure, name: {ko: y축, en: about y}, with: {S: S_y, I_lateral: I_x}}
quantities:
  twist_restrained:
    name: {ko: 하중작용점과 지점에서 비틀림의 구속 여부, en: The channel cannot twist at its loads and supports}
    type: flag
  as_girder:
    name: {ko: 6.3.1.8의 적용 여부, en: Clause 6.3.1.8 gives the strength about x}
    type: flag
    value: is_H or (shape == "C" and twist_restrained)
  M_nx:
    name: {ko: x축 공칭휨강도, en: Nominal flexural strength about x}
    unit: N*mm
    uncovered: true
    cases:
      - {when: as_girder, value: bridge_web_member.M_n, overrides: true}
      - {when: shape == "B", value: bridge_box_flexure.M_n}
      - {when: shape == "P", value: bridge_pipe_flexure.M_n}
      - when: shape in ["C", "L", "2L", "T", "PL", "RB"]
        value: min(F_y*S_x, flexural_strength.M_nx)
        reading:
          ko: 한계상태만 있고 식이 없어, 항복은 항복모멘트로, 좌굴은 6.2.1.1로 구하였다.
          en: The limit states have no formulas; yielding is taken as first yield, and buckling from 6.2.1.1.
  M_ny:
    name: {ko: y축 공칭휨강도, en: Nominal flexural strength about y}
    unit: N*mm
    uncovered: true
    cases:
      - {when: is_H, eq: 6.3.3.2.2-1, value: F_y*Z_y, overrides: true}
      - {when: shape == "B", value: box_y.M_n}
      - {when: shape == "P", value: bridge_pipe_flexure.M_n}
      - when: shape in ["C", "L", "2L", "T", "PL", "RB"]
        value: min(F_y*S_y, flexural_strength.M_ny)
        reading:
          ko: 한계상태만 있고 식이 없어, 항복은 항복모멘트로, 좌굴은 6.2.1.1로 구하였다.
          en: The limit states have no formulas; yielding is taken as first yield, and buckling from 6.2.1.1.
includes:
  - {use: bridge_web_member, when: M_ux != 0 and as_girder}
requirements:
  compact_flanges:
    name: {ko: 약축 소성모멘트에 도달할 수 있는 플랜지 폭두께비, en: Flanges stocky enough to reach the plastic moment about y}
    kind: advice
    when: is_H and M_uy != 0
    require: max(b_f_top/(2*t_f_top), b_f_bot/(2*t_f_bot)) <= 0.38*sqrt(E/F_y)
    reading:
      ko: 식 6.3.3.2.2-1은 플랜지의 국부좌굴을 고려하지 않으므로 조밀하지 않은 플랜지는 경고한다.
      en: Eq. 6.3.3.2.2-1 ignores local buckling, so a flange that is not compact draws a warning.
  box_walls:
    name: {ko: 박스의 압축플랜지는 세장판이 아니다, en: The compression flange of the box is not slender}
    kind: scope
    when: shape == "B" and bridge_member.bends
    cases:
      - {when: M_uy == 0, require: b_flat/t_des <= 1.40*sqrt(E/F_y)}
      - {when: M_uy != 0 and M_ux == 0, require: h/t_des <= 1.40*sqrt(E/F_y)}
      - {require: 'max(b_flat, h)/t_des <= 1.40*sqrt(E/F_y)'}
    reading:
      ko: 식 6.3.3.2.2-2는 국부좌굴을 고려하지 않으므로 표 6.2.1.1.1-2의 세장판에는 쓰지 않았다.
      en: Eq. 6.3.3.2.2-2 ignores local buckling, and is not used for a flange slender by Table 6.2.1.1.1-2.
  holes:
    name: {ko: 구멍이 있는 단면은 순단면을 따로 검토한다, en: A section with holes is checked apart on its net area}
    kind: manual
