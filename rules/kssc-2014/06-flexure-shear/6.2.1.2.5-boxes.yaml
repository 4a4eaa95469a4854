# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: box_shear
clause: "6.2.1.2.5"
title: {ko: 각형강관 및 상자형단면의 전단강도, en: Rectangular tubes and boxes in shear}
applies: shape == "B"
apply:
  walls: {clause: web_shear, with: {h: h, A_w: 2*h*t, k_v: 5.0}}
quantities:
  h: h
  t: t_des
  V_n: walls.V_n
examples:
  - source: computed from the text; the design wall is 0.93 t unless the seam is submerged-arc welded
    tolerance: 0.0001
    given: {F_y: 315 MPa}
    cases:
      - {given: {section: B-200x100x6}, expect: {V_n: 386.539 kN}}
      - {given: {section: B-200x100x6, r_corner: 15 mm}, expect: {V_n: 358.571 kN}}
      - {given: {section: B-450x300x6, seam: submerged-arc}, expect: {V_n: 853.874 kN}}
      - {given: {section: B-600x300x6, seam: submerged-arc}, expect: {V_n: 689.307 kN}}
      - {given: {section: B-600x300x6, seam: submerged-arc, a: 600 mm}, expect: {V_n: 689.307 kN}}
      - {given: {section: H-400x200x8x13}, expect: {applies: false}}
