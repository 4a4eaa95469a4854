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
  box_bends:
    name: {ko: 박스의 휨강도를 구하는지 여부, en: The flexural strength of a box is asked for}
    type: flag
    value: shape == "B" and (bridge_member.bends or (V_u == 0 and bridge_member.P_axial == 0))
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
    when: box_bends
    cases:
      - {when: M_uy == 0, require: b_flat/t_des <= 1.40*sqrt(E/F_y)}
      - {when: M_uy != 0 and M_ux == 0, require: h/t_des <= 1.40*sqrt(E/F_y)}
      - {require: 'max(b_flat, h)/t_des <= 1.40*sqrt(E/F_y)'}
    reading:
      ko: 식 6.3.3.2.2-2는 국부좌굴을 고려하지 않으므로 표 6.2.1.1.1-2의 세장판에는 쓰지 않았다.
      en: Eq. 6.3.3.2.2-2 ignores local buckling, and is not used for a flange slender by Table 6.2.1.1.1-2.
  box_webs:
    name: {ko: 박스의 웨브는 세장판이 아니다, en: The webs of the box are not slender}
    kind: scope
    when: box_bends
    require: max(b_flat, h)/t_des <= 5.70*sqrt(E/F_y)
    reading:
      ko: 식 6.3.3.2.2-2는 웨브의 휨좌굴을 고려하지 않으므로 표 6.2.1.1.1-2의 세장한 웨브에는 쓰지 않았다.
      en: Eq. 6.3.3.2.2-2 ignores buckling of a web in bending, and is not used for one slender by Table 6.2.1.1.1-2.
  holes:
    name: {ko: 구멍이 있는 단면은 순단면을 따로 검토한다, en: A section with holes is checked apart on its net area}
    kind: manual
examples:
  - source: computed from the text
    tolerance: 0.0001
    given: {F_y: 315 MPa, L_b: 6 m}
    cases:
      - given: {section: BH-600x300x10x20, M_ux: 100 kN*m, M_uy: 10 kN*m}
        expect: {M_nx: 960.053 kN*m, M_ny: 287.91 kN*m, compact_flanges: pass, box_walls: not-applicable}
      - given: {shape: BH, d: 600 mm, t_w: 10 mm, t_f_top: 20 mm, t_f_bot: 20 mm, b_f_top: 396 mm, b_f_bot: 300 mm,
                M_uy: 10 kN*m}
        expect: {compact_flanges: exceeded}
      - given: {shape: BH, d: 600 mm, t_w: 10 mm, t_f_top: 20 mm, t_f_bot: 20 mm, b_f_top: 300 mm, b_f_bot: 396 mm,
                M_uy: 10 kN*m}
        expect: {compact_flanges: exceeded}
      - {given: {section: BH-600x396x10x20}, expect: {compact_flanges: not-applicable}}
      - {given: {section: B-400x300x12}, expect: {M_nx: 531.263 kN*m, M_ny: 456.561 kN*m, box_walls: pass}}
      - {given: {section: P-300x10}, expect: {M_nx: 247.646 kN*m, M_ny: 247.646 kN*m}}
      - given: {shape: C, d: 200 mm, b_f: 80 mm, t_w: 7.5 mm, t_f: 11 mm, r_fillet: 0 mm, r_toe: 0 mm, slope: 0 deg,
                twist_restrained: true}
        expect: {M_nx: 4.60794 kN*m, M_ny: 10.9981 kN*m}
  - source: computed from the text, with first yield and the buckling of 6.2.1.1
    tolerance: 0.0001
    given: {F_y: 315 MPa}
    cases:
      - {given: {section: PL-20x200, L_b: 1 m}, expect: {M_nx: 42 kN*m, M_ny: 4.2 kN*m}}
      - {given: {section: PL-20x200, L_b: 4 m}, expect: {M_nx: 25.9667 kN*m}}
      - given: {shape: C, d: 200 mm, b_f: 80 mm, t_w: 7.5 mm, t_f: 11 mm, r_fillet: 0 mm, r_toe: 0 mm, slope: 0 deg,
                twist_restrained: false, L_b: 0.5 m}
        expect: {as_girder: false, M_nx: 60.6685 kN*m}
  - source: the limits of Table 6.2.1.1.1-2
    tolerance: 0.0001
    given: {F_y: 315 MPa, seam: submerged-arc}
    cases:
      - {given: {section: B-600x380x10, M_ux: 1 kN*m}, expect: {box_walls: pass}}
      - {given: {section: B-600x395x10, M_ux: 1 kN*m}, expect: {box_walls: out-of-scope}}
      - {given: {section: B-380x600x10, M_uy: 1 kN*m}, expect: {box_walls: pass}}
      - {given: {section: B-395x300x10, M_uy: 1 kN*m}, expect: {box_walls: out-of-scope}}
      - {given: {section: B-380x380x10, M_ux: 1 kN*m, M_uy: 1 kN*m}, expect: {box_walls: pass}}
      - {given: {section: B-380x395x10, M_ux: 1 kN*m, M_uy: 1 kN*m}, expect: {box_walls: out-of-scope}}
      - {given: {section: B-1460x300x10, M_ux: 1 kN*m}, expect: {box_webs: pass}}
      - {given: {section: B-1510x300x10, M_ux: 1 kN*m}, expect: {box_webs: out-of-scope}}
      - {given: {section: B-600x600x10}, expect: {box_walls: out-of-scope}}
      - {given: {section: B-600x600x10, V_u: 1 kN}, expect: {box_walls: not-applicable}}
