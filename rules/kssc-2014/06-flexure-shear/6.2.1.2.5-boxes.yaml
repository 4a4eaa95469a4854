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
