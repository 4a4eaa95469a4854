# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: column_moment_ratio
clause: "C12.1.1.5"
title: {ko: 기둥-보의 모멘트비, en: Ratio of column to beam moments}
quantities:
  P_uc_below: panel_zone.P_r # P_u, which must be given
  P_uc_above:
    name: {ko: 접합부 위 기둥의 소요압축강도, en: Compression in the column above}
    unit: N
    min: 0
    default: P_uc_below
  M_pc_below:
    name: {ko: 아래 기둥의 휨강도, en: Flexural strength of the column below}
    unit: N*mm
    value: Z_x*(F_y - P_uc_below/A_g)
    guards:
      - require: P_uc_below < F_y*A_g
        else: fail
        why: {ko: 기둥이 축력만으로 항복한다., en: The axial force alone yields the column.}
  M_pc_above:
    name: {ko: 위 기둥의 휨강도, en: Flexural strength of the column above}
    unit: N*mm
    value: Z_x*(F_y - P_uc_above/A_g)
    reading:
      ko: 기둥은 접합부 위아래에서 단면과 강재가 같은 것으로 보았다.
      en: The column is taken to keep its section and steel through the joint.
    guards:
      - require: P_uc_above < F_y*A_g
        else: fail
        why: {ko: 기둥이 축력만으로 항복한다., en: The axial force alone yields the column.}
  sum_M_pc:
    name: {ko: 기둥 모멘트의 합, en: Sum of the column moments}
    unit: N*mm
    cases:
      - {when: frame_joint.column_above, value: M_pc_below + M_pc_above}
      - {value: M_pc_below}
  M_pb_1:
    name: {ko: 기둥 중심선에서의 보 모멘트, en: Beam moment at the column centre line}
    unit: N*mm
    value: frame_joint.first.M_face + frame_joint.first.V_hinge*d_column/2
  M_pb_2:
    name: {ko: 기둥 중심선에서의 반대쪽 보 모멘트, en: Moment of the second beam at the column centre line}
    unit: N*mm
    value: frame_joint.second.M_face + frame_joint.second.V_hinge*d_column/2
  d_column:
    name: {ko: 기둥의 춤, en: Depth of the column}
    unit: mm
    cases:
      - {when: shape == "B", value: H}
      - {when: shape == "P", value: D}
      - {value: d}
  sum_M_pb:
    name: {ko: 보 모멘트의 합, en: Sum of the beam moments}
    unit: N*mm
    cases:
      - {when: frame_joint.two_sided, value: M_pb_1 + M_pb_2}
      - {value: M_pb_1}
  moment_ratio: {name: {ko: 기둥-보의 모멘트비, en: Column-to-beam moment ratio}, eq: C12.1.1.5-1, value: sum_M_pc/sum_M_pb}
  stays_elastic:
    name: {ko: 기둥이 탄성에 머무는지 여부, en: The column stays elastic}
    clause: "C12.1.1.6.1"
    type: flag
    value: moment_ratio > 2.0
  exemption:
    name: {ko: 적용할 면제 조건, en: Exemption that is claimed}
    help:
      ko: top-storey는 (1)①, few-columns는 (1)②, strong-storey는 (2)이다. (1)에서 P_u는 증폭하지 않은 모든 하중조합의 최댓값이다.
      en: top-storey is (1)①, few-columns is (1)② and strong-storey is (2).
        For (1), P_u is the greatest of all combinations without amplification.
    choices: [none, top-storey, few-columns, strong-storey]
    default: none
  exempt_share:
    name: {ko: 층의 모멘트골조 기둥 설계전단강도 가운데 면제 기둥의 비율, en: Share of exempt columns in the design shear strength of the storey}
    max: 1
  exempt_share_of_line:
    name: {ko: 기둥열의 설계전단강도 가운데 면제 기둥의 최대 비율, en: Greatest share of exempt columns in that of a column line}
    help:
      ko: 직각방향 평면치수의 10% 폭 안에 있는 평행한 기둥선은 하나의 기둥열이다.
      en: Parallel lines within 10% of the plan dimension across them are one line.
    max: 1
  shear_margin: {name: {ko: 이 층의 설계전단강도 대 소요전단강도의 비, en: Design over required shear strength of the storey}}
  shear_margin_above: {name: {ko: 위층의 설계전단강도 대 소요전단강도의 비, en: Design over required shear strength of the storey above}}
  lightly_loaded:
    name: {ko: 축력이 작은지 여부, en: The axial force is light}
    type: flag
    value: P_uc_below < 0.3*F_y*A_g
  exempt:
    name: {ko: 모멘트비의 면제 여부, en: The joint is exempt from the ratio}
    type: flag
    cases:
      - {when: exemption == "none", value: false}
      - {when: exemption == "top-storey", value: lightly_loaded and not frame_joint.column_above}
      - when: exemption == "few-columns"
        value: lightly_loaded and exempt_share <= 0.20 and exempt_share_of_line < 0.33
        erratum:
          ko: 원문의 33%는 모든 모멘트골조 기둥에 대한 값이나, 그러면 20% 조건과 겹치므로 같은 기둥열에 대한 값으로 보았다.
          en: The text takes 33% of all the columns, which the 20% would make idle; it is taken of the same line.
      - {when: exemption == "strong-storey", value: shear_margin >= 1.5*shear_margin_above}
requirements:
  strong_column:
    name: {ko: 강기둥-약보, en: Strong column and weak beam}
    when: not exempt
    require: sum_M_pb < sum_M_pc
examples:
  - source: computed from the text
    given: {section: BH-428x407x20x35, grade: SN490B, two_sided: false, beam: BH-600x200x11x17, beam_grade: SN400B,
            L_h: 7 m, s_h: 300 mm, V_g: 120 kN, P_u: 2000 kN, column_above: true}
    cases:
      - {expect: {sum_M_pb: 995.388 kN*m}}
      - {given: {P_uc_above: 1500 kN}, expect: {moment_ratio: 3.45884, stays_elastic: true, strong_column: pass}}
      - given: {column_above: false, two_sided: true, beam_2: BH-500x220x10x19, beam_grade_2: SN490B, L_h_2: 6 m,
                s_h_2: 250 mm, V_g_2: 100 kN}
        expect: {moment_ratio: 0.763615, strong_column: fail}
      - given: {column_above: false, exemption: top-storey, P_u: 3450 kN}
        expect: {exempt: true, strong_column: not-applicable}
      - {given: {column_above: false, exemption: top-storey, P_u: 3500 kN}, expect: {exempt: false}}
      - {given: {exemption: few-columns, exempt_share: 0.2, exempt_share_of_line: 0.325}, expect: {exempt: true}}
      - {given: {exemption: few-columns, exempt_share: 0.205, exempt_share_of_line: 0.3}, expect: {exempt: false}}
      - {given: {exemption: few-columns, exempt_share: 0.2, exempt_share_of_line: 0.33}, expect: {exempt: false}}
      - {given: {exemption: strong-storey, shear_margin: 1.8, shear_margin_above: 1.2}, expect: {exempt: true}}
      - {given: {exemption: strong-storey, shear_margin: 1.78, shear_margin_above: 1.2}, expect: {exempt: false}}
  - source: computed from the text
    given: {two_sided: false, column_above: true, grade: SN490B, beam: BH-600x200x11x17, beam_grade: SN400B, L_h: 7 m,
            s_h: 300 mm, V_g: 120 kN}
    cases:
      - {given: {section: B-450x400x20}, expect: {sum_M_pb: 999.267 kN*m}}
      - {given: {section: P-508x16}, expect: {sum_M_pb: 1009.49 kN*m}}
      - {given: {section: BH-428x407x20x35}, expect: {strong_column: incomplete}}
      - {given: {section: BH-428x407x20x35, P_u: 2000 kN}, expect: {sum_M_pc: 3355.38 kN*m}}
      - {given: {section: BH-428x407x20x35, P_u: 11700 kN}, expect: {M_pc_below: fail, M_pc_above: fail}}
      - {given: {section: BH-428x407x20x35, P_u: 11500 kN}, expect: {sum_M_pc: 30.1892 kN*m}}
