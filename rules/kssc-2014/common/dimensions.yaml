# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: dimensions
title: {ko: 단면의 치수, en: Dimensions of the section}
shared: true
quantities:
  section:
    name: {ko: 단면, en: Section}
    type: section
    help:
      ko: H-400x200x8x13과 같이 쓰거나 shape와 치수를 입력한다.
      en: 'Write it like H-400x200x8x13, or give shape and its dimensions.'
  shape:
    name: {ko: 단면 형상, en: Shape}
    choices: [H, BH, C, T, L, 2L, B, P, PL, RB, other]
    value: section.shape
  named: {name: {ko: 단면 명칭 입력 여부, en: The section is given by name}, type: flag, value: given(section)}
  d: {name: {ko: 단면의 높이, en: Depth}, unit: mm, typical: [150, 2000]}
  b_f: {name: {ko: 플랜지 폭, en: Flange width}, unit: mm, typical: [80, 700]}
  t_w: {name: {ko: 웨브 두께, en: Web thickness}, unit: mm, typical: [3, 25]}
  t_f: {name: {ko: 플랜지 두께, en: Flange thickness}, unit: mm, typical: [4, 45]}
  b_l: {name: {ko: 긴 다리의 길이, en: Long leg}, unit: mm, typical: [75, 250]}
  b_s: {name: {ko: 짧은 다리의 길이, en: Short leg}, unit: mm, typical: [45, 150]}
  t: {name: {ko: 두께, en: Thickness}, unit: mm, typical: [2, 25]}
  H: {name: {ko: 각형강관의 높이, en: Depth of the box}, unit: mm, typical: [100, 800]}
  B: {name: {ko: 각형강관의 폭, en: Width of the box}, unit: mm, typical: [100, 800]}
  D: {name: {ko: 외경, en: Outside diameter}, unit: mm, typical: [60, 2000]}
  b: {name: {ko: 판의 폭, en: Width of the plate}, unit: mm, typical: [60, 600]}
  r_toe: {name: {ko: 끝단 반경, en: Toe radius}, unit: mm, min: 0}
  slope: {name: {ko: 플랜지 경사, en: Slope of the flanges}, unit: deg, min: 0, max: 15}
  b_f_top: {name: {ko: 상부플랜지 폭, en: Width of the top flange}, unit: mm, value: b_f, typical: [100, 700]}
  t_f_top: {name: {ko: 상부플랜지 두께, en: Thickness of the top flange}, unit: mm, value: t_f, typical: [6, 45]}
  b_f_bot: {name: {ko: 하부플랜지 폭, en: Width of the bottom flange}, unit: mm, value: b_f, typical: [100, 700]}
  t_f_bot: {name: {ko: 하부플랜지 두께, en: Thickness of the bottom flange}, unit: mm, value: t_f, typical: [6, 45]}
  r_fillet:
    name: {ko: 필릿 반경, en: Root radius}
    typical: [3, 20]
    unit: mm
    min: 0
    cases:
      - {when: shape == "BH", value: 0, overrides: true}
      - when: named and (section.listed or shape == "H")
        value: section.r_fillet
        guards:
          - require: section.listed
            else: refuse
            why:
              ko: '{section}은 KS D 3502에 없는 치수이다(가까운 치수: {section.nearest}). 용접 단면은 BH-로 쓰고, 압연 단면은 r_fillet을 입력한다.'
              en: >-
                The section {section} is not a size of KS D 3502 (nearest: {section.nearest}).
                Write BH- if it is welded, or give r_fillet if it is rolled.
      - default: 0
  r_corner:
    name: {ko: 각형강관의 외측 모서리 반경, en: Outer corner radius of the box}
    typical: [2, 45]
    unit: mm
    min: 0
    default: min(2*t, H/2, B/2)
  gap: {name: {ko: 두 부재 사이의 간격, en: Space between the two parts}, unit: mm, min: 0, default: 0, typical: [6, 25]}
  back_to_back:
    name: {ko: 쌍ㄱ형강에서 맞댄 다리, en: Legs of a double angle that stand back to back}
    choices: [long, short]
    default: long
  b_upright: {name: {ko: 맞댄 다리의 길이, en: Upright leg}, unit: mm}
  b_outstanding: {name: {ko: 돌출된 다리의 길이, en: Outstanding leg}, unit: mm}
  equal_legs: {name: {ko: 등변 여부, en: The legs are equal}, type: flag, value: b_l == b_s}
  is_H:
    name: {ko: H형 단면 여부, en: The section is a rolled or welded H}
    type: flag
    value: shape in ["H", "BH"]
  unequal_flanges:
    name: {ko: 1축대칭 H형 단면 여부, en: The section is a singly symmetric H}
    type: flag
    value: is_H and (b_f_top != b_f_bot or t_f_top != t_f_bot)
tables:
  - by: [shape]
    gives: [t_w, t_f]
    overrides: true
    rows:
      - [[L, 2L, PL], t, t]
      - [[B, P], t_des, t_des]
  - by: [named]
    gives: [d, b_f, t_w, t_f, b_l, b_s, r_toe, slope]
    rows:
      - [true, section.d, section.b_f, section.t_w, section.t_f, section.b_l, section.b_s, section.r_toe, section.slope]
      - [false, ask, ask, ask, ask, ask, ask, 0, 0]
  - by: [named]
    gives: [t, H, B, D, b]
    rows:
      - [true, section.t, section.H, section.B, section.D, section.b]
      - [false, ask, ask, ask, ask, ask]
  - by: [equal_legs, back_to_back]
    gives: [b_upright, b_outstanding]
    rows:
      - [true, any, b_l, b_l]
      - [false, long, b_l, b_s]
      - [false, short, b_s, b_l]
requirements:
  own_flanges:
    name: {ko: 상하 플랜지의 치수는 H형 단면에만 따로 입력한다, en: Only an H or BH has flanges of their own sizes}
    kind: input
    when: given(b_f_top) or given(t_f_top) or given(b_f_bot) or given(t_f_bot)
    require: is_H
  one_thickness:
    name: {ko: 이 형상의 두께는 t 하나로 입력한다, en: 'This shape has the one thickness t, in place of t_w and t_f'}
    kind: input
    when: given(t_w) or given(t_f)
    require: shape in ["H", "BH", "C", "T", "other"]
  design_wall:
    name: {ko: 설계벽두께는 공칭두께 이하이다, en: The design wall cannot be thicker than the nominal one}
    kind: input
    when: given(t_des) and shape in ["B", "P"]
    require: t_des <= t
  upright_plate:
    name: {ko: 판의 두께는 폭 이하이다, en: The thickness of a plate is its smaller size}
    kind: input
    when: shape == "PL"
    require: t <= b
  longer_leg:
    name: {ko: b_l은 긴 다리의 길이이다, en: b_l is the longer leg}
    kind: input
    when: shape in ["L", "2L"]
    require: b_l >= b_s
examples:
  - source: read from the names, with the radii and slope of the catalogue
    cases:
      - given: {section: H-400x200x8x13}
        expect: {shape: H, is_H: true, unequal_flanges: false, d: 400 mm, b_f: 200 mm, t_w: 8 mm, t_f: 13 mm,
                 r_fillet: 16 mm, b_f_top: 200 mm, t_f_top: 13 mm, b_f_bot: 200 mm, t_f_bot: 13 mm}
      - {given: {section: H-410x200x8x13}, expect: {r_fillet: refuse}}
      - {given: {section: BH-400x200x8x13}, expect: {is_H: true, r_fillet: 0 mm}}
      - given: {section: C-200x80x7.5x11}
        expect: {is_H: false, unequal_flanges: false, r_fillet: 12 mm, r_toe: 6 mm, slope: 5 deg}
      - given: {section: L-100x75x7}
        expect: {b_l: 100 mm, b_s: 75 mm, t: 7 mm, t_w: 7 mm, t_f: 7 mm, equal_legs: false}
      - {given: {section: L-101x75x7}, expect: {r_fillet: 0 mm}}
      - {given: {section: 2L-100x75x7}, expect: {b_upright: 100 mm, b_outstanding: 75 mm, gap: 0 mm}}
      - {given: {section: 2L-100x75x7, back_to_back: short}, expect: {b_upright: 75 mm, b_outstanding: 100 mm}}
      - {given: {section: 2L-75x75x6}, expect: {equal_legs: true, b_upright: 75 mm, b_outstanding: 75 mm}}
      - {given: {section: B-200x100x6}, expect: {H: 200 mm, B: 100 mm, t: 6 mm, r_corner: 12 mm}}
      - {given: {section: P-165.2x4.5}, expect: {D: 165.2 mm, t: 4.5 mm}}
      - {given: {section: PL-12x100}, expect: {t: 12 mm, b: 100 mm}}
  - source: conventions of the program
    cases:
      - {given: {shape: H}, expect: {named: false, r_fillet: 0 mm, r_toe: 0 mm, slope: 0 deg}}
      - {given: {shape: H}, expect: {d: incomplete, b_f: incomplete, t_w: incomplete, t_f: incomplete}}
      - {given: {shape: L}, expect: {b_l: incomplete, b_s: incomplete, t: incomplete}}
      - {given: {shape: B}, expect: {H: incomplete, B: incomplete}}
      - {given: {shape: P}, expect: {D: incomplete}}
      - {given: {shape: PL}, expect: {b: incomplete}}
      - {given: {shape: B, t_des: 5.58 mm}, expect: {t_w: 5.58 mm, t_f: 5.58 mm}}
      - {given: {shape: B, H: 30 mm, B: 50 mm, t: 9 mm}, expect: {r_corner: 15 mm}}
      - {given: {shape: B, H: 50 mm, B: 30 mm, t: 9 mm}, expect: {r_corner: 15 mm}}
      - {given: {section: BH-800x300x12x22, b_f_top: 250 mm}, expect: {unequal_flanges: true, own_flanges: pass}}
      - {given: {section: BH-800x300x12x22, t_f_bot: 28 mm}, expect: {unequal_flanges: true, own_flanges: pass}}
      - {given: {shape: C, b_f_top: 90 mm}, expect: {own_flanges: refuse}}
      - {given: {shape: C, t_f_top: 12 mm}, expect: {own_flanges: refuse}}
      - {given: {shape: C, b_f_bot: 90 mm}, expect: {own_flanges: refuse}}
      - {given: {shape: C, t_f_bot: 12 mm}, expect: {own_flanges: refuse}}
      - {given: {shape: T, t_w: 8 mm}, expect: {one_thickness: pass}}
      - {given: {shape: B, t_f: 8 mm}, expect: {one_thickness: refuse}}
      - {given: {section: B-200x100x6, t_des: 6 mm}, expect: {design_wall: pass}}
      - {given: {section: P-165.2x4.5, t_des: 4.6 mm}, expect: {design_wall: refuse}}
      - {given: {section: B-200x100x6}, expect: {design_wall: not-applicable}}
      - {given: {shape: PL, t: 12 mm, b: 100 mm}, expect: {upright_plate: pass}}
      - {given: {shape: PL, t: 100 mm, b: 12 mm}, expect: {upright_plate: refuse}}
      - {given: {shape: L, b_l: 100 mm, b_s: 75 mm}, expect: {longer_leg: pass}}
      - {given: {shape: 2L, b_l: 75 mm, b_s: 100 mm}, expect: {longer_leg: refuse}}
