# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: built_up_brace
clause: C12.1.4.1.5
title: {ko: 조립가새 부재, en: Built-up braces}
quantities:
  KL_r: built_up_compression.KL_r
  L_clear: special_brace_zone.L_clear
  stitches: {name: {ko: 단속긴결재의 수, en: Number of stitches}, type: count, min: 0}
  stitches_in_shear:
    name: {ko: 임계축 좌굴로 긴결재에 전단이 생기는지 여부, en: Buckling about the critical axis shears the stitches}
    type: flag
    default: true
  stitch_offset:
    name: {ko: 가새 중앙에서 가장 가까운 볼트 긴결재까지의 거리, en: Mid-length to the nearest bolted stitch}
    unit: mm
    min: 0
  phi_V_stitches: {name: {ko: 긴결재 설계전단강도의 합, en: Design shear strength of all the stitches}, unit: N}
  phi_P_part:
    name: {ko: 개재의 설계인장강도, en: Design tensile strength of one part}
    unit: N
    value: tensile_strength.phi_P_n_yield/2
    reading:
      ko: 같은 개재 두 개로 보고 총단면의 항복강도를 쓴다.
      en: The brace is taken as two equal parts, each at the yield strength of its gross section.
requirements:
  spacing:
    name: {ko: 긴결재 사이의 세장비, en: Slenderness between stitches}
    kind: detailing
    cases:
      - {when: stitches_in_shear, require: a/r_i <= 0.4*KL_r}
      - {require: a/r_i <= 0.75*KL_r}
  stitch_shear:
    name: {ko: 긴결재의 전단강도, en: Shear strength of the stitches}
    kind: detailing
    require: phi_V_stitches >= phi_P_part
  even: {name: {ko: 긴결재는 일정한 간격으로 둔다, en: The stitches are evenly spaced}, kind: manual}
  number: {name: {ko: 긴결재의 수, en: Number of stitches}, kind: detailing, require: stitches >= 2}
  bolts_off_centre:
    name: {ko: 볼트 긴결재의 위치, en: Place of bolted stitches}
    kind: detailing
    when: not given(connectors) or connectors != "welded"
    require: stitch_offset > L_clear/4
    reading:
      ko: 금지 구간은 중앙에서 양쪽으로 각각 순길이의 1/4로 보았다.
      en: The barred length is taken as a quarter of the clear length on each side of the middle.
examples:
  - source: computed from the text
    given: {section: 2L-100x100x10, grade: SN490B, A_g: 3800 mm^2, r_i: 19.5 mm, KL_r: 90, connectors: welded}
    cases:
      - {given: {a: 688 mm}, expect: {spacing: pass}}
      - {given: {a: 716 mm}, expect: {spacing: fail}}
      - {given: {stitches_in_shear: false, a: 1290 mm}, expect: {spacing: pass}}
      - {given: {stitches_in_shear: false, a: 1340 mm}, expect: {spacing: fail}}
      - {given: {phi_V_stitches: 567 kN}, expect: {phi_P_part: 555.75 kN, stitch_shear: pass}}
      - {given: {phi_V_stitches: 545 kN}, expect: {stitch_shear: fail}}
      - {given: {stitches: 2}, expect: {number: pass, bolts_off_centre: not-applicable}}
      - {given: {stitches: 1}, expect: {number: fail}}
      - {given: {connectors: pretensioned, L_clear: 4 m, stitch_offset: 1020 mm}, expect: {bolts_off_centre: pass}}
      - {given: {connectors: pretensioned, L_clear: 4 m, stitch_offset: 980 mm}, expect: {bolts_off_centre: fail}}
