# yaml-language-server: $schema=../../../grammar/clause.schema.json
id: wall_web_forces
clause: C12.1.8.2
title: {ko: 항복한 웨브가 경계요소에 주는 힘, en: Forces of the yielded web on its boundary}
quantities:
  t_w: t
  alpha: wall_web.alpha
  q:
    name: {ko: 웨브의 단위폭당 예상인장항복강도, en: Expected tensile yield strength of the web per width}
    unit: N/mm
    value: R_y*F_y*t_w
  w_beam: {name: {ko: 수평경계요소에 직각인 분포력, en: Pull across a beam}, unit: N/mm, value: q*cos(alpha)**2}
  w_column: {name: {ko: 수직경계요소에 직각인 분포력, en: Pull across a column}, unit: N/mm, value: q*sin(alpha)**2}
  w_along: {name: {ko: 경계요소의 재축방향 분포력, en: Drag along a beam or a column}, unit: N/mm, value: q*sin(alpha)*cos(alpha)}
  r_u_beam: {name: {ko: 수평경계요소 접합의 소요강도, en: Required strength of the joint to a beam}, unit: N/mm, value: q*cos(alpha)}
  r_u_column:
    name: {ko: 수직경계요소 접합의 소요강도, en: Required strength of the joint to a column}
    unit: N/mm
    value: q*sin(alpha)
  phi_r_n: {name: {ko: 웨브 접합의 단위길이당 설계강도, en: Design strength of the web's joints per length}, unit: N/mm}
requirements:
  joints:
    name: {ko: 웨브와 경계요소의 접합, en: Joints of the web to its boundary}
    kind: detailing
    require: phi_r_n >= max(r_u_beam, r_u_column)
examples:
  - source: computed from the text
    given: {section: PL-4x5600, grade: SN400B, alpha: 40 deg}
    cases:
      - expect: {q: 1034 N/mm, w_beam: 606.776 N/mm, w_column: 427.224 N/mm, w_along: 509.146 N/mm,
                 r_u_beam: 792.09 N/mm, r_u_column: 664.642 N/mm}
      - {given: {phi_r_n: 808 N/mm}, expect: {joints: pass}}
      - {given: {phi_r_n: 776 N/mm}, expect: {joints: fail}}
      - {given: {alpha: 50 deg, phi_r_n: 780 N/mm}, expect: {joints: fail}}
